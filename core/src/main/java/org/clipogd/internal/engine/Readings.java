package org.clipogd.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.reducer.Ending;
import org.clipogd.internal.reducer.Sample;
import org.clipogd.internal.reducer.Tally;

/**
 * What a wave's tiles show as they pass the job's horizons, and the rounds of their paths and
 * looks. Workers enter it during a span, each in its own tallies, and between spans the caller
 * reports it.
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

  /** For each of those, what is read there. */
  private final List<List<Reading>> readers;

  private final Lookout lookout;

  private final Sample[] samples;

  /** For each worker, its part of the horizons' tallies in this span. */
  private final List<Map<Integer, Tally>> tallies;

  /**
   * A reading for the horizon of this index.
   *
   * @param look the index of a look, or {@link #REPORTS}
   */
  private record Reading(int horizon, int look) {
    static final int REPORTS = -1;
  }

  /** Judges a tile that has reached a horizon. */
  @FunctionalInterface
  interface Judge {
    /**
     * Enters its replications in a tally, and returns them. They have endings if they were looked
     * at.
     */
    List<Sample> enter(int horizon, Tally tally, List<Ending> endings);
  }

  Readings(Job job, Wave wave, Workers workers) {
    this.job = job;
    this.wave = wave;
    this.workers = workers;
    lookout = new Lookout(job, wave);
    SortedMap<Long, List<Reading>> byRound = new TreeMap<>();
    BiConsumer<Long, Reading> add =
        (round, reading) -> byRound.computeIfAbsent(round, key -> new ArrayList<>()).add(reading);
    for (int horizon = 0; horizon < job.horizons().size(); horizon++) {
      List<Long> looks =
          job.boundaries().isEmpty() ? List.of() : job.boundaries().get(horizon).rounds();
      for (int look = 0; look < looks.size(); look++) {
        add.accept(looks.get(look), new Reading(horizon, look));
      }
      Reading reports = new Reading(horizon, Reading.REPORTS);
      job.paths().get(horizon).forEach(round -> add.accept(round, reports));
      add.accept(job.horizons().get(horizon), reports);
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
    for (Reading reading : readers.get(stop)) {
      int horizon = reading.horizon;
      if (reading.look != Reading.REPORTS) {
        lookout.look(tile, horizon, reading.look);
        continue;
      }
      Tally tally = tallies.get(worker).computeIfAbsent(horizon, key -> Tally.of(job.source()));
      tally.reports().add(stops[stop], reports);
      if (stops[stop] == job.horizons().get(horizon)) {
        List<Ending> endings =
            job.boundaries().isEmpty() ? List.of() : lookout.endings(tile, horizon);
        List<Sample> judged = judge.enter(horizon, tally, endings);
        for (int lane = 0; job.keepsSamples() && lane < judged.size(); lane++) {
          boolean hasStopped = !endings.isEmpty() && endings.get(lane).hasStopped();
          samples[(int) (tile.first() - wave.from()) + lane] =
              judged
                  .get(lane)
                  .with(
                      reports,
                      lane,
                      hasStopped ? endings.get(lane).rounds(job.boundaries().get(horizon)) : 0);
        }
      }
    }
  }

  /**
   * The wave after a round that all its tiles have reached, with its player's own states and then
   * its stops.
   */
  Wave snapshot(long round, List<Tile> tiles, Stream<double[]> playersOwn) {
    return wave.at(round, tiles, Stream.concat(playersOwn, lookout.save(round)).toList());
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
