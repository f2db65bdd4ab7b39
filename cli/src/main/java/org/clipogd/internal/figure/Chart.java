package org.clipogd.internal.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Lays a figure out as marks, for {@link Svg} and {@link Png}. XChart and its like would turn its
 * text into outlines, or cannot pass 0 on a logarithmic axis.
 */
public final class Chart {
  static final int WIDTH = 960;
  static final int HEIGHT = 540;

  private static final int PADDING = 14;
  private static final int GAP = 8;
  private static final int LINE = 20;
  private static final int SAMPLE = 34;
  private static final int LONGEST_LABEL = 44;

  /** A reader's font may be wider than Java's. */
  private static final double SPARE = 1.08;

  private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 16);
  private static final Font AXIS = new Font(Font.SANS_SERIF, Font.PLAIN, 15);
  private static final Font TICK = AXIS.deriveFont(14f);
  private static final Font LEGEND = AXIS.deriveFont(13f);
  private static final Color GRID = new Color(0xE6E6E6);

  private final List<Mark> marks = new ArrayList<>();
  private final AxisLayout x;
  private final AxisLayout y;
  private final Rectangle2D plot;

  private Chart(Figure figure) {
    List<Curve> curves =
        figure.curves().stream().filter(curve -> !curve.shown().isEmpty()).toList();
    List<Curve> named = curves.stream().filter(curve -> !curve.label().isEmpty()).toList();
    ToDoubleFunction<Curve.Point> height = point -> point.y().value();
    x = AxisLayout.of(figure.x(), values(curves, Curve::shown, Curve.Point::x), new double[0]);
    y =
        AxisLayout.of(
            figure.y(), values(curves, Curve::shown, height), values(curves, Curve::band, height));

    double left =
        PADDING + LINE + 2 * GAP + widest(y.ticks().stream().map(LogScale.Tick::label), TICK);
    double right =
        WIDTH - PADDING - SAMPLE - 3 * GAP - widest(named.stream().map(Chart::label), LEGEND);
    double top = PADDING + LINE + GAP;
    plot = new Rectangle2D.Double(left, top, right - left, HEIGHT - top - PADDING - 2 * LINE - GAP);

    addTitles(figure);
    addAxes();
    // Bands first, so that none covers a line.
    curves.stream()
        .filter(curve -> !curve.band().isEmpty())
        .forEach(curve -> marks.add(CurveStyles.band(curve, pixels(curve.band()))));
    curves.forEach(curve -> marks.addAll(CurveStyles.of(curve, pixels(curve.points()))));
    addLegend(named);
  }

  /** The marks of a figure that has points, from the back to the front. */
  public static List<Mark> of(Figure figure) {
    return List.copyOf(new Chart(figure).marks);
  }

  private static double[] values(
      List<Curve> curves,
      Function<Curve, List<Curve.Point>> points,
      ToDoubleFunction<Curve.Point> coordinate) {
    return curves.stream().map(points).flatMap(List::stream).mapToDouble(coordinate).toArray();
  }

  private static double widest(Stream<String> texts, Font font) {
    return SPARE * texts.mapToDouble(text -> Mark.Text.width(text, font)).max().orElse(0);
  }

  /** Labels differ at their ends, where the parameters are. */
  private static String label(Curve curve) {
    String label = curve.label();
    return label.codePointCount(0, label.length()) > LONGEST_LABEL
        ? "…" + label.substring(label.offsetByCodePoints(label.length(), -LONGEST_LABEL))
        : label;
  }

  private List<Point2D> pixels(List<Curve.Point> points) {
    return points.stream()
        .<Point2D>map(
            point ->
                new Point2D.Double(
                    across(x.share(point.x())),
                    point.y().isMissing() ? Double.NaN : down(y.share(point.y().value()))))
        .toList();
  }

  private double across(double share) {
    return plot.getMinX() + share * plot.getWidth();
  }

  private double down(double share) {
    return plot.getMaxY() - share * plot.getHeight();
  }

  private void addTitles(Figure figure) {
    addTitle(figure.title(), TITLE, WIDTH / 2.0, PADDING + TITLE.getSize(), false);
    addTitle(figure.x().label(), AXIS, plot.getCenterX(), HEIGHT - PADDING, false);
    addTitle(figure.y().label(), AXIS, PADDING + AXIS.getSize(), plot.getCenterY(), true);
  }

  /** Sets a title that is too long in smaller type. */
  private void addTitle(String text, Font font, double atX, double atY, boolean readsUpward) {
    double room = readsUpward ? plot.getHeight() : WIDTH - 2 * PADDING;
    double size = font.getSize() * Math.min(1, room / widest(Stream.of(text), font));
    marks.add(
        new Mark.Text(
            text, font.deriveFont((float) size), atX, atY, Mark.Anchor.MIDDLE, readsUpward));
  }

  private void addAxes() {
    Path2D grid = new Path2D.Double();
    double taken = Double.NEGATIVE_INFINITY;
    for (LogScale.Tick tick : x.ticks()) {
      double at = across(x.share(tick));
      double half = widest(Stream.of(tick.label()), TICK) / 2;
      grid.append(new Line2D.Double(at, plot.getMinY(), at, plot.getMaxY()), false);
      if (at - half > taken + GAP) {
        marks.add(
            Mark.Text.level(tick.label(), TICK, at, plot.getMaxY() + LINE, Mark.Anchor.MIDDLE));
        taken = at + half;
      }
    }
    for (LogScale.Tick tick : y.ticks()) {
      double at = down(y.share(tick));
      grid.append(new Line2D.Double(plot.getMinX(), at, plot.getMaxX(), at), false);
      marks.add(beside(tick.label(), TICK, plot.getMinX() - GAP, at, Mark.Anchor.END));
    }
    marks.add(new Mark.Line(grid, GRID, CurveStyles.stroke(1, null)));
    marks.add(new Mark.Line(plot, Color.GRAY, CurveStyles.stroke(1, null)));
  }

  /** Where there are more curves than lines, the last line counts the rest. */
  private void addLegend(List<Curve> named) {
    int lines = (int) ((HEIGHT - plot.getMinY()) / LINE);
    int shown = named.size() <= lines ? named.size() : lines - 1;
    double from = plot.getMaxX() + 2 * GAP;
    double level = plot.getMinY() + LINE / 2.0;
    for (Curve curve : named.subList(0, shown)) {
      marks.addAll(
          CurveStyles.sample(curve, new Rectangle2D.Double(from, level - GAP / 2.0, SAMPLE, GAP)));
      marks.add(beside(label(curve), LEGEND, from + SAMPLE + GAP, level, Mark.Anchor.START));
      level += LINE;
    }
    if (shown < named.size()) {
      marks.add(beside((named.size() - shown) + " more", LEGEND, from, level, Mark.Anchor.START));
    }
  }

  /** A text whose middle is at that level. */
  private static Mark beside(String text, Font font, double atX, double level, Mark.Anchor anchor) {
    return Mark.Text.level(text, font, atX, level + font.getSize() / 3.0, anchor);
  }
}
