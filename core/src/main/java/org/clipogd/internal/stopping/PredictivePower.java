package org.clipogd.internal.stopping;

import org.clipogd.internal.math.Normal;

/**
 * The chance that a test ends with the alternative shown, given its Z so far and a flat prior
 * (Spiegelhalter, Freedman and Blackburn, 1986).
 *
 * @param share of the planned units that are in, below 1
 * @param criticalValue what Z must pass in a test with no looks
 */
public record PredictivePower(double share, double criticalValue) {
  /** Returns it at a Z that is signed so that the side sought is positive. */
  public double at(double z) {
    return Double.isNaN(z)
        ? z
        : Normal.probabilityBelow((z - criticalValue * Math.sqrt(share)) / Math.sqrt(1 - share));
  }

  /** The Z at which it has this value. */
  public double bound(double power) {
    return criticalValue * Math.sqrt(share) + Normal.quantile(power) * Math.sqrt(1 - share);
  }
}
