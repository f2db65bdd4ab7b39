package org.clipogd.internal.estimator;

/**
 * An estimate that is the difference of two arms' means.
 *
 * @param difference that estimate, which keeps its digits however far the means lie from zero
 * @param heterogeneity the variance that it gains where the effect changes with the covariates
 * @param hasEqualWeights whether all units of an arm count alike
 */
public record Contrast(
    Arm treated, Arm control, double difference, double heterogeneity, boolean hasEqualWeights) {
  /**
   * The summary of one arm at the end of an experiment.
   *
   * @param freedom its units, less the terms of its fit
   * @param spread Â: its weighted mean squared residual
   * @param variance of its mean, or 0 if it has no freedom
   * @param fitVariance that of its fit's mean over all units' covariates, were the fit exact
   * @param inflation the factor 1 + d′S⁻¹d in its variance, where d is how far everyone's mean
   *     covariates lie from its own, and S is its covariance of them
   */
  public record Arm(
      double units,
      double freedom,
      double mean,
      double spread,
      double variance,
      double fitVariance,
      double inflation) {
    /** How many terms its fit has: 1, and each covariate that added to it. */
    public double terms() {
      return units - freedom;
    }
  }

  /** Whether a covariate entered either mean. */
  public boolean isAdjusted() {
    return treated.terms() > 1 || control.terms() > 1;
  }

  /** Whether the means are the arms' own, with neither unequal weights nor adjustment. */
  public boolean isPlain() {
    return hasEqualWeights && !isAdjusted() && !lacksAnArm();
  }

  /** The robust variance of the difference. */
  public double variance() {
    return treated.variance + control.variance + heterogeneity;
  }

  /** Returns the standard error, or NaN if an arm cannot show its variance. */
  public double standardError() {
    return omitsAnArm() ? Double.NaN : Math.sqrt(variance());
  }

  /** Returns the degrees of freedom, by Welch and Satterthwaite. */
  public double freedom() {
    double share = treated.variance / (treated.variance + control.variance);
    return 1 / (share * share / treated.freedom + (1 - share) * (1 - share) / control.freedom);
  }

  /** Whether an arm has too few units to show its variance. */
  public boolean omitsAnArm() {
    return treated.freedom < 1 || control.freedom < 1;
  }

  /** Whether an arm has no unit at all. */
  public boolean lacksAnArm() {
    return treated.units == 0 || control.units == 0;
  }
}
