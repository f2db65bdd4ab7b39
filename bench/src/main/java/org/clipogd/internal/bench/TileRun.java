package org.clipogd.internal.bench;

import java.util.Arrays;
import java.util.Set;
import org.clipogd.Kernel;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.kernel.JobSize;
import org.clipogd.internal.kernel.Kernels;
import org.clipogd.internal.kernel.Lanes;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.population.MomentSums;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.population.Units;

/** Tiles of 512 replications in all, and the first chunk of rounds to play them through. */
final class TileRun {
  static final int REPLICATIONS = 512;
  static final int OPERATIONS = REPLICATIONS * Units.CHUNK;

  final CompiledRule kernel;
  final Tile[] tiles;
  final Chunk chunk;

  /** Under {@code ridge} for the design that is meant for it, and else under {@code ht}. */
  TileRun(String design, Kernel kind, int tileSize) {
    this(design, design.equals("sigmoid-ftrl") ? "ridge" : "ht", kind, tileSize);
  }

  TileRun(String design, String estimator, Kernel kind, int tileSize) {
    EstimatorSpec named = EstimatorSpec.of(estimator);
    Source source = new Fixture().source();
    if (design.equals("mgate")) {
      source = Source.of("grouped");
    } else if (Set.of("ridge", "ols").contains(estimator)) {
      source = Source.of("linear");
    }
    DesignSpec spec =
        OwnDesigns.formula(design)
            .map(text -> DesignSpec.ofFormula(design, text))
            .orElseGet(() -> DesignSpec.of(design));
    Rule rule = spec.on(source.features()).under(named).rule(MomentSums.of(source, Fixture.ROUNDS));
    kernel =
        Kernels.of(kind)
            .compile(rule, new JobSize(Limits.REPLICATIONS, Units.CHUNK, tileSize), () -> {});
    chunk = kernel.chunk(Units.CHUNK);
    chunk.fill(source, 0, Units.CHUNK, kernel.runningInputs());
    tiles = new Tile[REPLICATIONS / tileSize];
    Arrays.setAll(tiles, i -> kernel.tile(new Lanes(1, (long) i * tileSize, tileSize)));
  }

  /** How many passes are the work of this many replications of the benchmarks' length. */
  static int passes(int replications) {
    return (int) ((long) replications * Fixture.ROUNDS / OPERATIONS);
  }

  /** Plays the same chunk at every call. The kernels' time does not depend on their state. */
  Tile[] play() {
    return play(Units.CHUNK);
  }

  Tile[] play(int rounds) {
    for (Tile tile : tiles) {
      tile.advance(chunk, 0, rounds);
    }
    return tiles;
  }
}
