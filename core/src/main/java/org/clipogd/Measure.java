package org.clipogd;

import java.util.Locale;

/**
 * What a simulation estimates of a design. Only the measures named "normalized" are multiplied by
 * the horizon T. Later releases may add more.
 */
public enum Measure {
  /** The mean of the effect estimate. */
  MEAN_ESTIMATE,
  /** The mean estimate less the true effect. */
  BIAS,
  /** The mean squared distance of the estimate from the true effect. */
  MEAN_SQUARED_ERROR,
  /**
   * T times the estimate's variance, from the cost of the probabilities played. It is far more
   * precise than the empirical one, and missing if a probability was ever 0 or 1.
   */
  NORMALIZED_VARIANCE,
  /** T times the sample variance of the estimates. */
  EMPIRICAL_NORMALIZED_VARIANCE,
  /** The total cost above that of the best fixed probability. It can be negative. */
  NEYMAN_REGRET,
  /** The variance above the Neyman design's, as a share of the latter. */
  NEYMAN_RATIO,
  /** The total outcome of the better arm, less the expected total under the design. */
  OUTCOME_REGRET,
  /** T times the estimated variance bound, on which the Chebyshev and Normal intervals rest. */
  NORMALIZED_VARIANCE_BOUND,
  /** The Chebyshev interval's full width. */
  CHEBYSHEV_WIDTH,
  /** The share of Chebyshev intervals that hold the true effect. */
  CHEBYSHEV_COVERAGE,
  /** The share of Chebyshev intervals that exclude 0. */
  CHEBYSHEV_POWER,
  /** The Normal interval's full width. */
  NORMAL_WIDTH,
  /** The share of Normal intervals that hold the true effect. */
  NORMAL_COVERAGE,
  /** The share of Normal intervals that exclude 0. */
  NORMAL_POWER,
  /** The robust interval's full width. */
  ROBUST_WIDTH,
  /** The share of robust intervals that hold the true effect. */
  ROBUST_COVERAGE,
  /** The share of robust intervals that exclude 0. */
  ROBUST_POWER;

  /** Returns the name of its field in JSON and CSV. */
  public String field() {
    return name().toLowerCase(Locale.ROOT);
  }
}
