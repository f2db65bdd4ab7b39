package org.clipogd.internal.estimator;

/**
 * What one experiment says of the effect, from its own sums alone.
 *
 * @param estimate τ̂
 * @param varianceBound V̂B
 * @param robustVariance the robust interval's variance, or NaN if there is none
 * @param omitsAnArm whether both variances leave out an arm that had too few units
 */
public record Inference(
    double estimate, double varianceBound, double robustVariance, boolean omitsAnArm) {
  /** The inference from an experiment that says nothing. */
  public static final Inference NONE = new Inference(Double.NaN, Double.NaN, Double.NaN, true);
}
