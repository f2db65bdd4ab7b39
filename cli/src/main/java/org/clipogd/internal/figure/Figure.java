package org.clipogd.internal.figure;

import java.util.List;
import java.util.function.Predicate;

/**
 * A figure, described apart from how it is drawn.
 *
 * @param name the stem of its files
 */
public record Figure(
    String name, String title, String caption, Axis x, Axis y, List<Curve> curves) {

  /** The label and the scale of an axis. */
  public record Axis(String label, boolean isLogarithmic) {
    public static Axis linear(String label) {
      return new Axis(label, false);
    }

    public static Axis logarithmic(String label) {
      return new Axis(label, true);
    }
  }

  /** Adds a sentence to the caption if any curve passes a test. */
  public Figure saying(Predicate<Curve> isSo, String sentence) {
    return curves.stream().anyMatch(curve -> !curve.shown().isEmpty() && isSo.test(curve))
        ? new Figure(name, title, (caption + " " + sentence).strip(), x, y, curves)
        : this;
  }

  /** Adds to the caption what the bands mean, if any are drawn. */
  public Figure explainingBands() {
    return saying(
            curve -> curve.style() == Curve.Style.MEASURED && !curve.band().isEmpty(),
            "Bands are ± 1.96 Monte Carlo standard errors, and may be thinner than their line.")
        .saying(
            curve -> curve.style() == Curve.Style.PATH && !curve.band().isEmpty(),
            "Bands are ± 1 standard deviation of a single replication, and no error of the mean.");
  }

  public Figure titled(String other) {
    return new Figure(name, other, caption, x, y, curves);
  }

  /** Whether there is anything to draw. */
  public boolean hasPoints() {
    return curves.stream().anyMatch(curve -> !curve.shown().isEmpty());
  }
}
