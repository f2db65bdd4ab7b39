package org.clipogd.internal.design;

/** Where a design's probability is known to lie. What is known need not be checked in the lanes. */
public enum ProbabilityRange {
  /**
   * Strictly between 0 and 1. Also, each of its clips has a number and positive bounds in order,
   * each maximum with a positive constant has a number, and its arm selects only among finite
   * values.
   */
  INTERIOR,
  /** The probability lies in [0, 1]. */
  CLOSED,
  /** Anywhere, NaN included. */
  UNKNOWN
}
