package org.clipogd.internal.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.reducer.Sample;
import org.clipogd.internal.reducer.Tally;

/**
 * What a wave's tiles show as they pass the job's horizons. Workers enter it during a span, each in
 * its own tallies, and between spans the caller reports it.
 */
final class Readings {
  /**
   * Rounds in one kernel call: few enough to stay in the L1 cache, and to notice a cancellation.
   */
  private static final int STRIDE = 256;

  private final Job job;
  private final Wave wave;
  private final Workers workers;
  private final long[] horizons;
  private final Sample[] samples;

  /** For each worker, its part of the tallies of the horizons in this span. */
  private final List<Map<Integer, Tally>> tallies;

  /** The index of the first horizon that has not been reported. */
  private int nextHorizon;

  Readings(Job job, Wave wave, Workers workers) {
    this.job = job;
    this.wave = wave;
    this.workers = workers;
    horizons = job.horizons().stream().mapToLong(Long::longValue).toArray();
    samples = new Sample[job.keepsSamples() ? wave.count() : 0];
    tallies = Stream.<Map<Integer, Tally>>generate(HashMap::new).limit(workers.size()).toList();
  }

  /**
   * Plays a tile through a chunk's rounds at indexes [from, to), and stops to tell of the index of
   * each horizon on the way.
   */
  void advance(Tile tile, Chunk chunk, int from, int to, IntConsumer onHorizon) {
    long before = chunk.units.before();
    int found = Arrays.binarySearch(horizons, before + from + 1);
    int horizon = found < 0 ? -found - 1 : found;
    int at = from;
    while (at < to) {
      workers.checkCancelled();
      long toHorizon = horizons[horizon] - before;
      int end = (int) Math.min(Math.min(toHorizon, to), at + STRIDE);
      tile.advance(chunk, at, end);
      if (end == toHorizon) {
        onHorizon.accept(horizon++);
      }
      at = end;
    }
  }

  /** A tile's replications as they stand, judged against its population. */
  List<Sample> read(Tile tile, Moments moments) {
    Sample[] read = new Sample[tile.count()];
    Arrays.setAll(read, lane -> Sample.of(tile.totals(lane), tile.rule(), moments));
    if (job.keepsSamples()) {
      System.arraycopy(read, 0, samples, (int) (tile.first() - wave.from()), read.length);
    }
    return Arrays.asList(read);
  }

  /** A worker's own part of a horizon's tally. */
  Tally tally(int worker, int horizon) {
    return tallies.get(worker).computeIfAbsent(horizon, key -> Tally.of(job.source()));
  }

  /** Tells of every horizon up to a round that the whole wave has reached. */
  void report(long round, Backend.Listener listener) {
    for (; nextHorizon < horizons.length && horizons[nextHorizon] <= round; nextHorizon++) {
      for (Map<Integer, Tally> own : tallies) {
        Optional.ofNullable(own.remove(nextHorizon))
            .ifPresent(part -> listener.reached(nextHorizon, part));
      }
    }
    if (round == job.rounds() && job.keepsSamples()) {
      listener.sampled(List.of(samples));
    }
  }
}
