package org.clipogd.internal.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.clipogd.internal.population.Census;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.population.Units;

/**
 * Finds a population's moments at each horizon, in one resumable pass that is spread over threads.
 * It comes before any replication, because {@code neyman} and the reducer both need its answers.
 */
public final class Survey {
  private static final int CHUNKS_PER_STEP = 512;

  private final Census census;
  private final List<Moments> found;

  /** A survey that has not begun. */
  public Survey() {
    this(new Census(), new ArrayList<>());
  }

  private Survey(Census census, List<Moments> found) {
    this.census = census;
    this.found = found;
  }

  /** The moments at the horizons reached so far, shortest first. */
  public List<Moments> moments() {
    return Collections.unmodifiableList(found);
  }

  /**
   * Reads on to the last horizon.
   *
   * @param horizons in rising order
   * @param pause runs between steps, when the survey may be saved
   */
  public void finish(Source source, List<Long> horizons, Workers workers, Runnable pause) {
    int capacity = (int) Math.min(Units.CHUNK, horizons.get(horizons.size() - 1));
    List<Units> buffers = Stream.generate(() -> new Units(capacity)).limit(workers.size()).toList();
    Units first = source.firstUnit();
    while (found.size() < horizons.size()) {
      workers.checkCancelled();
      long horizon = horizons.get(found.size());
      long start = census.counted();
      int chunks = (int) Math.min((horizon - start) / Units.CHUNK, CHUNKS_PER_STEP);
      if (chunks == 0) {
        Units rest = buffers.get(0);
        source.fill(rest, start, horizon);
        found.add(census.momentsWith(rest, rest.count(), first));
      } else {
        double[][] sums = new double[chunks][];
        workers.forEach(
            chunks,
            (worker, chunk) -> {
              source.fill(buffers.get(worker), start + (long) chunk * Units.CHUNK, horizon);
              sums[chunk] = Census.sums(buffers.get(worker), first);
            });
        Arrays.stream(sums).forEach(census::fold);
        pause.run();
      }
    }
  }

  /** Writes this survey for a checkpoint. */
  public void write(DataOutput out) throws IOException {
    census.write(out);
    out.writeInt(found.size());
    for (Moments moments : found) {
      Census.write(out, moments);
    }
  }

  /** Reads what {@link #write} wrote. */
  public static Survey read(DataInput in) throws IOException {
    Survey survey = new Survey(Census.read(in), new ArrayList<>());
    for (int left = in.readInt(); left > 0; left--) {
      survey.found.add(Census.readMoments(in));
    }
    return survey;
  }
}
