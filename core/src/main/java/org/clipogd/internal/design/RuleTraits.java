package org.clipogd.internal.design;

import java.io.Serializable;
import org.clipogd.internal.input.Limits;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a rule beside its statement.
 *
 * @param fixedProbability that of every round, or NaN if it adapts. It picks the variance bound.
 * @param flipsEveryRound whether each round is its own flip at P_t, as the variance identity needs
 * @param needsUnitOutcomes whether it is meant for outcomes in [0, 1]
 * @param descent its steps, if it is a gradient design
 */
public record RuleTraits(
    ProbabilityRange range,
    double fixedProbability,
    boolean flipsEveryRound,
    boolean needsUnitOutcomes,
    @Nullable GradientSteps descent)
    implements Serializable {
  /** The traits of a design that may do anything. */
  static final RuleTraits UNKNOWN =
      new RuleTraits(ProbabilityRange.UNKNOWN, Double.NaN, true, false, null);

  static final RuleTraits CLOSED =
      new RuleTraits(ProbabilityRange.CLOSED, Double.NaN, true, false, null);
  static final RuleTraits INTERIOR =
      new RuleTraits(ProbabilityRange.INTERIOR, Double.NaN, true, false, null);

  /** Returns these traits with what a formula shows of itself. */
  RuleTraits with(double fixed, @Nullable GradientSteps steps) {
    return new RuleTraits(range, fixed, flipsEveryRound, needsUnitOutcomes, steps);
  }

  /**
   * Returns the traits of a rule whose lanes do nothing but flip and add up. A fixed probability
   * then settles its range, which also vouches for every clip and selection that is computed.
   */
  RuleTraits withNoOwnWork() {
    // Above this, no weighted outcome overflows.
    return fixedProbability > 1 / Limits.OUTCOME && fixedProbability < 1
        ? new RuleTraits(
            ProbabilityRange.INTERIOR,
            fixedProbability,
            flipsEveryRound,
            needsUnitOutcomes,
            descent)
        : this;
  }
}
