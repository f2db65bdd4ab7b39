package org.clipogd.internal.design;

import java.io.Serializable;

/**
 * A design with everything settled: its parameters and, where it needs one, its horizon.
 *
 * <p>Rules are values. Horizons whose rules are equal are prefixes of one run, and are played once.
 */
public interface Rule extends Serializable {

  /** The state of a new replication. Its number serves only to name it in an error. */
  Coin start(long replication);

  /** δ_t, for the rules that clip. It is the same in every replication, so it is computed once. */
  default double clip(long t) {
    return 0;
  }

  /** The step size that the rule uses while it plays round t, for the rules that take steps. */
  default double step(long t) {
    return 0;
  }

  /** The probability of every round, or NaN if it adapts. It picks the variance bound's formula. */
  default double fixedProbability() {
    return Double.NaN;
  }

  /** Whether each round is its own flip at P_t, which the variance identity needs. */
  default boolean flipsEveryRound() {
    return true;
  }

  /** max(δ, min(x, 1 − δ)). */
  static double clipped(double x, double delta) {
    return Math.max(delta, Math.min(x, 1 - delta));
  }
}
