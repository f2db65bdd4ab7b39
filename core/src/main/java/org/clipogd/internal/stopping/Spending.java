package org.clipogd.internal.stopping;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.clipogd.internal.math.Normal;

/** Bounds that spend the chance of a false positive as the units come in (Lan and DeMets, 1983). */
enum Spending implements StopRule {
  OBRIEN_FLEMING,
  POCOCK;

  private static final double ACCURACY = 1e-9;

  /** What may have been spent of {@code whole} by a share of the units. */
  private double spent(double whole, double share) {
    if (share >= 1) {
      return whole;
    }
    return switch (this) {
      case OBRIEN_FLEMING ->
          4 * Normal.probabilityBelow(-Normal.withTail(whole / 4) / Math.sqrt(share));
      case POCOCK -> whole * StrictMath.log1p((Math.E - 1) * share);
    };
  }

  @Override
  public boolean spends() {
    return true;
  }

  @Override
  public double[] bounds(long[] rounds, long planned, double level, boolean isFinal) {
    double[] shares =
        Arrays.stream(rounds).mapToDouble(round -> (double) round / (double) planned).toArray();
    double[] bounds = new double[shares.length];
    BrownianGrid walk = new BrownianGrid(shares);
    double before = 0;
    for (int look = 0; look < shares.length; look++) {
      double spent = spent(1 - level, isFinal && look == shares.length - 1 ? 1 : shares[look]);
      boolean isFirst = look == 0 || bounds[look - 1] > BrownianGrid.FARTHEST;
      bounds[look] = isFirst ? Normal.withTail((spent - before) / 2) : bound(walk, spent, before);
      walk.pass(-bounds[look], bounds[look]);
      before = spent;
    }
    return bounds;
  }

  /** It is highest if no path that stopped would have passed it too, and lowest if all would. */
  private static double bound(BrownianGrid walk, double spent, double before) {
    double tail = (spent - before) / 2;
    DoubleUnaryOperator surplus = bound -> walk.chance(bound, Double.POSITIVE_INFINITY) / tail - 1;
    double lowest = Normal.withTail(spent / 2);
    double highest = Normal.withTail(tail);
    if (!(surplus.applyAsDouble(highest) < 0)) {
      return highest;
    }
    return surplus.applyAsDouble(lowest) <= 0
        ? lowest
        : new BrentSolver(0, ACCURACY, 0).findRoot(surplus, lowest, highest);
  }
}
