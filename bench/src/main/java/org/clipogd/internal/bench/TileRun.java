package org.clipogd.internal.bench;

import java.util.Arrays;
import org.clipogd.Kernel;
import org.clipogd.internal.design.Recipe;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.estimator.NamedEstimator;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.kernel.Kernels;
import org.clipogd.internal.kernel.Lanes;
import org.clipogd.internal.kernel.Load;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.population.Census;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.population.Units;

/** Tiles of 512 replications in all, and the first chunk of rounds to play them through. */
final class TileRun {
  static final int REPLICATIONS = 512;
  static final int OPERATIONS = REPLICATIONS * Units.CHUNK;

  private final Tile[] tiles;
  private final Chunk chunk;

  TileRun(String design, Kernel kernel, int tileSize) {
    Source source =
        switch (design) {
          case "sigmoid-ftrl" -> Source.of("linear");
          case "mgate" -> Source.of("grouped");
          default -> new Fixture().source();
        };
    NamedEstimator estimator =
        source.features().covariates().isEmpty()
            ? NamedEstimator.DEFAULT
            : NamedEstimator.of("ridge");
    Recipe recipe =
        OwnDesigns.formula(design)
            .map(text -> Recipe.ofFormula(design, text))
            .orElseGet(() -> Recipe.of(design));
    Rule rule =
        recipe.on(source.features()).under(estimator).rule(Census.of(source, Fixture.ROUNDS));
    CompiledRule compiled =
        Kernels.of(kernel)
            .compile(rule, new Load(Limits.REPLICATIONS, Units.CHUNK, tileSize), () -> {});
    chunk = compiled.chunk(Units.CHUNK);
    chunk.fill(source, 0, Units.CHUNK, compiled.runningInputs());
    tiles = new Tile[REPLICATIONS / tileSize];
    Arrays.setAll(tiles, i -> compiled.tile(new Lanes(1, (long) i * tileSize, tileSize)));
  }

  /** Plays the same chunk at every call. The kernels' time does not depend on their state. */
  Tile[] play() {
    for (Tile tile : tiles) {
      tile.advance(chunk, 0, Units.CHUNK);
    }
    return tiles;
  }
}
