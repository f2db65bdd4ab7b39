package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.Row;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.output.ReportRow;
import org.clipogd.internal.output.StudyAnswer;
import org.clipogd.internal.output.StudyTable;
import org.clipogd.internal.study.StudyRequest;

/** The report of {@code simulate}. Each estimator has a part of its own. */
public final class SimulationReport {
  private static final String ESTIMATES = "estimates";
  private static final int ESTIMATES_OF_ROW = 10_000;

  /** 8 MB in a checkpoint. */
  private static final int MOST_ESTIMATES = 1_000_000;

  private SimulationReport() {}

  /** How many of each row's estimates it draws. */
  public static int estimatesOfEach(StudyRequest request) {
    return (int)
        Math.min(
            request.replications(),
            Math.min(ESTIMATES_OF_ROW, MOST_ESTIMATES / request.played().size()));
  }

  /** Every file that it may write. */
  public static List<String> files(StudyRequest request) {
    List<String> figures = new ArrayList<>(List.of(ESTIMATES));
    figures.addAll(ReportFigures.stems(request.reports()));
    return Report.files(
        Part.stems(request.estimators().stream().map(EstimatorSpec::text).toList(), figures)
            .toList());
  }

  /**
   * That of a study.
   *
   * @param estimates as many of each row's, in the rows' order
   */
  public static Report of(StudyAnswer answer, double[] estimates) {
    Report report = Report.of("Designs compared", answer);
    int each = estimates.length / answer.parts().get(0).result().rows().size();
    int from = 0;
    for (Part part : Part.of(answer)) {
      Map<String, double[]> byDesign = new LinkedHashMap<>();
      for (Row row : part.rows()) {
        byDesign.put(row.design(), Arrays.copyOfRange(estimates, from, from + each));
        from += each;
      }
      addEstimates(report, part, byDesign, each);
      addReports(report, part);
    }
    return report.finish();
  }

  private static void addEstimates(
      Report report, Part part, Map<String, double[]> byDesign, int each) {
    report.page.heading("Estimates" + part.under());
    if (!part.under().isEmpty()) {
      report.page.paragraph(StudyTable.facts(part.own().longest()));
    }
    report.page.table(StudyTable.grid(part.rows(), report.description()));
    report.page.paragraph(StudyTable.key(report.description()));
    report.add(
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
            Histogram.together(byDesign, part.own().longest().ate(), report.palette)));
  }

  private static void addReports(Report report, Part part) {
    List<ReportRow> reports = ReportRow.of(part.rows());
    if (!reports.isEmpty()) {
      report.page.heading("Reports" + part.under());
      report.page.table(ReportRow.grid(reports));
    }
    if (reports.stream().anyMatch(row -> row.report().round() < row.report().rounds())) {
      ReportFigures.addPaths(report, part);
    }
  }
}
