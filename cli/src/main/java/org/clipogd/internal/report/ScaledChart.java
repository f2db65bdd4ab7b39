package org.clipogd.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.clipogd.internal.input.Numbers;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;

/**
 * A chart whose axes may have a {@link Scale}. XChart's own logarithmic axes write 1E4 and cannot
 * pass 0. So it is given places on a linear axis with unseen ticks, and the true ones are drawn
 * here.
 */
final class ScaledChart extends XYChart {
  private static final Color UNSEEN = new Color(0, true);

  /** From the plot's edge to a label, past the axis's line. */
  private static final int GAP = 11;

  /** Values that agree to this share are one, as far as a label shows. */
  private static final double LONE = 1e-6;

  private final @Nullable Scale x;
  private final @Nullable Scale y;

  /** A null scale is linear. */
  ScaledChart(int width, int height, @Nullable Scale x, @Nullable Scale y) {
    super(width, height);
    this.x = x;
    this.y = y;
    XYStyler style = getStyler();
    style.setxAxisTickLabelsFormattingFunction(labels(x));
    style.setyAxisTickLabelsFormattingFunction(labels(y));
    if (x != null) {
      style.setXAxisTickLabelsColor(UNSEEN);
      style.setXAxisTickMarksColor(UNSEEN);
      style.setPlotGridVerticalLinesVisible(false);
    }
    if (y != null) {
      style.setYAxisTickLabelsColor(UNSEEN);
      style.setYAxisTickMarksColor(UNSEEN);
      style.setPlotGridHorizontalLinesVisible(false);
    }
  }

  /** Unseen labels keep the room for the longest true one. XChart drops them unless they differ. */
  private static Function<Double, String> labels(@Nullable Scale scale) {
    if (scale == null) {
      return value -> Numbers.rounded(value, 6);
    }
    int longest =
        scale.ticks().stream().mapToInt(tick -> tick.label().length()).max().orElseThrow();
    return value -> {
      String digits = Numbers.rounded(value, 6);
      return "0".repeat(Math.max(0, longest - digits.length())) + digits;
    };
  }

  double placeX(double value) {
    return x == null ? value : x.place(value);
  }

  double placeY(double value) {
    return y == null ? value : y.place(value);
  }

  @Override
  public void paint(Graphics2D graphics, int width, int height) {
    Rectangle2D shown = extent();
    getStyler()
        .setXAxisMin(shown.getMinX())
        .setXAxisMax(shown.getMaxX())
        .setYAxisMin(shown.getMinY())
        .setYAxisMax(shown.getMaxY());
    super.paint(graphics, width, height);
    Rectangle2D plot = plotArea(shown);
    graphics.setStroke(new BasicStroke(1));
    for (Scale.Tick tick : x == null ? List.<Scale.Tick>of() : x.ticks()) {
      double at = getScreenXFromChart(tick.place());
      TextLayout label = layOut(tick);
      drawTick(
          graphics,
          new Line2D.Double(at, plot.getMinY(), at, plot.getMaxY()),
          label,
          at - label.getAdvance() / 2,
          plot.getMaxY() + GAP + label.getAscent());
    }
    for (Scale.Tick tick : y == null ? List.<Scale.Tick>of() : y.ticks()) {
      double at = getScreenYFromChart(tick.place());
      TextLayout label = layOut(tick);
      drawTick(
          graphics,
          new Line2D.Double(plot.getMinX(), at, plot.getMaxX(), at),
          label,
          plot.getMinX() - GAP - label.getAdvance(),
          at + label.getAscent() / 3);
    }
  }

  /** The places of all series. A lone value gets room around it. */
  private Rectangle2D extent() {
    DoubleSummaryStatistics xs = range(each -> DoubleStream.of(each.getXMin(), each.getXMax()));
    DoubleSummaryStatistics ys = range(each -> DoubleStream.of(each.getYMin(), each.getYMax()));
    return new Rectangle2D.Double(
        xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
  }

  private DoubleSummaryStatistics range(Function<XYSeries, DoubleStream> ends) {
    DoubleSummaryStatistics range =
        getSeriesMap().values().stream().flatMapToDouble(ends).summaryStatistics();
    double middle = range.getAverage();
    if (range.getMax() - range.getMin() <= LONE * Math.abs(middle)) {
      double room = middle == 0 ? 1 : Math.abs(middle) / 10;
      range.accept(middle - room);
      range.accept(middle + room);
    }
    return range;
  }

  private Rectangle2D plotArea(Rectangle2D shown) {
    double margin = (1 / getStyler().getPlotContentSize() - 1) / 2;
    double left = getScreenXFromChart(shown.getMinX());
    double top = getScreenYFromChart(shown.getMaxY());
    double across = getScreenXFromChart(shown.getMaxX()) - left;
    double down = getScreenYFromChart(shown.getMinY()) - top;
    return new Rectangle2D.Double(
        left - margin * across,
        top - margin * down,
        across * (1 + 2 * margin),
        down * (1 + 2 * margin));
  }

  private TextLayout layOut(Scale.Tick tick) {
    return new TextLayout(
        tick.label(), getStyler().getAxisTickLabelsFont(), new FontRenderContext(null, true, true));
  }

  /** The line is faint enough to lie over the curves. */
  private static void drawTick(
      Graphics2D graphics, Line2D line, TextLayout label, double left, double baseline) {
    graphics.setColor(new Color(0, 0, 0, 25));
    graphics.draw(line);
    graphics.setColor(Color.BLACK);
    graphics.fill(label.getOutline(AffineTransform.getTranslateInstance(left, baseline)));
  }
}
