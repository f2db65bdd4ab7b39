package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.clipogd.Estimate;
import org.clipogd.PlanRow;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.output.Display;
import org.clipogd.internal.output.PlanAnswer;
import org.clipogd.internal.output.ReportRow;

/** The report of {@code plan}. */
public final class PlanReport {
  private static final String POWER = "power";

  /** Every file that it may write. */
  public static final List<String> FILES = Report.files(List.of(POWER));

  /** Shorter sizes than this share of the least answer only show a flat line. */
  private static final double SHOWN_FROM = 0.1;

  private PlanReport() {}

  /** That of a plan. */
  public static Report of(PlanAnswer answer) {
    List<PlanRow> rows = answer.result().rows();
    boolean namesEstimators = rows.stream().map(PlanRow::estimator).distinct().count() > 1;
    List<String> labels =
        rows.stream()
            .map(row -> row.design() + (namesEstimators ? ", " + row.estimator() : ""))
            .toList();
    Report report = new Report("How many units?", answer, labels, answer.question());
    report.page.paragraph(answer.result().conclusion());
    report.page.table(answer.sizes());
    report.page.table(answer.checks());
    report.page.paragraph(PlanAnswer.KEY);
    report.add(
        new Figure(
                POWER,
                "Power against the number of units",
                "The dashed line is the target.",
                Figure.Axis.logarithmic("Units T"),
                Figure.Axis.linear("Power (%)"),
                curves(rows, labels, report.palette, 100 * answer.goal().power()))
            .saying(
                curve -> curve.style() == Curve.Style.MARKED,
                "A ring on it is the units that a design needs."));
    if (!answer.reports().isEmpty()) {
      report.page.heading("Reports");
      report.page.table(ReportRow.grid(answer.reports()));
    }
    return report.finish();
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
