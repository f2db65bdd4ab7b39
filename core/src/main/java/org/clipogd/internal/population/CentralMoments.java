package org.clipogd.internal.population;

import java.io.Serializable;

/**
 * The arms' means, and their moments about them, with divisor T. All are NaN where the scan began
 * in a checkpoint of format 1, which did not keep them.
 */
public record CentralMoments(
    double mean1, double mean0, double variance1, double variance0, double covariance)
    implements Serializable {
  /** The variance of the unit effects. */
  public double varianceOfEffects() {
    return PopulationMoments.difference(variance1 + variance0, 2 * covariance);
  }

  /** The standard error of the mean effect of this many independent units. */
  public double errorOfEffect(double units) {
    return Math.sqrt(Math.max(0, varianceOfEffects()) / units);
  }

  /** Returns moments with the same spread about means of 0. */
  CentralMoments centred() {
    return new CentralMoments(0, 0, variance1, variance0, covariance);
  }

  /** Halfway between the arms' means. */
  public double middle() {
    return (mean1 + mean0) / 2;
  }
}
