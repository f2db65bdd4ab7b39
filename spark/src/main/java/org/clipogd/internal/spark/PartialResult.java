package org.clipogd.internal.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.clipogd.Kernel;
import org.clipogd.PolicyException;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.engine.Job;
import org.clipogd.internal.engine.Wave;
import org.clipogd.internal.reducer.ReplicationResult;
import org.clipogd.internal.reducer.Tally;
import org.clipogd.internal.study.StudyState;
import org.jspecify.annotations.Nullable;

/**
 * What some ranges of a wave gave. It travels as bytes, so that it does not depend on the
 * serializer that the cluster is set up with.
 */
final class PartialResult implements Backend.Listener, Serializable {
  private transient Tally[] tallies;

  /** By the first replication of each range, since results arrive in any order. */
  private final TreeMap<Long, ArrayList<ReplicationResult>> samples = new TreeMap<>();

  private boolean usedVector;
  private @Nullable RuntimeException failure;

  PartialResult(Job job, long from) {
    tallies = new Tally[job.horizons().size()];
    Arrays.setAll(tallies, horizon -> new Tally(job.source().sampling()));
    samples.put(from, new ArrayList<>());
  }

  /** Merges two on an executor. */
  static byte[] merge(byte[] first, byte[] second) {
    return decode(first).with(decode(second)).encode();
  }

  /** Merges a job's on the driver, decoding each once. */
  static PartialResult of(List<byte[]> parts) {
    return parts.stream().map(PartialResult::decode).reduce(PartialResult::with).orElseThrow();
  }

  private PartialResult with(PartialResult other) {
    for (int horizon = 0; horizon < tallies.length; horizon++) {
      reached(horizon, other.tallies[horizon]);
    }
    samples.putAll(other.samples);
    usedVector |= other.usedVector;
    failure = failure == null ? other.failure : failure;
    return this;
  }

  @Override
  public void reached(int horizon, Tally tally) {
    tallies[horizon].merge(tally);
  }

  @Override
  public void sampled(List<ReplicationResult> more) {
    samples.lastEntry().getValue().addAll(more);
  }

  @Override
  public void passed(long round, Kernel kernel, Supplier<Wave> snapshot) {
    usedVector |= kernel == Kernel.VECTOR;
  }

  /** Keeps a failure without its cause, whose class the driver may not be able to load. */
  void fail(RuntimeException thrown) {
    if (thrown instanceof PolicyException own) {
      String message = String.valueOf(own.getMessage());
      String problem = message.substring(message.indexOf(": ") + 2, message.length() - 1);
      failure = new PolicyException(own.design(), own.replication(), own.round(), problem, null);
    } else {
      failure = thrown;
    }
  }

  /** Tells the driver's listener of the whole wave, or throws what stopped it. */
  void report(Job job, Wave wave, Backend.Listener listener) {
    if (failure != null) {
      throw failure;
    }
    for (int horizon = 0; horizon < tallies.length; horizon++) {
      listener.reached(horizon, tallies[horizon]);
    }
    if (job.keepsSamples()) {
      listener.sampled(samples.values().stream().flatMap(List::stream).toList());
    }
    listener.passed(job.rounds(), usedVector ? Kernel.VECTOR : Kernel.SCALAR, () -> wave);
  }

  byte[] encode() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Tallies travel as checkpoints hold them, which is far shorter than as objects. */
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeInt(tallies.length);
    for (Tally tally : tallies) {
      tally.write(out);
    }
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    tallies = new Tally[in.readInt()];
    for (int horizon = 0; horizon < tallies.length; horizon++) {
      tallies[horizon] = Tally.read(in, StudyState.FORMAT);
    }
  }

  private static PartialResult decode(byte[] bytes) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (PartialResult) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(
          "An executor runs another version of clipogd than the driver.", e);
    }
  }
}
