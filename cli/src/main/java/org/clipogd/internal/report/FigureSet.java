package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.clipogd.Estimate;
import org.clipogd.GridPoint;
import org.clipogd.Measure;
import org.clipogd.Row;
import org.clipogd.Stops;
import org.clipogd.internal.figure.Curve;
import org.clipogd.internal.figure.Figure;
import org.clipogd.internal.output.Display;

/** Gathers the figures of one answer, which share a palette. */
final class FigureSet {
  private static final Figure.Axis COVERAGE = Figure.Axis.linear("Coverage (%)");

  final Palette palette;
  private final StudyDescription study;
  private final List<Figure> figures = new ArrayList<>();

  /** Starts with no figure, and a pen for each design of these rows. */
  FigureSet(StudyDescription study, List<? extends GridPoint> rows) {
    this.study = study;
    palette = new Palette(designs(rows));
  }

  /**
   * Draws each part of a result. Where there are several, those of one name are the panels of a
   * figure.
   */
  static <P> List<Figure> asPanels(
      List<P> parts,
      Function<P, String> label,
      Function<P, GridPoint> first,
      Function<P, List<Figure>> figures) {
    return parts.stream()
        .flatMap(
            part ->
                figures.apply(part).stream()
                    .map(
                        figure ->
                            parts.size() == 1
                                ? figure
                                : figure.in(
                                    new Figure.Panel(
                                        label.apply(part), first.apply(part).population()))))
        .toList();
  }

  static List<String> designs(List<? extends GridPoint> rows) {
    return rows.stream().map(GridPoint::design).distinct().toList();
  }

  public static List<Row> rowsOf(String design, List<Row> rows) {
    return rows.stream().filter(row -> row.design().equals(design)).toList();
  }

  /** A design's measured curve. */
  public Curve curve(String design, List<Row> rows, Function<Row, Estimate> quantity) {
    return againstRounds(
        palette.of(design).label(),
        palette.of(design),
        Curve.Style.MEASURED,
        rowsOf(design, rows),
        quantity);
  }

  /** A measure times a factor that depends on T. */
  public static Function<Row, Estimate> scaled(Measure measure, DoubleUnaryOperator factor) {
    return row -> {
      double by = factor.applyAsDouble((double) row.rounds());
      return new Estimate(row.get(measure).value() * by, row.get(measure).standardError() * by);
    };
  }

  /**
   * The Normal and robust intervals' coverage against T.
   *
   * @param name makes a figure's name of "normal" or "robust"
   * @param under how the titles end
   */
  public void addCoverage(
      UnaryOperator<String> name,
      String under,
      Figure.Axis x,
      List<String> designs,
      List<Row> rows) {
    double level = study.confidence();
    Curve nominal =
        againstRounds(
            "nominal " + Display.level(level),
            Curve.Pen.NEUTRAL,
            Curve.Style.DASHED,
            rowsOf(designs.get(0), rows),
            row -> new Estimate(100 * level, Double.NaN));
    for (boolean robust : List.of(false, true)) {
      Measure coverage = robust ? Measure.ROBUST_COVERAGE : Measure.NORMAL_COVERAGE;
      List<Curve> curves = new ArrayList<>();
      designs.forEach(design -> curves.add(curve(design, rows, scaled(coverage, rounds -> 100))));
      curves.add(nominal);
      String caption =
          robust
              ? "The robust interval, which clipogd adds to the paper's, uses the spread of the"
                  + " run's own terms, so it does not wait for the design to converge."
              : "The Normal interval rests on a bound on the Neyman variance, so it is too narrow"
                  + " until an adaptive design has converged.";
      add(
          new Figure(
              name.apply(robust ? "robust" : "normal"),
              "Coverage of the " + (robust ? "robust" : "Normal") + " interval" + under,
              caption,
              x,
              COVERAGE,
              curves));
    }
  }

  /** Adds a figure. It may travel without its page, so its title says if the data are synthetic. */
  void add(Figure figure) {
    figures.add(
        figure
            .titled(figure.title() + (study.isSynthetic() ? " (synthetic data)" : ""))
            .explainingBands());
  }

  /** Ends with the figures of any looks, and returns them all. */
  List<Figure> finish(List<Detail<Stops>> stops) {
    // A test that is made only at the end has nothing to draw.
    if (!stops.isEmpty() && study.request().get().containsKey("looks")) {
      StopFigures.add(this, StopTables.longest(stops));
    }
    return figures;
  }

  /** A quantity of one design's rows against T. */
  static Curve againstRounds(
      String label,
      Curve.Pen pen,
      Curve.Style style,
      List<Row> rows,
      Function<Row, Estimate> quantity) {
    List<Row> rising =
        Curve.thinned(rows.stream().sorted(Comparator.comparingLong(Row::rounds)).toList());
    return new Curve(
        label,
        pen,
        style,
        rising.stream()
            .map(row -> new Curve.Point((double) row.rounds(), quantity.apply(row)))
            .toList());
  }
}
