package org.clipogd.internal.population;

import java.io.Serializable;

/**
 * The arms' means, and their moments about them, with divisor T. All are NaN where the survey began
 * in a checkpoint of format 1, which did not keep them.
 */
public record Spread(
    double mean1, double mean0, double variance1, double variance0, double covariance)
    implements Serializable {
  /** Halfway between the arms' means. */
  public double middle() {
    return (mean1 + mean0) / 2;
  }
}
