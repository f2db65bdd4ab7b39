package org.clipogd.internal.table.column;

/** How a file's cells become a {@link Column}. */
public enum CellType {
  /** Numbers, which may have one currency sign or %. */
  NUMBERS,
  /** Numbers that should be whole. */
  COUNTS,
  /** Numbers, or fractions such as 2/3. */
  SHARES,
  /** Numbers, or dates as their number of days. */
  NUMBERS_OR_DATES,
  /** Text, in which equal cells have one code. */
  LABELS,
  /** Text as it was written, but for the marks in a column of numbers. */
  VERBATIM,
  /** A number for each text, all but surely its own. It tells of repeats with no text kept. */
  FINGERPRINTS;

  public boolean isNumeric() {
    return this == NUMBERS || this == COUNTS || this == SHARES || this == NUMBERS_OR_DATES;
  }
}
