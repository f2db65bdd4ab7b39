package org.clipogd.internal.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.clipogd.internal.population.MomentSums;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.population.Units;
import org.jspecify.annotations.Nullable;

/**
 * Finds a fixed population's moments at each horizon, in one resumable pass. As a rule a wave
 * counts the units as it makes them. Where the moments are needed first, as by {@code neyman} and
 * on a cluster, it reads ahead by itself.
 */
public final class MomentScan {
  private static final int CHUNKS_PER_STEP = 512;

  private final MomentSums momentSums;

  /** Workers read it while a later chunk is counted. */
  private final List<PopulationMoments> found;

  /** A scan that has not begun. */
  public MomentScan() {
    this(new MomentSums(), new ArrayList<>());
  }

  private MomentScan(MomentSums momentSums, List<PopulationMoments> found) {
    this.momentSums = momentSums;
    this.found = Collections.synchronizedList(found);
  }

  /** The moments at the horizon of this index, which it has reached. */
  public PopulationMoments at(int horizon) {
    return found.get(horizon);
  }

  /** This scan, ready to go on to these rising horizons. */
  public Counter of(Source source, List<Long> horizons) {
    return new Counter(source, horizons);
  }

  /**
   * Carries a scan on. Any worker may call {@link #sums} and {@link #at}, even while another folds.
   */
  public final class Counter {
    private final Source source;
    private final List<Long> horizons;
    private final Units first;

    private Counter(Source source, List<Long> horizons) {
      this.source = source;
      this.horizons = horizons;
      this.first = source.firstUnit();
    }

    /** Whether it has the moments at a horizon. */
    public boolean hasReached(long rounds) {
      return found.size() > Collections.binarySearch(horizons, rounds);
    }

    /** The moments at a horizon that it has reached. */
    public PopulationMoments at(long rounds) {
      return found.get(Collections.binarySearch(horizons, rounds));
    }

    /**
     * Reads on to a horizon, spread over threads.
     *
     * @param pause runs between steps, when the scan may be saved
     */
    public void readTo(long rounds, Workers workers, Runnable pause) {
      int capacity = (int) Math.min(Units.CHUNK, rounds);
      List<Units> buffers =
          Stream.generate(() -> new Units(capacity))
              .limit(hasReached(rounds) ? 0 : workers.size())
              .toList();
      while (!hasReached(rounds)) {
        workers.checkCancelled();
        long horizon = horizons.get(found.size());
        long start = momentSums.counted();
        int chunks = (int) Math.min((horizon - start) / Units.CHUNK, CHUNKS_PER_STEP);
        if (chunks == 0) {
          source.fill(buffers.get(0), start, horizon);
          readHorizons(buffers.get(0));
        } else {
          double[][] sums = new double[chunks][];
          workers.forEach(
              chunks,
              (worker, chunk) -> {
                source.fill(buffers.get(worker), start + (long) chunk * Units.CHUNK, horizon);
                sums[chunk] = MomentSums.sums(buffers.get(worker), first);
              });
          Arrays.stream(sums).forEach(momentSums::fold);
          pause.run();
        }
      }
    }

    /** The sums of a chunk for {@link #fold}, or null if it is counted already or is not whole. */
    double @Nullable [] sums(Units units) {
      return units.before() >= momentSums.counted() && units.count() == Units.CHUNK
          ? MomentSums.sums(units, first)
          : null;
    }

    /** Takes in a chunk, unless it has been counted. Chunks must come in order. */
    void fold(Units units, double @Nullable [] sums) {
      if (units.before() == momentSums.counted()) {
        readHorizons(units);
        if (sums != null) {
          momentSums.fold(sums);
        }
      }
    }

    /** Finds the moments at each horizon within the next chunk. */
    private void readHorizons(Units next) {
      while (found.size() < horizons.size()
          && horizons.get(found.size()) <= next.before() + next.count()) {
        found.add(
            momentSums.momentsWith(
                next, (int) (horizons.get(found.size()) - next.before()), first));
      }
    }
  }

  /** Writes this scan for a checkpoint. */
  public void write(DataOutput out) throws IOException {
    momentSums.write(out);
    out.writeInt(found.size());
    for (PopulationMoments moments : found) {
      MomentSums.write(out, moments);
    }
  }

  /** Reads what {@link #write} wrote. */
  public static MomentScan read(DataInput in) throws IOException {
    MomentScan scan = new MomentScan(MomentSums.read(in), new ArrayList<>());
    for (int left = in.readInt(); left > 0; left--) {
      scan.found.add(MomentSums.readMoments(in));
    }
    return scan;
  }
}
