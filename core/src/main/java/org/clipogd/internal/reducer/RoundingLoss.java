package org.clipogd.internal.reducer;

import org.clipogd.internal.estimator.Sum;
import org.clipogd.internal.estimator.Totals;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.population.LaneMoments;
import org.clipogd.internal.population.PopulationMoments;

/**
 * Where Horvitz–Thompson's variances are lost to rounding. Each is a difference of sums as large as
 * the squared outcomes, and with y(1) near −y(0) little of it is left.
 */
public final class RoundingLoss {
  private RoundingLoss() {}

  /** Whether a population leaves room for a design whose variance would be lost. */
  public static boolean threatens(PopulationMoments moments) {
    LaneMoments numbers = LaneMoments.of(moments);
    return numbers.neymanVariance().number() < numbers.resolution().number();
  }

  /**
   * A replication's result, or NaN where that is 0 only because its sums cannot tell a variance
   * from 0.
   *
   * @param added what the variance in question has beyond the estimate's T·Var
   */
  static Value unlessLost(Value result, Value added, LaneMoments moments, Totals totals) {
    Value excess = totals.sum(Sum.COST).minus(moments.neymanCost()).over(moments.rounds());
    Value p = totals.fixedProbability();
    Value ifUnresolved =
        p == null
            ? result.graph().constant(Double.NaN)
            : moments.isNegligible(moments.varianceAt(p).plus(added)).select(result, Double.NaN);
    Value isUnresolved =
        excess.plus(moments.neymanVariance()).plus(added).isLess(moments.resolution());
    return result.isEqual(0).select(isUnresolved.select(ifUnresolved, result), result);
  }
}
