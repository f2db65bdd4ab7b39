package org.clipogd;

import java.util.List;

/**
 * The units that one design needs under one estimator. If it needs more than the plan's most, or
 * the effect is 0, the estimates are missing and a warning says why.
 *
 * <p>Rows are immutable, and equal when their values are. Only this library implements them.
 */
public interface PlanRow {
  /** Returns the design as it was written. */
  String design();

  /** Returns the estimator as it was written. */
  String estimator();

  /** Returns the effect that the experiment is to detect. */
  double ate();

  /** Returns the units in both arms together: a whole number. */
  Estimate rounds();

  /** Returns the share of robust intervals that exclude 0 at that size. */
  Estimate power();

  /** Returns the share that hold the effect. */
  Estimate coverage();

  /** Returns the share of the units that are treated. */
  Estimate treatedShare();

  /** Returns 1 less this row's units over those of the plan's first row. */
  Estimate saving();

  /** Returns the replications behind these estimates. */
  long replications();

  /** Returns the power at each size that was simulated, shortest first. */
  List<PowerPoint> curve();

  /**
   * Returns what the design's formula and the plan's measures report, at the simulated size just
   * above {@link #rounds}.
   */
  List<Reported> reports();
}
