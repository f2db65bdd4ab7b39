package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.clipogd.Estimate;
import org.clipogd.GridPoint;
import org.clipogd.PlanRow;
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

  public static List<Figure> of(StudyDescription plan, List<PlanRow> rows, double power) {
    FigureSet figures = new FigureSet(plan, rows);
    figures.add(
        new Figure(
                POWER,
                "Power against the number of units",
                "The dashed line is the target.",
                Figure.Axis.logarithmic("Units T"),
                Figure.Axis.linear("Power (%)"),
                curves(rows, rows.size() <= Palette.FEW && !plan.sweep().hasPanels(), 100 * power))
            .saying(
                curve -> curve.style() == Curve.Style.MARKED,
                "A ring on it is the units that a design needs."));
    return figures.finish(Detail.ofPlan(rows, row -> row.stops().stream()));
  }

  private static List<Curve> curves(List<PlanRow> rows, boolean namesSizes, double target) {
    Function<GridPoint, Curve.Pen> pens = Palette.ofRows(rows);
    double from =
        SHOWN_FROM
            * rows.stream()
                .mapToDouble(row -> row.rounds().value())
                .filter(Double::isFinite)
                .min()
                .orElse(0);
    List<Curve> curves = new ArrayList<>();
    DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
    for (PlanRow row : rows) {
      Curve.Pen pen = pens.apply(row);
      List<Curve.Point> points =
          row.curve().stream()
              .filter(point -> (double) point.rounds() >= from)
              .map(
                  point ->
                      new Curve.Point(
                          (double) point.rounds(),
                          new Estimate(
                              100 * point.power().value(), 100 * point.power().standardError())))
              .toList();
      points.forEach(point -> sizes.accept(point.x()));
      curves.add(new Curve(pen.label(), pen, Curve.Style.MEASURED, points));
      Estimate needed = row.rounds();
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
                namesSizes
                    ? Numbers.withError(needed.value(), needed.standardError()).replace("+/-", "±")
                        + " units"
                    : "sample size",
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
