package org.clipogd.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.population.Units;
import org.jspecify.annotations.Nullable;

/**
 * The same rounds of some tasks that are in step. It is filled, counted and played, and then filled
 * again. The units are made once, and tasks that would fill their chunks alike share one.
 */
final class ChunkGroup {
  /**
   * Rounds in one kernel call: few enough to stay in the L1 cache, and to notice a cancellation.
   */
  private static final int STRIDE = 256;

  private final List<Cohort> cohorts;
  private final List<List<TiledTask>> members;
  private final Map<TiledTask, Chunk> chunks = new HashMap<>();

  /** One task for each chunk that can be filled at any time. The first makes the units. */
  private final List<TiledTask> fillers = new ArrayList<>();

  /** The task whose units are counted. It is a filler, if there is any. */
  private final TiledTask counted;

  /** This is null where every job has its moments. */
  private final MomentScan.@Nullable Counter scan;

  private double @Nullable [] sums;

  ChunkGroup(List<Cohort> cohorts) {
    this.cohorts = cohorts;
    members = cohorts.stream().map(Cohort::tasks).toList();
    List<TiledTask> tasks = members.stream().flatMap(List::stream).toList();
    List<Chunk> shared = new ArrayList<>();
    for (TiledTask task : tasks) {
      boolean isAlone = task.supply().fillsInOrder();
      Chunk chunk = task.kernel().chunk(task.rounds(), isAlone ? List.of() : shared);
      chunks.put(task, chunk);
      if (!isAlone && !shared.contains(chunk)) {
        shared.add(chunk);
        fillers.add(task);
      }
    }
    counted = (fillers.isEmpty() ? tasks : fillers).get(0);
    scan = tasks.stream().flatMap(task -> task.supply().scan().stream()).findFirst().orElse(null);
  }

  /** Loads the rounds after {@code before}, except for the tasks that must be filled in order. */
  void fill(long before) {
    fillers.forEach(task -> fill(task, before));
  }

  /** Loads those rounds for one task. */
  void fill(TiledTask task, long before) {
    task.supply().fill(chunk(task), before);
    if (task.equals(counted) && scan != null) {
      sums = scan.sums(units());
    }
  }

  /** Hands the units to the scan, before any tile plays them. Stretches must come in order. */
  void count() {
    if (scan != null) {
      scan.fold(units(), sums);
    }
  }

  /** Plays one tile of every task, and first makes them if these are their first rounds. */
  void play(int worker, int tile) {
    for (int cohort = 0; cohort < cohorts.size(); cohort++) {
      if (units().before() == counted.wave().round()) {
        cohorts.get(cohort).open(worker, tile);
      }
      play(members.get(cohort), worker, tile);
    }
  }

  private void play(List<TiledTask> tasks, int worker, int tile) {
    Chunk[] own = new Chunk[tasks.size()];
    Arrays.setAll(
        own, task -> tasks.get(task).supply().chunk(worker, tile, chunk(tasks.get(task))));
    long before = units().before();
    int stride = tasks.size() == 1 ? STRIDE : Tile.DRAWN_AT_ONCE;
    long reading = before;
    for (int at = 0; at < units().count(); ) {
      if (reading == before + at) {
        reading = nextReading(tasks, reading);
      }
      int end =
          (int) Math.min(reading - before, Math.min(units().count(), at - at % stride + stride));
      for (int task = 0; task < own.length; task++) {
        tasks.get(task).advance(worker, tile, own[task], at, end, before + end == reading);
      }
      at = end;
    }
  }

  /** All tiles stop where any is read, since one may play the lanes of the others. */
  private static long nextReading(List<TiledTask> tasks, long played) {
    long next = Long.MAX_VALUE;
    for (TiledTask task : tasks) {
      next = Math.min(next, task.nextReading(played));
    }
    return next;
  }

  private Chunk chunk(TiledTask task) {
    return Objects.requireNonNull(chunks.get(task));
  }

  private Units units() {
    return chunk(counted).units;
  }
}
