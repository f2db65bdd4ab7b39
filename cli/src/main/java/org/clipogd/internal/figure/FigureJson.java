package org.clipogd.internal.figure;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** A figure as the packages draw it. Per cent become shares, as the rows have them. */
public final class FigureJson {
  private static final String PER_CENT = " (%)";

  private FigureJson() {}

  public static Map<String, Object> of(Figure figure) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", figure.name());
    json.put("title", figure.title());
    if (!figure.panel().title().isEmpty()) {
      json.put("panel", figure.panel().title());
    }
    if (!figure.panel().population().isEmpty()) {
      json.put("population", figure.panel().population());
    }
    json.put("x", of(figure.x()));
    json.put("y", of(figure.y()));
    json.put(
        "curves",
        figure.curves().stream()
            .filter(curve -> !curve.shown().isEmpty())
            .map(curve -> of(curve, unit(figure.x()), unit(figure.y())))
            .toList());
    return json;
  }

  private static Map<String, Object> of(Figure.Axis axis) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("label", axis.label().replace(PER_CENT, ""));
    json.put("log", axis.isLogarithmic());
    return json;
  }

  private static double unit(Figure.Axis axis) {
    return axis.label().endsWith(PER_CENT) ? 100 : 1;
  }

  private static Map<String, Object> of(Curve curve, double xUnit, double yUnit) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("label", curve.label());
    json.put("style", curve.style().name().toLowerCase(Locale.ROOT));
    json.put("color", "#" + HexFormat.of().toHexDigits(curve.pen().rgb(), 6));
    json.put("marker", curve.pen().marker());
    json.put("x", values(curve, point -> point.x() / xUnit));
    json.put("y", values(curve, point -> point.y().value() / yUnit));
    if (curve.style().band > 0) {
      json.put(
          "band", values(curve, point -> curve.style().band * point.y().standardError() / yUnit));
    }
    return json;
  }

  private static List<Double> values(Curve curve, Function<Curve.Point, Double> quantity) {
    return curve.points().stream().map(quantity).toList();
  }
}
