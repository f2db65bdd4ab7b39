package org.clipogd;

import java.util.List;
import java.util.Objects;
import org.clipogd.internal.analysis.Log;
import org.clipogd.internal.analysis.LogColumns;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.population.Features;

/**
 * The effect estimate and confidence intervals of one experiment. They hold only if every
 * probability lay strictly between 0 and 1 and was set before its unit's outcome was seen.
 *
 * <p>Analyses are immutable, and only this library implements them.
 */
public interface Analysis {

  /**
   * Analyzes the log of a finished experiment, with the Horvitz–Thompson estimator.
   *
   * @param p each round's probability of treatment
   * @param z whether each round's unit was treated
   * @param y each round's outcome
   * @param confidence the level of the intervals, such as 0.95
   * @throws IllegalArgumentException naming the first value that no experiment could have made
   */
  static Analysis of(double[] p, boolean[] z, double[] y, double confidence) {
    return of(p, z, y, confidence, Estimator.of("ht"));
  }

  /** Analyzes such a log with this estimator. Under {@code aipw} its rounds must be in order. */
  static Analysis of(double[] p, boolean[] z, double[] y, double confidence, Estimator estimator) {
    return of(p, z, y, List.of(), confidence, estimator);
  }

  /**
   * Analyzes such a log, in order, of units with covariates. {@code ridge} uses them.
   *
   * @param covariates up to eight, each with a value for every round
   */
  static Analysis of(
      double[] p,
      boolean[] z,
      double[] y,
      List<double[]> covariates,
      double confidence,
      Estimator estimator) {
    LogColumns columns =
        new LogColumns(
            Objects.requireNonNull(p, "p"),
            Doubles.of(Objects.requireNonNull(z, "z")),
            Objects.requireNonNull(y, "y"),
            Features.numbered(Objects.requireNonNull(covariates, "covariates").size(), 0),
            List.copyOf(covariates));
    return Log.of(columns, Objects.requireNonNull(estimator, "estimator").named)
        .analyze(confidence);
  }

  /** Returns the estimator as it was written. */
  String estimator();

  /** Returns the number of rounds. */
  long rounds();

  /** Returns the level of the intervals. */
  double confidence();

  /** Returns the estimate of the average treatment effect. */
  double estimate();

  /** Returns the estimated bound on the estimate's variance. */
  double varianceBound();

  /** Returns whether the probability never changed, so that the bound is a fixed design's. */
  boolean hasFixedProbability();

  /** Returns the widest interval. It needs a good variance bound, but no normality. */
  Interval chebyshevInterval();

  /** Returns the interval for a fixed design, or an adaptive one that has converged. */
  Interval normalInterval();

  /** Returns the interval that also holds before an adaptive design has converged. */
  Interval robustInterval();
}
