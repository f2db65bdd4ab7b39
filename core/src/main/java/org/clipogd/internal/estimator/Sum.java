package org.clipogd.internal.estimator;

/** What is added up over a replication's rounds. An estimator may have further sums after these. */
public enum Sum {
  /** Σ τ̂_t. */
  TERMS,
  /** Σ τ̂_t². */
  SQUARED_TERMS,
  /** Σ e²/P over the treated rounds, where e is the outcome less its prediction. */
  TREATED,
  /** Σ e²/(P − 1) over the control rounds, which is negative. */
  CONTROL,
  /** The sum of each round's cost, which needs both outcomes. */
  COST,
  /** Σ P_t·τ_t, the expected outcome above that of always choosing control. */
  GAIN,
  /** This sum is above 0 if some P_t was 0 or 1. */
  VIOLATIONS;

  public static final int COUNT = values().length;

  /** Returns the sum's place in a replication's state. */
  @SuppressWarnings("EnumOrdinal") // Checkpoints fix this order.
  public int slot() {
    return ordinal();
  }
}
