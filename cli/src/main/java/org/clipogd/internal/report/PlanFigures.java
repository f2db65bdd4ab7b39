package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.clipogd.Estimate;
import org.clipogd.PlanRow;
import org.clipogd.Stops;
import org.clipogd.internal.figure.Curve;
import org.clipogd.internal.figure.Figure;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.output.Display;

/** The figures of {@code plan}. */
public final class PlanFigures {
  public static final String POWER = "power";

  /** Shorter sizes than this share of the least answer only show a flat line. */
  private static final double SHOWN_FROM = 0.1;

  private PlanFigures() {}

  public static List<Figure> of(
      StudyDescription plan, List<PlanRow> rows, List<Detail<Stops>> stops, double power) {
    boolean namesEstimators = rows.stream().map(PlanRow::estimator).distinct().count() > 1;
    List<String> labels =
        rows.stream()
            .map(row -> row.design() + (namesEstimators ? ", " + row.estimator() : ""))
            .toList();
    FigureSet figures = new FigureSet(plan, labels);
    figures.add(
        new Figure(
                POWER,
                "Power against the number of units",
                "The dashed line is the target.",
                Figure.Axis.logarithmic("Units T"),
                Figure.Axis.linear("Power (%)"),
                curves(rows, labels, figures.palette, 100 * power))
            .saying(
                curve -> curve.style() == Curve.Style.MARKED,
                "A ring on it is the units that a design needs."));
    return figures.finish(stops);
  }

  private static List<Curve> curves(
      List<PlanRow> rows, List<String> labels, Palette palette, double target) {
    double from =
        SHOWN_FROM
            * rows.stream()
                .mapToDouble(row -> row.rounds().value())
                .filter(Double::isFinite)
                .min()
                .orElse(0);
    List<Curve> curves = new ArrayList<>();
    DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
    for (int i = 0; i < rows.size(); i++) {
      Curve.Pen pen = palette.of(labels.get(i));
      List<Curve.Point> points =
          rows.get(i).curve().stream()
              .filter(point -> (double) point.rounds() >= from)
              .map(
                  point ->
                      new Curve.Point(
                          (double) point.rounds(),
                          new Estimate(
                              100 * point.power().value(), 100 * point.power().standardError())))
              .toList();
      points.forEach(point -> sizes.accept(point.x()));
      curves.add(new Curve(labels.get(i), pen, Curve.Style.MEASURED, points));
      Estimate needed = rows.get(i).rounds();
      if (!needed.isMissing()) {
        curves.add(
            new Curve(
                "",
                pen,
                Curve.Style.DOTTED,
                List.of(
                    Curve.Point.exact(needed.value(), 0),
                    Curve.Point.exact(needed.value(), target))));
        curves.add(
            new Curve(
                Numbers.withError(needed.value(), needed.standardError()).replace("+/-", "±")
                    + " units",
                pen,
                Curve.Style.MARKED,
                List.of(Curve.Point.exact(needed.value(), target))));
      }
    }
    if (sizes.getCount() > 0) {
      curves.add(
          new Curve(
              "target " + Display.level(target / 100),
              Curve.Pen.NEUTRAL,
              Curve.Style.DASHED,
              List.of(
                  Curve.Point.exact(sizes.getMin(), target),
                  Curve.Point.exact(sizes.getMax(), target))));
    }
    return curves;
  }
}
