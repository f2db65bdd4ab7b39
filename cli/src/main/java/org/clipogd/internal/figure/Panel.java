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

/** Lays out one panel of a chart within a box: its axes, their labels and its curves. */
final class Panel {
  static final int GAP = 8;
  static final int LINE = 20;
  static final Font AXIS = new Font(Font.SANS_SERIF, Font.PLAIN, 15);

  private static final Font TICK = AXIS.deriveFont(14f);
  private static final Color GRID = new Color(0xE6E6E6);

  private final List<Mark> marks = new ArrayList<>();
  private final AxisLayout x;
  private final AxisLayout y;
  private final Rectangle2D plot;

  private Panel(Figure figure, Rectangle2D box) {
    List<Curve> curves =
        figure.curves().stream().filter(curve -> !curve.shown().isEmpty()).toList();
    ToDoubleFunction<Curve.Point> height = point -> point.y().value();
    x = AxisLayout.of(figure.x(), values(curves, Curve::shown, Curve.Point::x), new double[0]);
    y =
        AxisLayout.of(
            figure.y(), values(curves, Curve::shown, height), values(curves, Curve::band, height));
    double left =
        box.getMinX()
            + LINE
            + 2 * GAP
            + Mark.Text.widest(y.ticks().stream().map(LogScale.Tick::label), TICK);
    double top = box.getMinY() + (figure.panel().title().isEmpty() ? 0 : LINE + GAP);
    plot =
        new Rectangle2D.Double(
            left, top, box.getMaxX() - left, box.getMaxY() - top - 2 * LINE - GAP);
    addLabels(figure, box);
    addAxes();
    // Bands first, so that none covers a line.
    curves.stream()
        .filter(curve -> !curve.band().isEmpty())
        .forEach(curve -> marks.add(CurveStyles.band(curve, pixels(curve.band()))));
    curves.forEach(curve -> marks.addAll(CurveStyles.of(curve, pixels(curve.points()))));
  }

  /** The marks of a figure that has points, from the back to the front. */
  static List<Mark> of(Figure figure, Rectangle2D box) {
    return new Panel(figure, box).marks;
  }

  private static double[] values(
      List<Curve> curves,
      Function<Curve, List<Curve.Point>> points,
      ToDoubleFunction<Curve.Point> coordinate) {
    return curves.stream().map(points).flatMap(List::stream).mapToDouble(coordinate).toArray();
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

  private void addLabels(Figure figure, Rectangle2D box) {
    if (!figure.panel().title().isEmpty()) {
      marks.add(
          Mark.Text.fitted(
              figure.panel().title(),
              AXIS,
              plot.getCenterX(),
              plot.getMinY() - GAP,
              plot.getWidth(),
              false));
    }
    marks.add(
        Mark.Text.fitted(
            figure.x().label(), AXIS, plot.getCenterX(), box.getMaxY(), plot.getWidth(), false));
    marks.add(
        Mark.Text.fitted(
            figure.y().label(),
            AXIS,
            box.getMinX() + AXIS.getSize(),
            plot.getCenterY(),
            plot.getHeight(),
            true));
  }

  private void addAxes() {
    Path2D grid = new Path2D.Double();
    double taken = Double.NEGATIVE_INFINITY;
    for (LogScale.Tick tick : x.ticks()) {
      double at = across(x.share(tick));
      double half = Mark.Text.widest(Stream.of(tick.label()), TICK) / 2;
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
      marks.add(Mark.Text.beside(tick.label(), TICK, plot.getMinX() - GAP, at, Mark.Anchor.END));
    }
    marks.add(new Mark.Line(grid, GRID, CurveStyles.stroke(1, null)));
    marks.add(new Mark.Line(plot, Color.GRAY, CurveStyles.stroke(1, null)));
  }
}
