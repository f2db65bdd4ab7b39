package org.clipogd.internal.estimator;

import org.clipogd.internal.population.Features;
import org.clipogd.internal.population.LaneMoments;

/**
 * Regression adjustment with a fit for each arm (Lin, "Agnostic Notes on Regression Adjustments to
 * Experimental Data", 2013), weighted as {@link Hajek} is. With no covariates it is that estimator.
 *
 * @param allowsForSlopes false only in a run that an earlier release began
 */
record Ols(int covariates, boolean allowsForSlopes) implements ArmRegression {
  @Override
  public EstimatorStatement on(Features features, long rounds) {
    return new Ols(features.covariates().size(), allowsForSlopes);
  }

  @Override
  public EstimatorStatement asFirstReleased() {
    return new Ols(covariates, false);
  }

  @Override
  public ArmSums sums() {
    return new ArmSums(covariates, true);
  }

  @Override
  public LaneMoments residuals(LaneMoments population) {
    return population.aboutFits();
  }

  @Override
  public boolean usesCovariates() {
    return true;
  }
}
