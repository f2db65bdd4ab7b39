package org.clipogd.internal.engine;

import java.util.Arrays;
import java.util.List;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.population.Units;
import org.jspecify.annotations.Nullable;

/**
 * The same rounds of some tasks that are in step, as a chunk for each. It is filled, counted and
 * played, and then filled again.
 */
final class ChunkGroup {
  private final List<TiledTask> tasks;
  private final List<Chunk> chunks;

  /** This is null where every job has its moments. */
  private final MomentScan.@Nullable Counter scan;

  private double @Nullable [] sums;

  /** The first task draws the uniforms for all. */
  ChunkGroup(List<TiledTask> tasks) {
    this.tasks = tasks;
    chunks = tasks.stream().map(TiledTask::newChunk).toList();
    scan = tasks.stream().flatMap(task -> task.supply().scan().stream()).findFirst().orElse(null);
  }

  /** Fills one task's chunk with the rounds after {@code before}. */
  void fill(int task, long before) {
    tasks.get(task).supply().fill(chunks.get(task), before);
    if (task == 0 && scan != null) {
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
    if (units().before() == tasks.get(0).wave().round()) {
      Tile leader = tasks.get(0).open(worker, tile);
      for (TiledTask follower : tasks.subList(1, tasks.size())) {
        follower.open(worker, tile).follow(leader);
      }
    }
    Chunk[] own = new Chunk[tasks.size()];
    Arrays.setAll(own, task -> tasks.get(task).supply().chunk(worker, tile, chunks.get(task)));
    int count = units().count();
    int turn = tasks.size() == 1 ? Units.CHUNK : Tile.DRAWN_AT_ONCE;
    for (int at = 0; at < count; at += turn) {
      for (int task = 0; task < tasks.size(); task++) {
        tasks.get(task).advance(worker, tile, own[task], at, Math.min(count, at + turn));
      }
    }
  }

  private Units units() {
    return chunks.get(0).units;
  }
}
