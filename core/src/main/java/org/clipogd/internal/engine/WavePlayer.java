package org.clipogd.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.math.Division;
import org.clipogd.internal.population.Units;
import org.jspecify.annotations.Nullable;

/**
 * Plays one wave of one or more jobs in lockstep, a span of a few chunks at a time.
 *
 * <p>All of a job's tiles read the same chunks, so the population and the schedule are computed
 * once however many threads there are, and memory does not depend on the horizon. The first job
 * draws the uniforms for all. The next span is filled in the same batch, as small last items that
 * even out the threads' work. Between spans nothing runs, which is where progress is told and
 * checkpoints are taken.
 */
final class WavePlayer {
  /** 8 MiB in a span: a long formula makes each chunk large. */
  private static final int MOST_COLUMNS = 512;

  private final List<TiledTask> tasks;
  private final TiledTask leader;
  private final Workers workers;
  private final long rounds;
  private final long roundsInSpan;

  /** Where a job lacks its moments, each span is counted before it is played. */
  private final Survey.@Nullable Counter survey;

  /** A player of tasks that are in step. If there are several, each must draw apart. */
  WavePlayer(List<TiledTask> tasks, Workers workers) {
    this.tasks = tasks;
    this.leader = tasks.get(0);
    this.workers = workers;
    rounds = leader.task().job().rounds();
    survey = tasks.stream().flatMap(task -> task.survey().stream()).findFirst().orElse(null);
    int columns = tasks.stream().mapToInt(task -> task.kernel().chunkColumns()).sum();
    long chunks = leader.task().wave().chunksInSpan(workers.size()) / tasks.size();
    roundsInSpan = Math.max(1, Math.min(chunks, MOST_COLUMNS / columns)) * Units.CHUNK;
  }

  void play(Runnable pause) {
    Span current = new Span();
    Span next = new Span();
    current.begin(leader.task().wave().round());
    whileFilling(current, (worker, tile) -> tasks.forEach(task -> task.open(tile, leader)));
    while (current.size() > 0) {
      Span playing = current;
      next.begin(playing.end);
      whileFilling(next, (worker, tile) -> advance(worker, tile, playing));
      playing.parts.forEach(part -> part.task.report(playing.end, part.filled));
      pause.run();
      current = next;
      next = playing;
    }
  }

  /** Works on every tile, and fills a span's chunks: in long first items, or in small last ones. */
  private void whileFilling(Span span, Workers.Work onTile) {
    List<Runnable> first = new ArrayList<>();
    List<Runnable> last = new ArrayList<>();
    for (Span.Part part : span.parts) {
      if (part.task.fillsInOrder()) {
        first.add(part::fillInOrder);
      } else {
        IntStream.range(0, span.size()).forEach(chunk -> last.add(() -> part.fill(chunk)));
      }
    }
    int afterTiles = first.size() + leader.tiles();
    workers.forEach(
        afterTiles + last.size(),
        (worker, item) -> {
          if (item < first.size()) {
            first.get(item).run();
          } else if (item < afterTiles) {
            onTile.run(worker, item - first.size());
          } else {
            last.get(item - afterTiles).run();
          }
        });
    for (int c = 0; survey != null && c < span.size(); c++) {
      survey.fold(span.units(c), span.sums.get(c));
    }
  }

  private void advance(int worker, int tile, Span span) {
    int turn = tasks.size() == 1 ? Units.CHUNK : Tile.DRAWN_AT_ONCE;
    for (int c = 0; c < span.size(); c++) {
      int count = span.units(c).count();
      for (int at = 0; at < count; at += turn) {
        for (Span.Part part : span.parts) {
          part.task.advance(worker, tile, part.chunks.get(c), at, Math.min(count, at + turn));
        }
      }
    }
  }

  /** Consecutive chunks of every task, whose arrays are used again and again. */
  private final class Span {
    private final List<Part> parts = tasks.stream().map(Part::new).toList();

    /** Each chunk's sums for the survey. */
    private final List<double @Nullable []> sums = new ArrayList<>();

    private long start;
    private long end;

    void begin(long round) {
      start = round;
      end = Math.min(rounds, round + roundsInSpan);
      while (sums.size() < size()) {
        parts.forEach(part -> part.chunks.add(part.task.kernel().chunk(rounds)));
        sums.add(null);
      }
    }

    int size() {
      return (int) Division.ceiling(end - start, Units.CHUNK);
    }

    Units units(int chunk) {
      return parts.get(0).chunks.get(chunk).units;
    }

    /** One task's chunks. */
    private final class Part {
      private final TiledTask task;
      private final List<Chunk> chunks = new ArrayList<>();
      private List<double[]> filled = List.of();

      Part(TiledTask task) {
        this.task = task;
      }

      void fill(int chunk) {
        task.fill(chunks.get(chunk), start + (long) chunk * Units.CHUNK, end);
        if (survey != null && task == leader) {
          sums.set(chunk, survey.sums(units(chunk)));
        }
      }

      void fillInOrder() {
        IntStream.range(0, size()).forEach(this::fill);
        filled = task.saveFilled();
      }
    }
  }
}
