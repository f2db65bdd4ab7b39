package org.clipogd.internal.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.clipogd.internal.math.Doubles;

/**
 * Replications [from, to), which are played side by side, and how far they have come.
 *
 * @param round the rounds played: a multiple of {@link Units#CHUNK}
 * @param states each replication's state at that round, or none at round 0
 */
public record Wave(long from, long to, long round, List<double[]> states) {

  /** Replications that have not begun. */
  public static Wave of(long from, long to) {
    return new Wave(from, to, 0, List.of());
  }

  /** The number of replications. */
  public int count() {
    return Math.toIntExact(to - from);
  }

  /** Writes this wave for a checkpoint. */
  public void write(DataOutput out) throws IOException {
    out.writeLong(from);
    out.writeLong(to);
    out.writeLong(round);
    out.writeInt(states.size());
    for (double[] state : states) {
      Doubles.write(out, state);
    }
  }

  /** Reads what {@link #write} wrote. */
  public static Wave read(DataInput in) throws IOException {
    long from = in.readLong();
    long to = in.readLong();
    long round = in.readLong();
    List<double[]> states = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      states.add(Doubles.read(in));
    }
    return new Wave(from, to, round, states);
  }
}
