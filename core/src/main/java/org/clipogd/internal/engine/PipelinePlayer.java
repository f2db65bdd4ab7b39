package org.clipogd.internal.engine;

import java.util.List;
import java.util.stream.Stream;
import org.clipogd.internal.math.Division;
import org.clipogd.internal.population.Units;

/**
 * Plays a long wave of few replications. Each thread fills a chunk, and then plays every tile
 * through it, just behind the thread that has the chunk before.
 *
 * <p>So the tiles' small state moves between cores, and a chunk never leaves its core's cache. With
 * few replications, a {@link SpanPlayer} spends up to a third of its time moving chunks.
 */
final class PipelinePlayer {
  /**
   * Beyond these limits on tiles and chunks, the threads' staggered start costs more than is
   * gained.
   */
  private static final int MOST_REPLICATIONS = 256;

  private static final long FEWEST_ROUNDS = 1 << 18;

  /** The chunks between pauses: enough that the threads' start and join cost little. */
  private static final int CHUNKS_IN_BATCH = 256;

  /** Threads beyond one for each tile only fill, and more than these would only wait. */
  private static final int MOST_FILLERS = 4;

  // The legs of a chunk. Each tile has one after them.
  private static final int FILL = 0;
  private static final int COUNT = 1;
  private static final int FIRST_TILE = 2;

  private final List<TiledTask> tasks;
  private final TiledTask leader;
  private final Workers workers;

  /** The chunks that each runner has filled. */
  private final List<ChunkGroup> groups;

  /** A player of tasks that are in step. */
  PipelinePlayer(List<Cohort> cohorts, Workers workers) {
    this.tasks = cohorts.stream().map(Cohort::tasks).flatMap(List::stream).toList();
    this.leader = tasks.get(0);
    this.workers = workers;
    int runners = Math.min(workers.size(), leader.tiles() + MOST_FILLERS);
    groups = Stream.generate(() -> new ChunkGroup(cohorts)).limit(runners).toList();
  }

  /** Whether it would play a task faster than a {@link SpanPlayer}. */
  static boolean suits(TiledTask task, Workers workers) {
    return workers.size() > 1
        && task.wave().count() <= MOST_REPLICATIONS
        && task.rounds() >= FEWEST_ROUNDS;
  }

  void play(Runnable pause) {

    long batch = (long) Division.ceiling(CHUNKS_IN_BATCH, tasks.size()) * Units.CHUNK;
    for (long start = leader.wave().round(); start < leader.rounds(); start += batch) {
      long end = Math.min(leader.rounds(), start + batch);
      play(start, end);
      tasks.forEach(task -> task.report(end, task.supply().saveFilled()));
      pause.run();
    }
  }

  private void play(long start, long end) {
    int chunks = (int) Division.ceiling(end - start, Units.CHUNK);
    Pipeline.Work work =
        (runner, chunk, leg) -> run(runner, start + (long) chunk * Units.CHUNK, leg);
    new Pipeline(chunks, FIRST_TILE + leader.tiles(), work).run(workers, groups.size());
  }

  private void run(int runner, long before, int leg) {
    ChunkGroup group = groups.get(runner);
    switch (leg) {
      case FILL -> group.fill(before);
      case COUNT -> {
        tasks.stream()
            .filter(task -> task.supply().fillsInOrder())
            .forEach(task -> group.fill(task, before));
        group.count();
      }
      default -> group.play(runner, leg - FIRST_TILE);
    }
  }
}
