package org.clipogd.internal.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The marks of each {@link Curve.Style}, in the plot and in the legend alike. */
final class CurveStyles {
  private static final int BAND_ALPHA = 40;
  private static final int FILL_ALPHA = 130;
  private static final float WIDTH = 1.8f;
  private static final BasicStroke PLAIN = stroke(WIDTH, null);
  private static final Shape RING = new Ellipse2D.Double(-8, -8, 16, 16);

  /** A circle, a square, a diamond and two triangles. */
  private static final List<Shape> MARKERS =
      List.of(
          new Ellipse2D.Double(-3.2, -3.2, 6.4, 6.4),
          new Rectangle2D.Double(-3, -3, 6, 6),
          polygon(4, 4),
          polygon(3, -4.2),
          polygon(3, 4.2));

  private CurveStyles() {}

  /** A curve through these pixels. One with no y leaves a gap. */
  static List<Mark> of(Curve curve, List<Point2D> pixels) {
    return of(curve, through(pixels), pixels);
  }

  /** What stands for a curve in the legend. */
  static List<Mark> sample(Curve curve, Rectangle2D box) {
    Shape line =
        new Line2D.Double(box.getMinX(), box.getCenterY(), box.getMaxX(), box.getCenterY());
    return of(
        curve,
        curve.style() == Curve.Style.FILLED ? box : line,
        List.of(new Point2D.Double(box.getCenterX(), box.getCenterY())));
  }

  private static List<Mark> of(Curve curve, Shape path, List<Point2D> pixels) {
    Color color = new Color(curve.pen().rgb());
    return switch (curve.style()) {
      case MEASURED ->
          List.of(
              new Mark.Line(path, color, PLAIN),
              new Mark.Area(
                  stamped(MARKERS.get(curve.pen().marker() % MARKERS.size()), pixels), color));
      case SOLID, PATH -> List.of(new Mark.Line(path, color, PLAIN));
      case DASHED -> List.of(new Mark.Line(path, color, stroke(WIDTH, new float[] {8, 5})));
      case DOTTED -> List.of(new Mark.Line(path, color, stroke(WIDTH, new float[] {2, 4})));
      case MARKED -> List.of(new Mark.Line(stamped(RING, pixels), color, PLAIN));
      case FILLED -> List.of(tinted(path, curve, FILL_ALPHA));
    };
  }

  /** A curve's band, inside this outline. */
  static Mark band(Curve curve, List<Point2D> outline) {
    return tinted(through(outline), curve, BAND_ALPHA);
  }

  static BasicStroke stroke(float width, float @Nullable [] dashes) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }

  private static Mark tinted(Shape shape, Curve curve, int alpha) {
    return new Mark.Area(shape, new Color(curve.pen().rgb() | (alpha << 24), true));
  }

  private static Shape through(List<Point2D> pixels) {
    Path2D path = new Path2D.Double();
    boolean isDown = false;
    for (Point2D pixel : pixels) {
      boolean isShown = !Double.isNaN(pixel.getY());
      if (isShown && isDown) {
        path.lineTo(pixel.getX(), pixel.getY());
      } else if (isShown) {
        path.moveTo(pixel.getX(), pixel.getY());
      }
      isDown = isShown;
    }
    return path;
  }

  private static Shape stamped(Shape stamp, List<Point2D> pixels) {
    Path2D path = new Path2D.Double();
    for (Point2D pixel : pixels) {
      if (!Double.isNaN(pixel.getY())) {
        path.append(
            stamp.getPathIterator(AffineTransform.getTranslateInstance(pixel.getX(), pixel.getY())),
            false);
      }
    }
    return path;
  }

  /** A regular one, with a corner this far below its centre. */
  private static Shape polygon(int corners, double radius) {
    return through(
        IntStream.range(0, corners)
            .mapToDouble(corner -> 2 * Math.PI * corner / corners)
            .<Point2D>mapToObj(
                angle -> new Point2D.Double(radius * Math.sin(angle), radius * Math.cos(angle)))
            .toList());
  }
}
