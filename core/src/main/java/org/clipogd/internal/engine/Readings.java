package org.clipogd.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.reducer.Sample;
import org.clipogd.internal.reducer.Tally;

/**
 * What a wave's tiles show as they pass the job's horizons, and the rounds of their paths. Workers
 * enter it during a span, each in its own tallies, and between spans the caller reports it.
 */
final class Readings {
  /**
   * Rounds in one kernel call: few enough to stay in the L1 cache, and to notice a cancellation.
   */
  private static final int STRIDE = 256;

  private final Job job;
  private final Wave wave;
  private final Workers workers;

  /** The rounds after which a tile is read, in rising order. */
  private final long[] stops;

  /** For each of those, the indexes of the horizons that it is read for. */
  private final List<List<Integer>> readers;

  private final Sample[] samples;

  /** For each worker, its part of the horizons' tallies in this span. */
  private final List<Map<Integer, Tally>> tallies;

  /** Judges a tile that has reached a horizon. */
  @FunctionalInterface
  interface Judge {
    /** Enters its replications in a tally, and returns them. */
    List<Sample> enter(int horizon, Tally tally);
  }

  Readings(Job job, Wave wave, Workers workers) {
    this.job = job;
    this.wave = wave;
    this.workers = workers;
    SortedMap<Long, List<Integer>> byRound = new TreeMap<>();
    for (int horizon = 0; horizon < job.horizons().size(); horizon++) {
      List<Long> rounds = new ArrayList<>(job.paths().get(horizon));
      rounds.add(job.horizons().get(horizon));
      for (long round : rounds) {
        byRound.computeIfAbsent(round, key -> new ArrayList<>()).add(horizon);
      }
    }
    stops = byRound.keySet().stream().mapToLong(Long::longValue).toArray();
    readers = List.copyOf(byRound.values());
    samples = new Sample[job.keepsSamples() ? wave.count() : 0];
    tallies = Stream.<Map<Integer, Tally>>generate(HashMap::new).limit(workers.size()).toList();
  }

  /**
   * Plays a tile through a chunk's rounds at indexes [from, to), and reads it at each stop on the
   * way.
   */
  void advance(int worker, Tile tile, Chunk chunk, int from, int to, Judge judge) {
    long before = chunk.units.before();
    int found = Arrays.binarySearch(stops, before + from + 1);
    int stop = found < 0 ? -found - 1 : found;
    int at = from;
    while (at < to) {
      workers.checkCancelled();
      long toStop = stops[stop] - before;
      int end = (int) Math.min(Math.min(toStop, to), at + STRIDE);
      tile.advance(chunk, at, end);
      if (end == toStop) {
        read(worker, tile, stop++, tile.reports(chunk, end - 1), judge);
      }
      at = end;
    }
  }

  private void read(int worker, Tile tile, int stop, List<double[]> reports, Judge judge) {
    for (int horizon : readers.get(stop)) {
      Tally tally = tallies.get(worker).computeIfAbsent(horizon, key -> Tally.of(job.source()));
      tally.reports().add(stops[stop], reports);
      if (stops[stop] == job.horizons().get(horizon)) {
        List<Sample> judged = judge.enter(horizon, tally);
        for (int lane = 0; job.keepsSamples() && lane < judged.size(); lane++) {
          samples[(int) (tile.first() - wave.from()) + lane] =
              judged.get(lane).withReports(reports, lane);
        }
      }
    }
  }

  /** A tile's replications as they stand, judged against its population. */
  static List<Sample> samples(Tile tile, Moments moments) {
    return IntStream.range(0, tile.count())
        .mapToObj(lane -> Sample.of(tile.totals(lane), tile.rule(), moments))
        .toList();
  }

  /** Tells of all that was read up to a round that the whole wave has reached. */
  void report(long round, Backend.Listener listener) {
    for (Map<Integer, Tally> own : tallies) {
      own.forEach(listener::reached);
      own.clear();
    }
    if (round == job.rounds() && job.keepsSamples()) {
      listener.sampled(List.of(samples));
    }
  }
}
