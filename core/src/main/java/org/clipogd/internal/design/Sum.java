package org.clipogd.internal.design;

/** What a simulation adds up over a replication's rounds. Each has the slot of its ordinal. */
public enum Sum {
  /** Σ τ̂_t. */
  TERMS,
  /** Σ τ̂_t². */
  SQUARED_TERMS,
  /** Σ Y·τ̂_t over the treated rounds. */
  TREATED,
  /** Σ Y·τ̂_t over the control rounds, which is negative. */
  CONTROL,
  /** Σ f_t(P_t). */
  COST,
  /** Σ P_t·τ_t. */
  GAIN,
  /** Above 0 if some P_t was 0 or 1. See {@link Positivity}. */
  VIOLATIONS;

  public static final int COUNT = values().length;

  /** Its place in a replication's state. */
  @SuppressWarnings("EnumOrdinal") // Checkpoints fix this order.
  public int slot() {
    return ordinal();
  }
}
