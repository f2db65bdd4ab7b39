package org.clipogd.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clipogd.Result;
import org.clipogd.internal.figure.Figure;
import org.clipogd.internal.message.Numbers;

/** The figures of {@code simulate}. Each estimator has its own. */
public final class SimulationFigures {
  private static final String ESTIMATES = "estimates";
  private static final int ESTIMATES_OF_ROW = 10_000;

  /** This many estimates take 8 MB in a checkpoint. */
  private static final int MOST_ESTIMATES = 1_000_000;

  private SimulationFigures() {}

  /** Returns how many estimates of each row the histogram draws. */
  public static int estimatesOfEach(long rows, long replications) {
    return (int) Math.min(replications, Math.min(ESTIMATES_OF_ROW, MOST_ESTIMATES / rows));
  }

  /** The names of all that it may draw for these estimators and reports. */
  public static List<String> names(List<String> estimators, List<String> reports) {
    return Stream.concat(
            EstimatorPart.stems(estimators, List.of(ESTIMATES)),
            EstimatorPart.stems(estimators, ReportFigures.stems(reports)))
        .toList();
  }

  public static List<Figure> of(StudyDescription study, Result result) {
    FigureSet figures = new FigureSet(study, result.rows());
    for (EstimatorPart part : EstimatorPart.of(result)) {
      Map<String, double[]> byDesign = new LinkedHashMap<>();
      part.rows().forEach(row -> byDesign.put(row.design(), result.estimates(row)));
      int each = byDesign.values().stream().mapToInt(own -> own.length).min().orElseThrow();
      figures.add(
          new Figure(
              ESTIMATES + part.suffix(),
              "Distribution of the estimate" + part.under(),
              "From the first "
                  + Numbers.counted(each, "replication")
                  + " of each design."
                  + (each < Histogram.ONE_LEFT_OUT_IN
                      ? ""
                      : " The farthest 0.2% at each end may lie off the axis."),
              Figure.Axis.linear("Estimate"),
              Figure.Axis.linear("Density"),
              Histogram.together(byDesign, part.longest().ate(), figures.palette)));
      if (StudyReport.reports(part.rows()).stream()
          .anyMatch(report -> report.value().round() < report.rounds())) {
        ReportFigures.addPaths(figures, part);
      }
    }
    return figures.finish(StudyReport.stops(result.rows()));
  }
}
