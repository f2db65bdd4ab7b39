package org.clipogd;

import java.util.List;
import java.util.Optional;

/**
 * One design at one horizon. The simulated measures come from {@link #get}; the other numbers are
 * exact properties of the population's first {@link #rounds} units. Under {@code aipw} and {@code
 * hajek} those are taken about each arm's mean, and under {@code ridge} about its least-squares
 * fit. What is undefined is NaN.
 *
 * <p>Rows are immutable, and equal when their values are. Only this library implements them.
 */
public interface Row extends GridPoint {
  @Override
  String design();

  @Override
  String estimator();

  /** Returns the horizon T. */
  long rounds();

  /** Returns the number of replications behind the measures. */
  long replications();

  /**
   * Returns how many of them are independent: all, or the draws of a {@linkplain Population#redrawn
   * redrawn} population. A share of 0 or 1 has no standard error, and this bounds it instead.
   */
  long independentReplications();

  /** Returns the number of replications in which some probability was 0 or 1. */
  long positivityViolations();

  /** Returns whether the study asked for a precision, and this row hit the cap first. */
  boolean missedPrecision();

  /** Returns a simulated measure with its standard error. */
  Estimate get(Measure measure);

  /**
   * Returns T times the variance: {@link Measure#NORMALIZED_VARIANCE}, or the empirical one where
   * that is missing.
   */
  Estimate variance();

  /**
   * Returns each group's Neyman regret, and last everyone's. It is empty without groups, and under
   * any estimator but {@code ht}.
   */
  List<GroupRegret> groups();

  /**
   * Returns the largest of those regrets, with that group's standard error. It is missing where
   * there are none.
   */
  Estimate multigroupRegret();

  /**
   * Returns what the design's formula and the study's measures report: by name, and then by round.
   */
  List<Reported> reports();

  /**
   * Returns how its runs ended, if the study {@linkplain Study#withStopping looks at them} or
   * {@linkplain Study#withAlternative tests them}.
   */
  Optional<OperatingCharacteristics> operatingCharacteristics();

  /** Returns the part of those that tells of efficacy. */
  Optional<Stops> stops();

  /** Returns the average treatment effect. */
  double ate();

  /** Returns the root mean square of the outcomes under treatment. */
  double s1();

  /** Returns the root mean square of the outcomes under control. */
  double s0();

  /** Returns the uncentred correlation of the two outcomes. */
  double correlation();

  /** Returns the fixed probability of least variance. */
  double neymanProbability();

  /** Returns T times the variance at that probability. */
  double neymanNormalizedVariance();

  /** Returns T times the variance under a fair coin. */
  double bernoulliNormalizedVariance();

  /** Returns the step of {@code clip-ogd} with the least regret at large T, by an approximation. */
  double suggestedStep();

  /** Returns the Neyman regret of plain {@code clip-ogd} by the same approximation. */
  double predictedRegret();
}
