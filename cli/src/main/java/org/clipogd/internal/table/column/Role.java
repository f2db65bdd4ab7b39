package org.clipogd.internal.table.column;

/** What a command uses a column for. */
public enum Role {
  TREATED_OUTCOME,
  CONTROL_OUTCOME,
  PROBABILITY,
  ARM,
  OUTCOME,
  COUNT,
  TRIALS,
  DENOMINATOR,
  UNIT,
  /** The rows with one value have one probability. */
  STRATUM,
  COVARIATE,
  GROUP,
  /** The column is carried into the output. */
  KEPT,
  /** The column has no role. It is read because its name suggests that it should have had one. */
  UNUSED;

  /** How its cells are read, as a rule. */
  public CellType type() {
    return switch (this) {
      case PROBABILITY -> CellType.SHARES;
      case COUNT, TRIALS -> CellType.COUNTS;
      case COVARIATE -> CellType.NUMBERS_OR_DATES;
      case ARM, UNIT, STRATUM, GROUP -> CellType.LABELS;
      case KEPT -> CellType.VERBATIM;
      default -> CellType.NUMBERS;
    };
  }

  /** Whether yes and no may stand for 1 and 0. */
  public boolean takesWords() {
    return this == TREATED_OUTCOME
        || this == CONTROL_OUTCOME
        || this == OUTCOME
        || this == COVARIATE;
  }

  /** Whether it is known of a unit before the unit is assigned. */
  public boolean isFeature() {
    return this == COVARIATE || this == GROUP;
  }

  /** Whether a column may serve as this beside another use. */
  public boolean isShared() {
    return this == GROUP || this == KEPT || this == STRATUM;
  }
}
