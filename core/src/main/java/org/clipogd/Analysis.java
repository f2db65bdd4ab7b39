package org.clipogd;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What one experiment says of the effect. The result to report is {@link #effect}, with its
 * interval and p-value; {@link #estimate} and its three intervals are the paper's. They hold only
 * if every probability was set before its unit's outcome was seen, and except under {@code means}
 * lay strictly between 0 and 1. What is undefined is NaN, and the {@link #warnings} say why.
 *
 * <p>{@link Observations} analyzes counts, repeated units and groups.
 *
 * <p>Analyses are immutable, and only this library implements them.
 */
public interface Analysis {

  /**
   * Analyzes the log of a finished experiment: its result by {@code hajek}, and the paper's
   * intervals by {@code ht}.
   *
   * @param p each round's probability of treatment
   * @param z whether each round's unit was treated
   * @param y each round's outcome
   * @param confidence the level of the intervals, such as 0.95
   * @throws IllegalArgumentException naming the first value that no experiment could have made
   */
  static Analysis of(double[] p, boolean[] z, double[] y, double confidence) {
    return Observations.of(z, y).withProbabilities(p).analyze(confidence);
  }

  /**
   * Analyzes such a log with this estimator. Under {@code aipw} and {@code stabilized} its rounds
   * must be in order.
   */
  static Analysis of(double[] p, boolean[] z, double[] y, double confidence, Estimator estimator) {
    return of(p, z, y, List.of(), confidence, estimator);
  }

  /**
   * Analyzes such a log of units with covariates. {@code ols} uses them, and so does {@code ridge},
   * which needs the rounds in order.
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
    Observations log = Observations.of(z, y).withProbabilities(p);
    int number = 0;
    for (double[] values : Objects.requireNonNull(covariates, "covariates")) {
      log = log.withCovariate("x" + ++number, values);
    }
    return log.analyze(confidence, estimator);
  }

  /**
   * Returns the estimate to report. It is by the estimator that was asked for; else by {@code ols}
   * if there are covariates, and else by {@code hajek}.
   */
  double effect();

  /** Returns the effect's standard error. */
  double effectStandardError();

  /**
   * Returns the effect's interval: Student's, Newcombe's or the robust one, as {@link #method}
   * says. For a one-sided test at the confidence 1 − a, it has both limits at 1 − 2a.
   */
  Interval effectInterval();

  /**
   * Returns the p-value: one less the confidence at which the test first shows its alternative. A
   * test with several looks has none.
   */
  double pValue();

  /**
   * Returns what the test concludes. With no look it has ended, so it is never futile and never
   * goes on.
   */
  Verdict verdict();

  /**
   * Returns the bound for efficacy of {@linkplain Observations#analyzeLook a look}: the normal
   * quantile of its interval's level. It is infinite where it is too early to stop, and NaN for no
   * look.
   */
  double bound();

  /**
   * Returns the Z below which a look is {@linkplain Stopping#withFutility futile}, or NaN if it
   * cannot be.
   */
  double futilityBound();

  /**
   * Returns the chance that the test shows its alternative by the end, at a look before that; and
   * else NaN.
   */
  double predictivePower();

  /**
   * Returns the units whose outcomes are {@linkplain Observations#withPending pending}. Nothing
   * else counts them.
   */
  long pending();

  /** Returns whether it is a look that shows the alternative, so that the experiment may stop. */
  boolean stops();

  /** Returns the effect's estimator and interval, in a few words. */
  String method();

  /**
   * Returns the treated arm's mean: plain under {@code means}, adjusted under {@code ols}, and else
   * weighted.
   */
  double treatedMean();

  /** Returns the control arm's mean, likewise. */
  double controlMean();

  /** Returns what those means are: {@code "plain"}, {@code "weighted"} or {@code "adjusted"}. */
  String kindOfMeans();

  /** Returns the ratio of those means less 1, if the controls' is four standard errors above 0. */
  double lift();

  /** Returns the lift's interval, by Fieller's method. */
  Interval liftInterval();

  /**
   * Returns the analysis of each group that has units, by its name, under the effect's estimator.
   */
  Map<String, Analysis> groups();

  /** Returns what a reader must know before trusting the result. */
  List<String> warnings();

  /** Returns the same warnings with their codes. */
  List<Message> messages();

  /** Returns the number of treated units. */
  long treatedRounds();

  /** Returns the estimator of {@link #estimate} as it was written, or {@code ht} if none was. */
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

  /** Returns Hájek's estimate, whatever the estimator. It is NaN if a probability was 0 or 1. */
  double hajekEstimate();

  /** Returns the robust interval around Hájek's estimate. */
  Interval hajekInterval();

  /** Returns by how many standard errors the treated units exceed what the probabilities imply. */
  double assignmentMismatch();
}
