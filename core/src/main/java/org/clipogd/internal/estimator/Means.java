package org.clipogd.internal.estimator;

/**
 * The plain difference in means, with Welch's variance. It takes no notice of the probabilities.
 */
record Means() implements ArmRegression {
  @Override
  public ArmSums sums() {
    return new ArmSums(0, false);
  }

  @Override
  public boolean needsPositivity() {
    return false;
  }
}
