package org.clipogd.internal.engine;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.kernel.Kernels;
import org.clipogd.internal.kernel.Lanes;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.math.Division;
import org.jspecify.annotations.Nullable;

/**
 * A task as it is being played: its tiles, and what they have shown. A tile is made just before its
 * first chunk. After its last, its worker keeps it for the next replications, so short runs
 * allocate nothing and stay in the cache.
 */
final class TiledTask {
  private final Task task;
  private final CompiledRule kernel;
  private final UnitSupply supply;
  private final int tileSize;
  private final TileReader readings;
  private final Workers workers;

  /** The tiles that are under way. */
  private final @Nullable Tile[] tiles;

  /** The last tile that each worker finished, for it to use again. */
  private final @Nullable Tile[] spares;

  TiledTask(Task task, CompiledRule kernel, int tileSize, Kernels kernels, Workers workers) {
    this.task = task;
    this.kernel = kernel;
    this.tileSize = tileSize;
    this.workers = workers;
    supply =
        switch (task.job().source().sampling()) {
          case FIXED -> new FixedSupply(task, kernel);
          case REDRAWN -> new RedrawnSupply(task, kernel, workers);
          case FRESH -> new FreshSupply(task.job(), kernel, workers);
        };
    tiles = new Tile[Division.ceiling(task.wave().count(), tileSize)];
    spares = new Tile[workers.size()];
    readings = new TileReader(task, kernel, supply, tileSize, kernels, workers);
  }

  Wave wave() {
    return task.wave();
  }

  long rounds() {
    return task.job().rounds();
  }

  UnitSupply supply() {
    return supply;
  }

  CompiledRule kernel() {
    return kernel;
  }

  /** Returns the first round at which its tiles are read, after those that have been played. */
  long nextReading(long played) {
    return readings.nextReading(played);
  }

  int tiles() {
    return tiles.length;
  }

  /**
   * Makes the tile of an index, as its replications stand in the wave.
   *
   * @param members the number of tasks in its pack
   * @param earlier the tiles of those that come before it
   */
  Tile open(int worker, int index, int members, List<Tile> earlier) {
    int offset = index * tileSize;
    Lanes lanes =
        new Lanes(
            task.job().seed(), wave().from() + offset, Math.min(tileSize, wave().count() - offset));
    supply.open(index);
    Tile tile = spares[worker];
    spares[worker] = null;
    if (tile != null && tile.count() == lanes.count() && members == 1) {
      tile.restart(lanes.first());
    } else {
      tile = kernel.tile(lanes, members, earlier);
    }
    if (kernel.rule().isLaneOracle()) {
      double[] best = readings.bestProbabilities(worker, tile, supply.preview(index, tile));
      tile.restart(lanes.first());
      tile.setProbabilities(best);
    }
    if (wave().round() > 0) {
      wave().restore(tile);
    }
    tiles[index] = tile;
    return tile;
  }

  /**
   * Plays a tile through a chunk's rounds at indexes [from, to), which pass no reading.
   *
   * @param mayRead whether a reading may be due at their end
   */
  void advance(int worker, int index, Chunk chunk, int from, int to, boolean mayRead) {
    workers.checkCancelled();
    Tile tile = Objects.requireNonNull(tiles[index]);
    tile.advance(chunk, from, to);
    if (mayRead) {
      readings.read(worker, tile, chunk, to);
    }
    if (to == chunk.units.count()) {
      supply.passed(index, chunk);
    }
    if (chunk.units.before() + to == rounds()) {
      tiles[index] = null;
      spares[worker] = tile;
    }
  }

  /**
   * Tells the listener that every tile has reached a round, where {@link UnitSupply#saveFilled}
   * gave this.
   */
  void report(long round, List<double[]> filled) {
    readings.report(round, task.listener());
    task.listener().passed(round, kernel.kernel(), () -> snapshot(round, filled));
  }

  private Wave snapshot(long round, List<double[]> filled) {
    return wave()
        .at(
            round,
            Stream.of(tiles).map(Objects::requireNonNull).toList(),
            Stream.of(filled.stream(), supply.saveTiles(), readings.saveStops(round))
                .flatMap(Function.identity())
                .toList());
  }
}
