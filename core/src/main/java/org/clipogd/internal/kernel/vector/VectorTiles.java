package org.clipogd.internal.kernel.vector;

import java.util.Map;
import java.util.function.BiFunction;
import org.clipogd.Kernel;
import org.clipogd.internal.design.BatchedRule;
import org.clipogd.internal.design.BiasedCoinRule;
import org.clipogd.internal.design.CommitRule;
import org.clipogd.internal.design.Exp3Rule;
import org.clipogd.internal.design.FixedRule;
import org.clipogd.internal.design.GradientRule;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.design.TrackingRule;
import org.clipogd.internal.kernel.Lanes;
import org.clipogd.internal.kernel.ScalarTiles;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.kernel.TileFactory;

/** The registry of vector kernels. A design without one runs its statement. */
public final class VectorTiles implements TileFactory {
  private static final Map<Class<?>, BiFunction<Rule, Lanes, Tile>> KERNELS =
      Map.ofEntries(
          kernel(
              GradientRule.class, Species.WIDTH >= 8 ? GradientTile::new : NarrowGradientTile::new),
          kernel(BatchedRule.class, BatchedTile::new),
          kernel(TrackingRule.class, TrackingTile::new),
          kernel(FixedRule.class, FixedTile::new),
          kernel(CommitRule.class, CommitTile::new),
          kernel(BiasedCoinRule.class, BiasedCoinTile::new),
          kernel(Exp3Rule.class, Exp3Tile::new));

  private static <R extends Rule> Map.Entry<Class<?>, BiFunction<Rule, Lanes, Tile>> kernel(
      Class<R> type, BiFunction<R, Lanes, Tile> factory) {
    return Map.entry(type, (rule, lanes) -> factory.apply(type.cast(rule), lanes));
  }

  @Override
  public Tile tile(Rule rule, Lanes lanes) {
    return KERNELS.getOrDefault(rule.getClass(), ScalarTiles.INSTANCE::tile).apply(rule, lanes);
  }

  @Override
  public Kernel kernelFor(Rule rule) {
    return KERNELS.containsKey(rule.getClass()) ? Kernel.VECTOR : Kernel.SCALAR;
  }

  @Override
  public int granule() {
    return GradientTile.PAIR;
  }
}
