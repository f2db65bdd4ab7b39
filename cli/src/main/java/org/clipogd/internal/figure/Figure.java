package org.clipogd.internal.figure;

import java.util.List;
import java.util.function.Predicate;

/**
 * A figure, described apart from how it is drawn.
 *
 * @param name the stem of its files. Figures of one name are drawn as the panels of one.
 */
public record Figure(
    String name, String title, String caption, Axis x, Axis y, List<Curve> curves, Panel panel) {
  /**
   * What tells a panel from the others.
   *
   * @param population the one that it is of, or "" if it is not of one alone
   */
  public record Panel(String title, String population) {}

  /** Makes a figure that has no other panels. */
  public Figure(String name, String title, String caption, Axis x, Axis y, List<Curve> curves) {
    this(name, title, caption, x, y, curves, new Panel("", ""));
  }

  public Figure in(Panel other) {
    return new Figure(name, title, caption, x, y, curves, other);
  }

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
        ? new Figure(name, title, (caption + " " + sentence).strip(), x, y, curves, panel)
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
    return new Figure(name, other, caption, x, y, curves, panel);
  }

  /** Whether there is anything to draw. */
  public boolean hasPoints() {
    return curves.stream().anyMatch(curve -> !curve.shown().isEmpty());
  }
}
