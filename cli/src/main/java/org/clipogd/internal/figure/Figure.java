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

  /** This figure with one more sentence in its caption, if a curve that it draws is so. */
  public Figure saying(Predicate<Curve> isSo, String sentence) {
    return curves.stream().anyMatch(curve -> !curve.shown().isEmpty() && isSo.test(curve))
        ? new Figure(name, title, (caption + " " + sentence).strip(), x, y, curves)
        : this;
  }

  /** This figure with its caption saying what any bands mean. */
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
