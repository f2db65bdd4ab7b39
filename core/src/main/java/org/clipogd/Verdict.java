package org.clipogd;

/** What a test concludes from the units so far. */
public enum Verdict {
  /** The effect is shown to be above 0, or above minus the margin. */
  HIGHER,
  /** The effect is shown to be below 0, or below the margin. */
  LOWER,
  /** The test is unlikely to show the alternative by its end, and may stop. */
  FUTILE,
  /** The test has ended, and has not shown the alternative. */
  INCONCLUSIVE,
  /** The test goes on. */
  CONTINUE;

  /** Returns whether the alternative is shown. */
  public boolean isShown() {
    return this == HIGHER || this == LOWER;
  }
}
