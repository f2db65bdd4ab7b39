package org.clipogd.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.clipogd.internal.math.Division;
import org.clipogd.internal.population.Units;

/**
 * Plays one wave of one or more jobs in lockstep, a span of a few chunks at a time.
 *
 * <p>All of a job's tiles read the same chunks, so the population and the schedule are computed
 * once however many threads there are, and memory does not depend on the horizon. The next span is
 * filled in the same batch, as small last items that even out the threads' work. Between spans
 * nothing runs, which is where progress is told and checkpoints are taken.
 */
final class SpanPlayer {
  /** 8 MiB in a span: a long formula makes each chunk large. */
  private static final int MOST_COLUMNS = 512;

  private final List<Cohort> cohorts;
  private final List<TiledTask> tasks;
  private final TiledTask leader;
  private final Workers workers;
  private final long roundsInSpan;

  /** A player of tasks that are in step. */
  SpanPlayer(List<Cohort> cohorts, Workers workers) {
    this.cohorts = cohorts;
    this.tasks = cohorts.stream().map(Cohort::tasks).flatMap(List::stream).toList();
    this.leader = tasks.get(0);
    this.workers = workers;
    int columns = tasks.stream().mapToInt(task -> task.kernel().chunkColumns()).sum();
    long chunks = leader.wave().chunksInSpan(workers.size()) / tasks.size();
    roundsInSpan = Math.max(1, Math.min(chunks, MOST_COLUMNS / columns)) * Units.CHUNK;
  }

  void play(Runnable pause) {
    Span current = new Span();
    Span next = new Span();
    current.begin(leader.wave().round());
    whileFilling(current, 0, current::play);
    while (current.size() > 0) {
      next.begin(current.end);
      whileFilling(next, leader.tiles(), current::play);
      current.report();
      pause.run();
      Span played = current;
      current = next;
      next = played;
    }
  }

  /**
   * Works on this many tiles, and fills a span's chunks: in long first items, or in small last
   * ones.
   */
  private void whileFilling(Span span, int tiles, Workers.Work onTile) {
    int[] first =
        IntStream.range(0, tasks.size())
            .filter(task -> tasks.get(task).supply().fillsInOrder())
            .toArray();
    int afterTiles = first.length + tiles;
    workers.forEach(
        afterTiles + span.size(),
        (worker, item) -> {
          if (item < first.length) {
            span.fillInOrder(first[item]);
          } else if (item < afterTiles) {
            onTile.run(worker, item - first.length);
          } else {
            span.fill(item - afterTiles);
          }
        });
    span.groups.subList(0, span.size()).forEach(ChunkGroup::count);
  }

  /** Consecutive stretches, whose arrays are used again and again. */
  private final class Span {
    private final List<ChunkGroup> groups = new ArrayList<>();

    /** What each task had to save once this span was filled. */
    private final List<List<double[]>> filled =
        new ArrayList<>(Collections.nCopies(tasks.size(), List.of()));

    private long start;
    private long end;

    void begin(long round) {
      start = round;
      end = Math.min(leader.rounds(), round + roundsInSpan);
      while (groups.size() < size()) {
        groups.add(new ChunkGroup(cohorts));
      }
    }

    int size() {
      return (int) Division.ceiling(end - start, Units.CHUNK);
    }

    void fill(int chunk) {
      groups.get(chunk).fill(start + (long) chunk * Units.CHUNK);
    }

    void fillInOrder(int task) {
      for (int chunk = 0; chunk < size(); chunk++) {
        groups.get(chunk).fill(tasks.get(task), start + (long) chunk * Units.CHUNK);
      }
      filled.set(task, tasks.get(task).supply().saveFilled());
    }

    void play(int worker, int tile) {
      for (int chunk = 0; chunk < size(); chunk++) {
        groups.get(chunk).play(worker, tile);
      }
    }

    void report() {
      for (int task = 0; task < tasks.size(); task++) {
        tasks.get(task).report(end, filled.get(task));
      }
    }
  }
}
