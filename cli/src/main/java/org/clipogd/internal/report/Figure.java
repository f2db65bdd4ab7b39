package org.clipogd.internal.report;

import java.util.List;

/**
 * A figure, described apart from how it is drawn.
 *
 * @param name the stem of its files
 */
record Figure(String name, String title, String caption, Axis x, Axis y, List<Curve> curves) {

  /** What every caption says of the bands. */
  static final String BANDS =
      " Bands are ± 1.96 Monte Carlo standard errors; many are thinner than their line.";

  record Axis(String label, boolean isLogarithmic) {
    static Axis linear(String label) {
      return new Axis(label, false);
    }

    static Axis logarithmic(String label) {
      return new Axis(label, true);
    }
  }

  /** Whether there is anything to draw. */
  boolean hasPoints() {
    return curves.stream().anyMatch(curve -> !curve.shown().isEmpty());
  }
}
