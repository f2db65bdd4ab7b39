package org.clipogd;

import java.util.List;
import java.util.Optional;

/**
 * The units that one design needs under one estimator. If it needs more than the plan's most, or
 * the effect is 0 or on the wrong side, the estimates are missing and a warning says why.
 *
 * <p>Rows are immutable, and equal when their values are. Only this library implements them.
 */
public interface PlanRow extends GridPoint {
  @Override
  String design();

  @Override
  String estimator();

  /** Returns how the size was found: {@code "count"} or {@code "large-sample"}. */
  String method();

  /** Returns the effect that the experiment is to detect. */
  double ate();

  /** Returns the units in both arms together: a whole number. */
  Estimate rounds();

  /** Returns how many of them are treated, on average: a whole number. */
  Estimate treatedUnits();

  /** Returns the rest. */
  Estimate controlUnits();

  /** Returns the share of experiments of that size that show the alternative. */
  Estimate power();

  /**
   * Returns the effect against which a {@linkplain Plan#withRounds given size} has the power that
   * was asked for. It is missing where no size is given.
   */
  Estimate detectableEffect();

  /** Returns that effect over the controls' mean, if that is above 0. */
  Estimate detectableLift();

  /**
   * Returns the share that show it on the same units with no effect. It is missing with a margin,
   * and in a large-sample row with no looks.
   */
  Estimate falsePositiveRate();

  /**
   * Returns how experiments of that size end, if the plan {@linkplain Plan#withStopping has looks}
   * and an answer.
   */
  Optional<OperatingCharacteristics> operatingCharacteristics();

  /** Returns the part of those that tells of efficacy. */
  Optional<Stops> stops();

  /** Returns their mean units with no effect. It is missing without looks, and with a margin. */
  Estimate expectedRoundsWithoutEffect();

  /**
   * Returns the share of two-sided intervals that hold the effect; by the large-sample method, at
   * the longest size that it played in full.
   */
  Estimate coverage();

  /** Returns the share of the units that are treated. */
  Estimate treatedShare();

  /** Returns 1 less this row's units over those of the plan's first row. */
  Estimate saving();

  /** Returns the replications behind these estimates. */
  long replications();

  /**
   * Returns the fewest {@linkplain Row#independentReplications independent ones} behind a share.
   */
  long independentReplications();

  /** Returns the power at sizes around the answer, shortest first. */
  List<PowerPoint> curve();

  /**
   * Returns what the design's formula and the plan's measures report, at the simulated size just
   * above {@link #rounds}, or else at the longest.
   */
  List<Reported> reports();
}
