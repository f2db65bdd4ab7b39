package org.clipogd.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.clipogd.internal.estimator.RunningInputs;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.population.Units;
import org.clipogd.internal.reducer.ReplicationTally;
import org.clipogd.internal.reducer.Sample;
import org.jspecify.annotations.Nullable;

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

  /** 8 MiB in a span: a long formula makes each chunk large. */
  private static final int MOST_COLUMNS = 512;

  private final Job job;
  private final Wave wave;
  private final Workers workers;
  private final CompiledRule kernel;
  private final int tileSize;
  private final Tile[] tiles;
  private final Readings readings;
  private final Backend.Listener listener;

  /** Where the job lacks its moments, each span is counted before it is played. */
  private final Survey.@Nullable Counter survey;

  /** Where the rule has these, one worker fills a span's chunks in order. */
  private final @Nullable RunningInputs running;

  WavePlayer(
      Job job,
      Wave wave,
      Workers workers,
      CompiledRule kernel,
      int granule,
      Backend.Listener listener) {
    this.listener = listener;
    this.survey = job.moments().isEmpty() ? listener.survey() : null;
    this.job = job;

    this.wave = wave;
    this.workers = workers;
    this.kernel = kernel;
    int evenShare = (int) ceilDiv(wave.count(), (long) workers.size() * granule) * granule;
    tileSize = Math.min(evenShare, Math.max(LARGEST_TILE, granule));
    tiles = new Tile[(int) ceilDiv(wave.count(), tileSize)];
    readings = new Readings(job, wave, workers);
    running = kernel.runningInputs();
    if (running != null && wave.round() > 0) {
      running.restore(wave.playersOwn(0));
    }
  }

  void play() {
    Span current = new Span();
    Span next = new Span();
    current.begin(wave.round());
    whileFilling(current, (worker, tile) -> open(tile));
    while (current.size() > 0) {
      Span playing = current;
      next.begin(playing.end);
      whileFilling(next, (worker, tile) -> advance(worker, tile, playing));
      long round = playing.end;
      readings.report(round, listener);
      listener.paused(
          round, kernel.kernel(), () -> wave.at(round, List.of(tiles), playing.runningAtEnd));
      current = next;
      next = playing;
    }
  }

  /**
   * Works on every tile, and fills a span's chunks: in small last items, or in one long first one.
   */
  private void whileFilling(Span span, Workers.Work onTile) {
    int before = running == null ? 0 : 1;
    workers.forEach(
        before + tiles.length + (running == null ? span.size() : 0),
        (worker, item) -> {
          if (item < before) {
            span.fillInOrder();
          } else if (item < before + tiles.length) {
            onTile.run(worker, item - before);
          } else {
            span.fill(item - tiles.length);
          }
        });
    for (int c = 0; survey != null && c < span.size(); c++) {
      survey.fold(span.chunks.get(c).units, span.sums.get(c));
    }
  }

  private void open(int index) {
    tiles[index] = wave.tile(kernel, job.seed(), index * tileSize, tileSize);
  }

  private void advance(int worker, int index, Span span) {
    for (Chunk chunk : span.chunks.subList(0, span.size())) {
      readings.advance(tiles[index], chunk, horizon -> reduce(worker, tiles[index], horizon));
    }
  }

  private void reduce(int worker, Tile tile, int horizon) {
    Moments moments =
        survey == null ? job.moments().get(horizon) : survey.at(job.horizons().get(horizon));
    ReplicationTally tally = (ReplicationTally) readings.tally(worker, horizon);
    long replication = tile.first();
    for (Sample sample : readings.read(tile, moments)) {
      tally.add(replication++, sample, moments.ate(), job.confidence());
    }
  }

  private static long ceilDiv(long dividend, long divisor) {
    return (dividend + divisor - 1) / divisor;
  }

  /** Consecutive chunks, whose arrays are used again and again. */
  private final class Span {
    private final List<Chunk> chunks = new ArrayList<>();
    private final List<double @Nullable []> sums = new ArrayList<>();
    private long start;
    private long end;
    private List<double[]> runningAtEnd = List.of();

    void begin(long round) {
      long most = Math.min(wave.chunksInSpan(workers.size()), MOST_COLUMNS / kernel.chunkColumns());
      start = round;
      end = Math.min(job.rounds(), round + Math.max(1, most) * Units.CHUNK);
      while (chunks.size() < size()) {
        chunks.add(kernel.chunk(job.rounds()));
        sums.add(null);
      }
    }

    int size() {
      return (int) ceilDiv(end - start, Units.CHUNK);
    }

    void fill(int index) {
      chunks.get(index).fill(job.source(), start + (long) index * Units.CHUNK, end, running);
      sums.set(index, survey == null ? null : survey.sums(chunks.get(index).units));
    }

    void fillInOrder() {
      IntStream.range(0, size()).forEach(this::fill);
      runningAtEnd = List.of(Objects.requireNonNull(running).save());
    }
  }
}
