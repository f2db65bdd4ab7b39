package org.clipogd;

import java.util.Map;

/** What a row of a result was played with. In a {@link Sweep} it tells the rows apart. */
public interface GridPoint {
  /** Returns the design as it was written, with any swept parameters. */
  String design();

  /** Returns the estimator likewise. */
  String estimator();

  /** Returns a generated population likewise, or "" for one that comes from data. */
  String population();

  /**
   * Returns the swept parameters under the names of their fields, such as {@code design_step},
   * {@code estimator_start}, {@code population_mean1} or {@code measure_level}. Each is a {@link
   * Double}, or a {@link String} for a word or a fraction.
   */
  Map<String, Object> parameters();
}
