package org.clipogd.internal.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clipogd.internal.output.Html;

/**
 * Writes a chart as SVG whose text stays text. It has no ids or styles, so several can stand in one
 * page.
 */
public final class Svg {
  /** XML has no way to spell these, and a user's names may hold them. */
  private static final Pattern UNWRITABLE = Pattern.compile("[\\p{Cntrl}\\uFFFE\\uFFFF&&[^\n]]");

  private Svg() {}

  public static String of(Chart chart) {
    StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    svg.append(attribute("viewBox", "0 0 " + chart.width() + " " + chart.height()))
        .append(attribute("width", chart.width()))
        .append(attribute("height", chart.height()))
        .append(attribute("role", "img"))
        .append(attribute("aria-label", chart.title()))
        .append(" font-family=\"sans-serif\" stroke-linejoin=\"round\">\n")
        .append("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    for (Mark mark : chart.marks()) {
      if (mark instanceof Mark.Line line) {
        svg.append(path(line.shape(), " fill=\"none\"" + stroke(line)));
      } else if (mark instanceof Mark.Area area) {
        svg.append(path(area.shape(), paint("fill", area.color())));
      } else if (mark instanceof Mark.Text text) {
        svg.append(text(text));
      }
    }
    return UNWRITABLE.matcher(svg.append("</svg>\n")).replaceAll(" ");
  }

  private static String text(Mark.Text text) {
    String place = number(text.x()) + " " + number(text.y());
    return Html.element(
        "text",
        attribute("x", number(text.x()))
            + attribute("y", number(text.y()))
            + attribute("font-size", number(text.font().getSize2D()))
            + attribute("text-anchor", text.anchor().name().toLowerCase(Locale.ROOT))
            + (text.font().isBold() ? attribute("font-weight", "bold") : "")
            + (text.readsUpward() ? attribute("transform", "rotate(-90 " + place + ")") : ""),
        text.text());
  }

  private static String stroke(Mark.Line line) {
    float[] dashes = line.stroke().getDashArray();
    return paint("stroke", line.color())
        + attribute("stroke-width", number(line.stroke().getLineWidth()))
        + (dashes == null ? "" : attribute("stroke-dasharray", numbers(dashes, dashes.length)));
  }

  private static String paint(String part, Color color) {
    return attribute(part, "#" + HexFormat.of().toHexDigits(color.getRGB(), 6))
        + (color.getAlpha() == 255
            ? ""
            : attribute(part + "-opacity", Math.round(color.getAlpha() / 2.55) / 100.0));
  }

  private static String path(Shape shape, String attributes) {
    StringBuilder steps = new StringBuilder();
    float[] points = new float[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      steps.append(
          switch (path.currentSegment(points)) {
            case PathIterator.SEG_MOVETO -> "M" + numbers(points, 2);
            case PathIterator.SEG_LINETO -> "L" + numbers(points, 2);
            case PathIterator.SEG_QUADTO -> "Q" + numbers(points, 4);
            case PathIterator.SEG_CUBICTO -> "C" + numbers(points, 6);
            default -> "Z";
          });
    }
    return "<path" + attribute("d", steps) + attributes + "/>\n";
  }

  private static String numbers(float[] values, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> number(values[i]))
        .collect(Collectors.joining(" "));
  }

  /** To a tenth of a pixel. */
  private static String number(double value) {
    long tenths = Math.round(10 * value);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString((double) tenths / 10);
  }

  private static String attribute(String name, Object value) {
    return " " + name + "=\"" + Html.escape(value.toString()) + "\"";
  }
}
