package org.clipogd.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws a figure with XChart, which needs no display. */
final class Charts {
  private static final int WIDTH = 960;
  private static final int HEIGHT = 540;

  /** 2,400 pixels across: 300 to the inch on a full-width page. */
  private static final double PNG_SCALE = 2.5;

  private static final int BAND_ALPHA = 40;
  private static final int FILL_ALPHA = 130;
  private static final int LONGEST_LABEL = 44;
  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.SQUARE,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.TRIANGLE_DOWN);

  private static final Marker RING =
      new Marker() {
        @Override
        public void paint(Graphics2D graphics, double x, double y, int size) {
          graphics.setStroke(new BasicStroke(2.2f));
          graphics.draw(
              new Ellipse2D.Double(x - 1.3 * size, y - 1.3 * size, 2.6 * size, 2.6 * size));
        }
      };

  /** A thousandth of a pixel is enough, and the further digits would be most of the file. */
  private static final Pattern SURPLUS_DIGITS = Pattern.compile("(\\.\\d{3})\\d+");

  final ScaledChart chart;

  Charts(Figure figure) {
    chart =
        new ScaledChart(
            WIDTH,
            HEIGHT,
            scale(figure, figure.x(), Curve.Point::x),
            scale(figure, figure.y(), point -> point.y().value()));
    chart.setTitle(figure.title());
    chart.setXAxisTitle(figure.x().label());
    chart.setYAxisTitle(figure.y().label());
    style(chart.getStyler());
    // Bands first, so that none covers a line.
    figure.curves().stream().filter(curve -> curve.style().band > 0).forEach(this::addBand);
    figure.curves().forEach(this::addCurve);
  }

  byte[] svg() throws IOException {
    ByteArrayOutputStream svg = new ByteArrayOutputStream();
    VectorGraphicsEncoder.saveVectorGraphic(
        chart, svg, VectorGraphicsEncoder.VectorGraphicsFormat.SVG);
    return SURPLUS_DIGITS.matcher(svg.toString(UTF_8)).replaceAll("$1").getBytes(UTF_8);
  }

  void writePng(OutputStream out) throws IOException {
    BufferedImage image =
        new BufferedImage(
            (int) (WIDTH * PNG_SCALE), (int) (HEIGHT * PNG_SCALE), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    chart.paint(graphics, WIDTH, HEIGHT);
    graphics.dispose();
    ImageIO.setUseCache(false);
    ImageIO.write(image, "png", out);
  }

  private static void style(XYStyler style) {
    Font text = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
    style.setChartBackgroundColor(Color.WHITE);
    style.setChartPadding(14);
    style.setChartTitleFont(text.deriveFont(Font.BOLD, 16f));
    style.setLegendFont(text.deriveFont(13f));
    style.setLegendPosition(Styler.LegendPosition.OutsideE);
    style.setLegendBorderColor(Color.WHITE);
    style.setLegendSeriesLineLength(34);
    style.setLocale(Locale.ROOT);
    style.setAxisTitleFont(text.deriveFont(15f));
    style.setAxisTickLabelsFont(text);
    style.setPlotGridLinesColor(new Color(0xE6E6E6));
    style.setPlotGridLinesStroke(new BasicStroke(1));
    style.setMarkerSize(6);
  }

  private static @Nullable Scale scale(
      Figure figure, Figure.Axis axis, ToDoubleFunction<Curve.Point> coordinate) {
    Scale scale =
        Scale.of(
            figure.curves().stream()
                .flatMap(curve -> curve.shown().stream())
                .mapToDouble(coordinate)
                .toArray());
    return axis.isLogarithmic() && !scale.ticks().isEmpty() ? scale : null;
  }

  private void addBand(Curve curve) {
    List<Curve.Point> points =
        curve.shown().stream().filter(point -> point.y().standardError() > 0).toList();
    if (points.size() < 2) {
      return;
    }
    List<Curve.Point> outline = new ArrayList<>();
    for (Curve.Point point : points) {
      double value = point.y().value();
      double reach = curve.style().band * point.y().standardError();
      // A band that reaches 0 has no lower edge among positive decades, so it is cut one down.
      double lower =
          Double.isFinite(chart.placeY(0)) ? value - reach : Math.max(value - reach, value / 10);
      outline.add(Curve.Point.exact(point.x(), value + reach));
      outline.add(0, Curve.Point.exact(point.x(), lower));
    }
    fill(add("", outline), new Color(curve.pen().rgb()), BAND_ALPHA);
  }

  private void addCurve(Curve curve) {
    if (curve.shown().isEmpty()) {
      return;
    }
    XYSeries series = add(curve.label(), curve.points());
    series.setLineColor(new Color(curve.pen().rgb()));
    series.setMarkerColor(new Color(curve.pen().rgb()));
    switch (curve.style()) {
      case MEASURED ->
          series
              .setMarker(MARKERS.get(curve.pen().marker() % MARKERS.size()))
              .setLineStyle(new BasicStroke(1.6f));
      case MARKED -> series.setMarker(RING).setLineStyle(SeriesLines.NONE);
      case SOLID, PATH -> series.setLineStyle(new BasicStroke(1.8f));
      case DASHED -> series.setLineStyle(broken(8, 5));
      case DOTTED -> series.setLineStyle(broken(2, 4));
      case FILLED -> fill(series, new Color(curve.pen().rgb()), FILL_ALPHA);
    }
  }

  private XYSeries add(String label, List<Curve.Point> points) {
    String name =
        label.length() > LONGEST_LABEL
            ? "…" + label.substring(label.length() - LONGEST_LABEL)
            : label;
    // XChart keys series by name and refuses an empty one.
    while (name.isEmpty() || chart.getSeriesMap().containsKey(name)) {
      name += " ";
    }
    XYSeries series =
        chart.addSeries(
            name,
            points.stream().mapToDouble(point -> chart.placeX(point.x())).toArray(),
            points.stream().mapToDouble(point -> chart.placeY(point.y().value())).toArray());
    series.setShowInLegend(!label.isEmpty());
    series.setMarker(SeriesMarkers.NONE);
    return series;
  }

  private static void fill(XYSeries series, Color color, int alpha) {
    series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea);
    series.setFillColor(new Color(color.getRed(), color.getGreen(), color.getBlue(), alpha));
    series.setLineColor(new Color(0, true));
  }

  private static BasicStroke broken(float dash, float gap) {
    return new BasicStroke(
        1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {dash, gap}, 0);
  }
}
