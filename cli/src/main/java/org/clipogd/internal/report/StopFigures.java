package org.clipogd.internal.report;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clipogd.Estimate;
import org.clipogd.GridPoint;
import org.clipogd.Look;
import org.clipogd.Stops;
import org.clipogd.internal.figure.Curve;
import org.clipogd.internal.figure.Figure;

/** The figures that show the bounds, and where the runs stop. */
public final class StopFigures {
  private static final String BOUNDS = "bounds";
  private static final String STOPS = "stops";

  public static final List<String> NAMES = List.of(BOUNDS, STOPS);

  private static final Figure.Axis SHARE =
      Figure.Axis.linear("Share of the maximum sample size (%)");

  /** A higher bound is all but never passed, and would flatten the rest. */
  private static final double HIGHEST_SHOWN = 10;

  private StopFigures() {}

  /** Adds them for one row of each design and estimator. */
  static void add(FigureSet figures, List<Detail<Stops>> rows) {

    Function<GridPoint, Curve.Pen> pens = Palette.ofRows(rows);
    figures.add(bounds(rows.get(0)));
    figures.add(
        new Figure(
            STOPS,
            "Where the runs stop",
            "The share of all runs that pass their bound first at each look. The others stop for"
                + " futility, or end at the last look with no effect shown.",
            SHARE,
            Figure.Axis.linear("Runs that stop (%)"),
            rows.stream()
                .map(
                    row ->
                        new Curve(
                            pens.apply(row).label(),
                            pens.apply(row),
                            Curve.Style.MEASURED,
                            points(
                                row,
                                look ->
                                    new Estimate(
                                        100 * look.stopShare().value(),
                                        100 * look.stopShare().standardError()))))
                .toList()));
  }

  private static Figure bounds(Detail<Stops> row) {
    List<Curve.Point> points =
        points(
            row,
            look ->
                new Estimate(
                    look.bound() <= HIGHEST_SHOWN ? look.bound() : Double.NaN, Double.NaN));
    boolean isCut = points.stream().anyMatch(point -> point.y().isMissing());
    List<Curve.Point> futility =
        points(row, look -> new Estimate(StopTables.futility(row.with(look)).bound(), Double.NaN))
            .stream()
            .filter(point -> !point.y().isMissing())
            .toList();
    Curve.Pen pen = Curve.Pen.NEUTRAL;
    return new Figure(
        BOUNDS,
        "The bound at each look",
        "A run stops where its estimate lies more standard errors from no effect than the bound."
            + (futility.isEmpty() ? "" : " Below the dashed line it stops for futility.")
            + (isCut ? " Looks that can hardly stop it are left out." : ""),
        SHARE,
        Figure.Axis.linear("Standard errors"),
        Stream.of(
                new Curve("bound", pen, Curve.Style.MEASURED, points),
                new Curve("futility bound", pen, Curve.Style.DASHED, futility),
                new Curve(
                    "",
                    pen,
                    Curve.Style.SOLID,
                    List.of(Curve.Point.exact(0, 0), Curve.Point.exact(100, 0))))
            .filter(curve -> !curve.points().isEmpty())
            .toList());
  }

  private static List<Curve.Point> points(Detail<Stops> row, Function<Look, Estimate> quantity) {
    return row.value().looks().stream()
        .map(
            look ->
                new Curve.Point(
                    100 * (double) look.round() / (double) row.rounds(), quantity.apply(look)))
        .toList();
  }
}
