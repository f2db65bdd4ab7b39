package org.clipogd.internal.estimator;

import org.clipogd.internal.graph.Value;

/**
 * A round once its coin has fallen.
 *
 * @param t the round's number
 * @param p the probability by which the outcome is weighted
 * @param treated a comparison that holds if the unit is treated
 * @param y1 the outcome under treatment, of which a design may learn only if the unit is treated
 * @param y0 the outcome under control, likewise
 * @param isFixed whether p is the same in every round
 */
public record AssignedRound(
    Value t, Value p, Value treated, Value y1, Value y0, Division division, boolean isFixed) {
  /** A chance below this leaves the other arm's at exactly 1. No clip of ours comes so close. */
  private static final double NEGLIGIBLE = 0x1p-60;

  /** How the weights are computed. The last two have the same bits where both apply. */
  public enum Division {
    /** Divides by each arm's own probability, which is right at 0 and 1 too. */
    BY_ARM,
    /** Once for both arms and the cost, where p is strictly between 0 and 1. */
    ONCE,
    /** Once, with a guard for 0 and 1. */
    ONCE_GUARDED
  }

  /** The arm, as 1 or 0. */
  public Value z() {
    return treated.select(1, 0);
  }

  /** The outcome that is shown. */
  public Value y() {
    return treated.select(y1, y0);
  }

  /** 1/(p·(p − 1)). */
  Value inverse() {
    return p.times(p.minus(1)).inverse();
  }

  /** x/p if the unit is treated, and otherwise x/(p − 1). */
  public Value weighted(Value x) {
    if (division == Division.BY_ARM) {
      return x.over(treated.select(p, p.minus(1)));
    }
    Value other = treated.select(p.minus(1), p);
    Value weighted = x.times(other).times(inverse());
    return division == Division.ONCE
        ? weighted
        : other.abs().isLess(NEGLIGIBLE).select(treated.select(x, x.negated()), weighted);
  }

  /** 1 over the probability of the arm that was played. */
  Value weight() {
    return weighted(p.graph().constant(1)).abs();
  }
}
