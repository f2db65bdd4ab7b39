package org.clipogd.internal.estimator;

/**
 * An estimate that is the difference of two arms' means.
 *
 * @param difference that estimate, which keeps its digits however far the means lie from zero
 * @param heterogeneity the variance that it gains where the effect changes with the covariates
 * @param isPlain whether the means are the arms' own, with neither unequal weights nor adjustment
 */
public record Contrast(
    Arm treated, Arm control, double difference, double heterogeneity, boolean isPlain) {
  /**
   * One arm at the end.
   *
   * @param freedom its units, less the terms of its fit
   * @param spread Â: its weighted mean squared residual
   * @param variance of its mean, or 0 if it has no freedom
   */
  public record Arm(double units, double freedom, double mean, double spread, double variance) {}

  /** The robust variance of the difference. */
  public double variance() {
    return treated.variance + control.variance + heterogeneity;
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
