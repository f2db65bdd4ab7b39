package org.clipogd.internal.figure;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.clipogd.Estimate;

/**
 * One series of a figure.
 *
 * @param label its name in the legend, or "" to leave it out
 */
public record Curve(String label, Pen pen, Style style, List<Point> points) {

  /** More points would not show, and 100,000 would make a file that no browser opens. */
  private static final int MOST_POINTS = 500;

  /** How the points are drawn. */
  public enum Style {
    /** A line through markers, in a band of ± 1.96 standard errors. */
    MEASURED(1.96),
    /** A line with no markers, in a band of ± 1 times what its points have for an error. */
    PATH(1),
    /** A plain line: an exact curve. */
    SOLID(0),
    /** A dashed line: a fit or a target. */
    DASHED(0),
    /** A dotted line: a prediction. */
    DOTTED(0),
    /** Rings, with no line: an answer. */
    MARKED(0),

    /** The outline of a filled shape. */
    FILLED(0);

    /** How far its band reaches on each side, in its points' errors. */
    final double band;

    Style(double band) {
      this.band = band;
    }
  }

  /**
   * A colour and a marker, so that series can be told apart in grey too.
   *
   * @param label what it stands for
   * @param scale if it belongs to an ordered scale, how the labels of that scale begin, such as
   *     "clip-ogd, step"; or else ""
   */
  public record Pen(int rgb, int marker, String label, String scale) {
    public static final Pen NEUTRAL = new Pen(0x444444, 0, "", "");
  }

  /** A value with its standard error, which is NaN where the value is exact. */
  public record Point(double x, Estimate y) {
    public static Point exact(double x, double y) {
      return new Point(x, new Estimate(y, Double.NaN));
    }
  }

  /** The points that have a value. The others leave gaps. */
  public List<Point> shown() {
    return points.stream().filter(point -> !point.y().isMissing()).toList();
  }

  /** The outline of its band, or nothing if it has none. */
  List<Point> band() {
    Deque<Point> outline = new ArrayDeque<>();
    for (Point point : shown()) {
      double reach = style.band * point.y().standardError();
      Point upper = Point.exact(point.x(), point.y().value() + reach);
      Point lower = Point.exact(point.x(), point.y().value() - reach);
      if (reach >= 0 && !upper.y().isMissing() && !lower.y().isMissing()) {
        outline.addLast(upper);
        outline.addFirst(lower);
      }
    }
    boolean hasWidth =
        shown().stream().anyMatch(point -> style.band * point.y().standardError() > 0);
    return hasWidth && outline.size() > 2 ? List.copyOf(outline) : List.of();
  }

  /** Evenly spaced items, and the last, where there are more than a curve can show. */
  public static <T> List<T> thinned(List<T> all) {
    int stride = 1 + (all.size() - 1) / MOST_POINTS;
    return IntStream.range(0, all.size())
        .filter(i -> i % stride == 0 || i == all.size() - 1)
        .mapToObj(all::get)
        .toList();
  }
}
