package org.clipogd.internal.estimator;

import java.io.Serializable;
import org.clipogd.internal.population.Moments;

/**
 * What one experiment says of the effect, from its own sums alone.
 *
 * @param estimate τ̂
 * @param varianceBound V̂B
 * @param robustVariance the robust interval's variance, or NaN if there is none
 * @param omitsAnArm whether both variances leave out an arm that had too few units
 */
public record Inference(
    double estimate, double varianceBound, double robustVariance, boolean omitsAnArm)
    implements Serializable {
  /** Of an experiment that says nothing. */
  public static final Inference NONE = new Inference(Double.NaN, Double.NaN, Double.NaN, true);

  /** This with another robust variance. */
  public Inference withRobustVariance(double variance) {
    return new Inference(estimate, varianceBound, variance, omitsAnArm);
  }

  /** Of an estimate that is a mean of terms. Its robust variance is s²/T. */
  static Inference ofTerms(Totals totals, long rounds, double fixedProbability) {
    double t = (double) rounds;
    double estimate = totals.sum(Sum.TERMS) / t;
    double spread =
        Moments.difference(totals.sum(Sum.SQUARED_TERMS), totals.sum(Sum.TERMS) * estimate);
    return new Inference(
        estimate,
        varianceBound(
            totals.sum(Sum.TREATED) / t,
            Math.abs(totals.sum(Sum.CONTROL)) / t,
            rounds,
            fixedProbability),
        rounds == 1 ? Double.NaN : Math.max(0, spread) / (t - 1) / t,
        false);
  }

  /** V̂B from each arm's Â, and the probability of every round or NaN. */
  static double varianceBound(double a1, double a0, long rounds, double p) {
    double cross = 2 * Math.sqrt(a1) * Math.sqrt(a0);
    if (Double.isNaN(p)) {
      return 2 * cross / (double) rounds;
    }
    // An arm that is never played adds nothing, though its weight is infinite.
    return ((a1 == 0 ? 0 : a1 * (1 / p - 1)) + (a0 == 0 ? 0 : a0 * (1 / (1 - p) - 1)) + cross)
        / (double) rounds;
  }
}
