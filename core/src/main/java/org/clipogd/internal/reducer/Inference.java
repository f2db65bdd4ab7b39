package org.clipogd.internal.reducer;

import java.io.Serializable;
import org.clipogd.internal.kernel.Totals;
import org.clipogd.internal.population.Moments;

/**
 * What one experiment says of the effect, from its own sums alone.
 *
 * @param estimate τ̂
 * @param varianceBound V̂B
 * @param robustVariance s²/T, or NaN after a single round
 */
public record Inference(double estimate, double varianceBound, double robustVariance)
    implements Serializable {

  /**
   * Reads the sums of {@code rounds} rounds.
   *
   * @param fixedProbability the probability of every round, or NaN if it adapted
   */
  public static Inference of(Totals totals, long rounds, double fixedProbability) {
    double t = (double) rounds;
    double estimate = totals.terms() / t;
    double a1 = totals.treatedSquares() / t;
    double a0 = totals.controlSquares() / t;
    double spread = Moments.difference(totals.squaredTerms(), totals.terms() * estimate);
    return new Inference(
        estimate,
        normalizedBound(a1, a0, fixedProbability) / t,
        rounds == 1 ? Double.NaN : Math.max(0, spread) / (t - 1) / t);
  }

  private static double normalizedBound(double a1, double a0, double p) {
    double cross = 2 * Math.sqrt(a1) * Math.sqrt(a0);
    if (Double.isNaN(p)) {
      return 2 * cross;
    }
    // An arm that is never played adds nothing, though its weight is infinite.
    return (a1 == 0 ? 0 : a1 * (1 / p - 1)) + (a0 == 0 ? 0 : a0 * (1 / (1 - p) - 1)) + cross;
  }
}
