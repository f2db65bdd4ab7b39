package org.clipogd.internal.stopping;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.clipogd.internal.math.Normal;
import org.clipogd.internal.math.PortableMath;

/**
 * The paths of a Brownian motion that have not stopped, carried from look to look on a grid
 * (Armitage, McPherson and Rowe, 1969). Z is its place over the root of its time. Not thread-safe.
 */
public final class BrownianGrid {
  /** No Z beyond this has a mass that shows beside the rest. */
  static final double FARTHEST = 9;

  /**
   * The farthest that any path that matters goes, and the grid's spacing, in standard deviations of
   * a step.
   */
  private static final double REACH = 12;

  private static final double SPACING = 1 / 8.0;

  private static final int MOST_INTERVALS = 4000;

  private final double[] times;
  private int look;

  /** The places at the last look, and their masses by Simpson's rule. */
  private double[] places = {0};

  private double[] masses = {1};

  /** Starts a grid that is about to reach the first of some rising times. */
  public BrownianGrid(double[] times) {
    this.times = times;
  }

  /** The chance that a path comes to this look, with a Z between two values. */
  public double chance(double from, double to) {
    return from < to ? sum((mean, sd) -> between((from - mean) / sd, (to - mean) / sd)) : 0;
  }

  /** The sum of Z over those paths, each by its chance. */
  public double moment(double from, double to) {
    return from < to
        ? sum(
            (mean, sd) -> {
              double low = (from - mean) / sd;
              double high = (to - mean) / sd;
              return mean * between(low, high) + sd * (Normal.density(low) - Normal.density(high));
            })
        : 0;
  }

  /**
   * Sums over the paths a function of the mean and the standard deviation of their Z at this look.
   */
  private double sum(DoubleBinaryOperator ofPath) {
    double root = Math.sqrt(times[look]);
    double sd = step(look) / root;
    double sum = 0;
    for (int i = 0; i < places.length; i++) {
      sum += masses[i] * ofPath.applyAsDouble(places[i] / root, sd);
    }
    return sum;
  }

  private static double between(double low, double high) {
    return low > 0 ? above(low) - above(high) : above(-high) - above(-low);
  }

  private static double above(double z) {
    return Math.abs(z) > REACH ? (z > 0 ? 0 : 1) : Normal.probabilityBelow(-z);
  }

  /**
   * Lets some paths go on to the next look, if there is one.
   *
   * @param limits the two ends of each stretch of Z in which they do
   */
  public void pass(double... limits) {
    if (look + 1 == times.length) {
      return;
    }
    DoubleStream.Builder nextPlaces = DoubleStream.builder();
    DoubleStream.Builder nextMasses = DoubleStream.builder();
    double root = Math.sqrt(times[look]);
    double finest = SPACING * Math.min(step(look), step(look + 1));
    for (int end = 0; end < limits.length; end += 2) {
      double low = Math.max(limits[end], -FARTHEST) * root;
      double width = Math.max(0, Math.min(limits[end + 1], FARTHEST) * root - low);
      int intervals =
          2 * (int) Math.min(Math.max(1, Math.ceil(width / finest / 2)), MOST_INTERVALS / 2.0);
      double spacing = width / intervals;
      for (int i = 0; i <= intervals; i++) {
        double place = low + i * spacing;
        nextPlaces.add(place);
        nextMasses.add(
            density(place) * spacing / 3 * (i == 0 || i == intervals ? 1 : 2 + 2 * (i % 2)));
      }
    }
    places = nextPlaces.build().toArray();
    masses = nextMasses.build().toArray();
    look++;
  }

  private double density(double place) {
    double sd = step(look);
    double sum = 0;
    for (int i = 0; i < places.length; i++) {
      double z = (place - places[i]) / sd;
      if (Math.abs(z) < REACH) {
        sum += masses[i] * PortableMath.exp(-z * z / 2);
      }
    }
    return sum * Normal.density(0) / sd;
  }

  /** The standard deviation of the step to a look. */
  private double step(int to) {
    return Math.sqrt(times[to] - (to == 0 ? 0 : times[to - 1]));
  }
}
