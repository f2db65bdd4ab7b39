package org.clipogd.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.kernel.Lanes;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.population.Units;
import org.clipogd.internal.reducer.Sample;
import org.clipogd.internal.reducer.Tally;

/**
 * Plays one wave in lockstep, a span of a few chunks at a time.
 *
 * <p>All tiles read the same chunks, so the population and the schedule are computed once however
 * many threads there are, and memory does not depend on the horizon. The next span is filled in the
 * same batch, as small last items that even out the threads' work. Between spans nothing runs,
 * which is where progress is told and checkpoints are taken.
 */
final class WavePlayer {
  private static final int LARGEST_TILE = 128;

  /** Replication-rounds for each thread in a span: some tens of milliseconds. */
  private static final long SPAN_WORK = 1 << 25;

  private static final int MOST_CHUNKS = 16;

  /** 8 MiB in a span: a long formula makes each chunk large. */
  private static final int MOST_COLUMNS = 512;

  /**
   * Rounds in one kernel call: few enough to stay in the L1 cache, and to notice a cancellation.
   */
  private static final int STRIDE = 256;

  private final Job job;
  private final Rule rule;
  private final Wave wave;
  private final Workers workers;
  private final CompiledRule kernel;
  private final int tileSize;
  private final Tile[] tiles;
  private final Sample[] samples;

  /** For each worker, its part of the tallies of the horizons in this span. */
  private final List<Map<Integer, Tally>> tallies;

  /** The index of the first horizon that the wave has not passed. */
  private int nextHorizon;

  WavePlayer(Job job, Wave wave, Workers workers, CompiledRule kernel, int granule) {
    this.job = job;
    this.rule = job.rule();
    this.wave = wave;
    this.workers = workers;
    this.kernel = kernel;
    int evenShare = (int) ceilDiv(wave.count(), (long) workers.size() * granule) * granule;
    tileSize = Math.min(evenShare, Math.max(LARGEST_TILE, granule));
    tiles = new Tile[(int) ceilDiv(wave.count(), tileSize)];
    samples = new Sample[job.keepsSamples() ? wave.count() : 0];
    tallies = Stream.<Map<Integer, Tally>>generate(HashMap::new).limit(workers.size()).toList();
  }

  void play(Backend.Listener listener) {
    Span current = new Span();
    Span next = new Span();
    current.begin(wave.round());
    workers.forEach(
        tiles.length + current.size(), withFilling(current, (worker, tile) -> open(tile)));
    while (current.size() > 0) {
      Span playing = current;
      next.begin(playing.end);
      workers.forEach(
          tiles.length + next.size(),
          withFilling(next, (worker, tile) -> advance(worker, tile, playing)));
      report(playing.end, listener);
      current = next;
      next = playing;
    }
  }

  /** A batch whose first items are the tiles, and whose others fill a span's chunks. */
  private Workers.Work withFilling(Span span, Workers.Work onTile) {
    return (worker, item) -> {
      if (item < tiles.length) {
        onTile.run(worker, item);
      } else {
        span.fill(item - tiles.length);
      }
    };
  }

  private void open(int index) {
    int offset = index * tileSize;
    int count = Math.min(tileSize, wave.count() - offset);
    tiles[index] = kernel.tile(new Lanes(job.seed(), wave.from() + offset, count));
    for (int lane = 0; lane < count && wave.round() > 0; lane++) {
      tiles[index].restore(lane, wave.states().get(offset + lane));
    }
  }

  private void advance(int worker, int index, Span span) {
    List<Moments> horizons = job.horizons();
    int horizon = nextHorizon;
    for (int c = 0; c < span.size(); c++) {
      Chunk chunk = span.chunks.get(c);
      int at = 0;
      while (at < chunk.units.count()) {
        workers.checkCancelled();
        long toHorizon = horizons.get(horizon).rounds() - chunk.units.before();
        int end = (int) Math.min(Math.min(toHorizon, chunk.units.count()), at + STRIDE);
        tiles[index].advance(chunk, at, end);
        if (end == toHorizon) {
          reduce(worker, index, horizon++);
        }
        at = end;
      }
    }
  }

  private void reduce(int worker, int index, int horizon) {
    Moments moments = job.horizons().get(horizon);
    Tally tally = tallies.get(worker).computeIfAbsent(horizon, key -> new Tally());
    for (int lane = 0; lane < tiles[index].count(); lane++) {
      int place = index * tileSize + lane;
      Sample sample = Sample.of(tiles[index].totals(lane), rule, moments);
      tally.add(wave.from() + place, sample, moments.ate(), job.confidence());
      if (job.keepsSamples()) {
        samples[place] = sample;
      }
    }
  }

  private void report(long round, Backend.Listener listener) {
    List<Moments> horizons = job.horizons();
    for (;
        nextHorizon < horizons.size() && horizons.get(nextHorizon).rounds() <= round;
        nextHorizon++) {
      Tally whole = new Tally();
      for (Map<Integer, Tally> own : tallies) {
        Optional.ofNullable(own.remove(nextHorizon)).ifPresent(whole::merge);
      }
      listener.reached(nextHorizon, whole);
    }
    if (round == job.rounds() && job.keepsSamples()) {
      listener.sampled(List.of(samples));
    }
    listener.paused(round, kernel.kernel(), () -> snapshot(round));
  }

  private Wave snapshot(long round) {
    List<double[]> states = new ArrayList<>();
    for (Tile tile : tiles) {
      for (int lane = 0; lane < tile.count(); lane++) {
        double[] state = tile.save(lane);
        if (state == null) {
          return wave;
        }
        states.add(state);
      }
    }
    return new Wave(wave.from(), wave.to(), round, states);
  }

  private static long ceilDiv(long dividend, long divisor) {
    return (dividend + divisor - 1) / divisor;
  }

  /** Consecutive chunks, whose arrays are used again and again. */
  private final class Span {
    private final List<Chunk> chunks = new ArrayList<>();
    private long start;
    private long end;

    void begin(long round) {
      long affordable = SPAN_WORK * workers.size() / ((long) wave.count() * Units.CHUNK);
      int most = Math.min(MOST_CHUNKS, MOST_COLUMNS / kernel.chunkColumns());
      start = round;
      end = Math.min(job.rounds(), round + Math.max(1, Math.min(affordable, most)) * Units.CHUNK);
      while (chunks.size() < size()) {
        chunks.add(kernel.chunk((int) Math.min(Units.CHUNK, job.rounds())));
      }
    }

    int size() {
      return (int) ceilDiv(end - start, Units.CHUNK);
    }

    void fill(int index) {
      chunks.get(index).fill(job.source(), start + (long) index * Units.CHUNK, end);
    }
  }
}
