package org.clipogd.internal.estimator;

/**
 * Hájek's estimator: the difference of the arms' weighted means. Under a fixed probability it is
 * the difference in means, and its robust variance is Welch's.
 */
record Hajek() implements ArmRegression {
  @Override
  public ArmSums sums() {
    return new ArmSums(0, true);
  }
}
