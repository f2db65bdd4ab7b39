package org.clipogd.internal.kernel;

import org.clipogd.Kernel;
import org.clipogd.internal.design.GradientRule;
import org.clipogd.internal.design.Rule;

/** The scalar kernels, which run on any JVM. */
public final class ScalarTiles implements TileFactory {
  public static final TileFactory INSTANCE = new ScalarTiles();

  /** Enough independent lanes to hide the latency of a round. */
  private static final int GRANULE = 8;

  private ScalarTiles() {}

  @Override
  public Tile tile(Rule rule, Lanes lanes) {
    return rule instanceof GradientRule gradient
        ? new ScalarGradientTile(gradient, lanes)
        : new StatementTile(rule, lanes);
  }

  @Override
  public Kernel kernelFor(Rule rule) {
    return Kernel.SCALAR;
  }

  @Override
  public int granule() {
    return GRANULE;
  }
}
