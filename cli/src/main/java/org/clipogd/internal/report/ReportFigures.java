package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clipogd.Estimate;
import org.clipogd.Reported;
import org.clipogd.internal.figure.Curve;
import org.clipogd.internal.figure.Figure;

/** The figures of what formulas report: along a run, or against T. */
final class ReportFigures {
  /** A name that every file system keeps apart from any other. */
  private static final Pattern PLAIN = Pattern.compile("[a-z_][a-z0-9_]{0,39}");

  private ReportFigures() {}

  /** The stems of the files for reports of these names. */
  public static List<String> stems(List<String> names) {
    return IntStream.range(0, names.size())
        .mapToObj(
            i ->
                "report-"
                    + (PLAIN.matcher(names.get(i)).matches()
                        ? names.get(i)
                        : String.valueOf(i + 1)))
        .toList();
  }

  /** Adds a figure for each report that has a path, with a band of its spread. */
  public static void addPaths(FigureSet figures, EstimatorPart part) {
    add(
        figures,
        part,
        Figure.Axis.linear("Round t"),
        Curve.Style.PATH,
        "Lines are means over the replications.",
        read -> new Estimate(read.mean().value(), read.standardDeviation()));
  }

  /** Adds a figure for each report against the horizon. */
  static void addHorizons(FigureSet figures, EstimatorPart part) {
    add(
        figures,
        part,
        Figure.Axis.logarithmic("Rounds T"),
        Curve.Style.MEASURED,
        "The mean over the replications, as each run ends.",
        Reported::mean);
  }

  private static void add(
      FigureSet figures,
      EstimatorPart part,
      Figure.Axis x,
      Curve.Style style,
      String caption,
      Function<Reported, Estimate> quantity) {
    List<Detail<Reported>> rows = StudyReport.reports(part.rows());
    List<String> names = rows.stream().map(row -> row.value().name()).distinct().toList();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Map<String, List<Curve.Point>> byDesign = new LinkedHashMap<>();
      rows.stream()
          .filter(row -> row.value().name().equals(name))
          .sorted(Comparator.comparingLong(row -> row.value().round()))
          .forEach(
              row ->
                  byDesign
                      .computeIfAbsent(row.design(), key -> new ArrayList<>())
                      .add(
                          new Curve.Point(
                              (double) row.value().round(), quantity.apply(row.value()))));
      List<Curve> curves =
          byDesign.entrySet().stream()
              .map(
                  each ->
                      new Curve(
                          figures.palette.of(each.getKey()).label(),
                          figures.palette.of(each.getKey()),
                          style,
                          Curve.thinned(each.getValue())))
              .toList();
      figures.add(
          new Figure(
              stems(names).get(i) + part.suffix(),
              name + part.under(),
              caption,
              x,
              Figure.Axis.linear(name),
              curves));
    }
  }
}
