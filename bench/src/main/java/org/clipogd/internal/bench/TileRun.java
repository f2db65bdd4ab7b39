package org.clipogd.internal.bench;

import java.util.Arrays;
import org.clipogd.Kernel;
import org.clipogd.internal.design.Recipe;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.engine.Survey;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.Kernels;
import org.clipogd.internal.kernel.Lanes;
import org.clipogd.internal.kernel.Primer;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.population.Units;

/** Tiles of 512 replications in all, and the first chunk of rounds to play them through. */
final class TileRun {
  static final int REPLICATIONS = 512;
  static final int OPERATIONS = REPLICATIONS * Units.CHUNK;

  private final Tile[] tiles;
  private final Chunk chunk = new Chunk(Units.CHUNK);

  TileRun(String design, Kernel kernel, int tileSize) {
    Source source = new Fixture().source();
    Rule rule = Recipe.of(design).rule(Survey.momentsAt(source, Fixture.ROUNDS));
    chunk.fill(source, rule, 0, Units.CHUNK);
    Primer.prime(Kernels.of(kernel), rule, OPERATIONS, () -> {});
    tiles = new Tile[REPLICATIONS / tileSize];
    Arrays.setAll(
        tiles, i -> Kernels.of(kernel).tile(rule, new Lanes(1, (long) i * tileSize, tileSize)));
  }

  /** Plays the same chunk at every call. The kernels' time does not depend on their state. */
  Tile[] play() {
    for (Tile tile : tiles) {
      tile.advance(chunk, 0, Units.CHUNK);
    }
    return tiles;
  }
}
