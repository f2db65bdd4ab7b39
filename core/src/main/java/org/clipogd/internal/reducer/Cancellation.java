package org.clipogd.internal.reducer;

import org.clipogd.internal.population.Moments;

/**
 * Where Horvitz–Thompson's variances are lost to rounding. Each is a difference of sums as large as
 * the squared outcomes, and with y(1) near −y(0) little of it is left.
 */
public final class Cancellation {
  private Cancellation() {}

  /** Whether a population leaves room for a design whose variance would be lost. */
  public static boolean threatens(Moments moments) {
    return moments.neymanVariance() < moments.resolution();
  }

  /**
   * Whether a replication of this cost has a variance that its sums cannot tell from 0, and that is
   * not 0.
   */
  static boolean eatsVariance(Moments moments, double cost, double fixedProbability) {
    return variance(moments, cost) < moments.resolution()
        && !isZero(moments.varianceAt(fixedProbability), moments);
  }

  /** The same for the spread of its terms, which the unit effects widen. */
  static boolean eatsSpread(Moments moments, double cost, double fixedProbability) {
    double effects = moments.spread().varianceOfEffects();
    return variance(moments, cost) + effects < moments.resolution()
        && !isZero(moments.varianceAt(fixedProbability) + effects, moments);
  }

  private static double variance(Moments moments, double cost) {
    return (cost - moments.neymanCost()) / (double) moments.rounds() + moments.neymanVariance();
  }

  private static boolean isZero(double variance, Moments moments) {
    return variance <= Moments.ROUNDING * moments.resolution() / Moments.MARGIN;
  }
}
