package org.clipogd.internal.analysis;

import org.clipogd.Interval;
import org.clipogd.internal.estimator.Contrast;

/**
 * The lifts L at which the interval for m₁ − (1 + L)·m₀ holds 0 (Fieller, 1954). So they include 0
 * just when the effect's interval does. That interval's squared reach is {@code constant +
 * 2·linear·L + quadratic·L²}.
 */
record Fieller(Contrast arms, double constant, double linear, double quadratic) {
  Interval interval() {
    return new Interval(lower(), upper());
  }

  double lower() {
    double difference = arms.difference();
    return curvature() > 0
        ? (middle() - root()) / curvature()
        : (difference * difference - constant) / (middle() + root());
  }

  /** There is no upper limit where the controls' mean may be 0 at this level. */
  double upper() {
    return curvature() <= 0 && !Double.isNaN(lower())
        ? Double.POSITIVE_INFINITY
        : (middle() + root()) / curvature();
  }

  private double curvature() {
    return arms.control().mean() * arms.control().mean() - quadratic;
  }

  private double middle() {
    return arms.difference() * arms.control().mean() + linear;
  }

  /** The root of the discriminant, with the terms that cancel taken out. */
  private double root() {
    double difference = arms.difference();
    return Math.sqrt(
        linear * (2 * difference * arms.control().mean() + linear)
            + curvature() * constant
            + quadratic * difference * difference);
  }
}
