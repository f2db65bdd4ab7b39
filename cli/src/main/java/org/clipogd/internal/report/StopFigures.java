package org.clipogd.internal.report;

import java.util.List;
import java.util.function.Function;
import org.clipogd.Estimate;
import org.clipogd.Look;
import org.clipogd.internal.output.StopRow;

/** The part of a report that shows the bounds, and where the runs stop. */
public final class StopFigures {
  private static final String BOUNDS = "bounds";
  private static final String STOPS = "stops";

  /** Every file that it may write. */
  public static final List<String> FILES = Report.files(List.of(BOUNDS, STOPS));

  private static final Figure.Axis SHARE = Figure.Axis.linear("Share of the most units (%)");

  /** A higher bound is all but never passed, and would flatten the rest. */
  private static final double HIGHEST_SHOWN = 10;

  private static final int MOST_TABLE_ROWS = 2000;

  private StopFigures() {}

  /** Adds it, if there are any looks. */
  static void add(Report report, List<StopRow> all) {
    if (all.isEmpty()) {
      return;
    }
    List<StopRow> rows = StopRow.longest(all);
    Palette palette = new Palette(rows.stream().map(row -> row.label(rows)).toList());
    report.page.heading("Looks");
    report.page.table(StopRow.endings(all.size() <= MOST_TABLE_ROWS ? all : rows));
    report.add(bounds(rows.get(0)));
    report.add(
        new Figure(
            STOPS,
            "Where the runs stop",
            "The share of all runs that pass their bound first at each look. The others end at the"
                + " last look with no effect shown.",
            SHARE,
            Figure.Axis.linear("Runs that stop (%)"),
            rows.stream()
                .map(
                    row ->
                        new Curve(
                            row.label(rows),
                            palette.of(row.label(rows)),
                            Curve.Style.MEASURED,
                            points(
                                row,
                                look ->
                                    new Estimate(
                                        100 * look.stopShare().value(),
                                        100 * look.stopShare().standardError()))))
                .toList()));
    report.page.table(StopRow.looks(rows));
  }

  private static Figure bounds(StopRow row) {
    List<Curve.Point> points =
        points(
            row,
            look ->
                new Estimate(
                    look.bound() <= HIGHEST_SHOWN ? look.bound() : Double.NaN, Double.NaN));
    boolean isCut = points.stream().anyMatch(point -> point.y().isMissing());
    Curve.Pen pen = Curve.Pen.NEUTRAL;
    return new Figure(
        BOUNDS,
        "The bound at each look",
        "A run stops where its estimate lies more standard errors from no effect than the bound."
            + (isCut ? " Looks that can hardly stop it are left out." : ""),
        SHARE,
        Figure.Axis.linear("Standard errors"),
        List.of(
            new Curve("bound", pen, Curve.Style.MEASURED, points),
            new Curve(
                "",
                pen,
                Curve.Style.SOLID,
                List.of(Curve.Point.exact(0, 0), Curve.Point.exact(100, 0)))));
  }

  private static List<Curve.Point> points(StopRow row, Function<Look, Estimate> quantity) {
    return row.stops().looks().stream()
        .map(
            look ->
                new Curve.Point(
                    100 * (double) look.round() / (double) row.rounds(), quantity.apply(look)))
        .toList();
  }
}
