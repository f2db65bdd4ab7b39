package org.clipogd.internal.output;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clipogd.Reported;
import org.clipogd.Row;
import org.clipogd.internal.message.Numbers;

/** One report of one row, as the output has it. */
public record ReportRow(String design, String estimator, Reported report) {
  /** Those of some rows of a study. */
  public static List<ReportRow> of(List<Row> rows) {
    return rows.stream().flatMap(row -> of(row.design(), row.estimator(), row.reports())).toList();
  }

  static Stream<ReportRow> of(String design, String estimator, List<Reported> reports) {
    return reports.stream().map(report -> new ReportRow(design, estimator, report));
  }

  /** Its fields, in order. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("design", design);
    fields.put("estimator", estimator);
    fields.put("rounds", report.rounds());
    fields.put("round", report.round());
    fields.put("name", report.name());
    RowFields.put(fields, "mean", report.mean());
    fields.put("sd", report.standardDeviation());
    fields.put("missing", report.missing());
    return fields;
  }

  /**
   * A header, and a line for each of these that was read at its horizon. One report's lines stand
   * together.
   */
  public static List<List<String>> grid(List<ReportRow> rows) {
    boolean namesEstimators = rows.stream().map(ReportRow::estimator).distinct().count() > 1;
    List<String> names = rows.stream().map(row -> row.report.name()).distinct().toList();
    Stream<List<String>> lines =
        rows.stream()
            .filter(row -> row.report.round() == row.report.rounds())
            .sorted(Comparator.comparingInt(row -> names.indexOf(row.report.name())))
            .map(
                row ->
                    List.of(
                        row.design + (namesEstimators ? " under " + row.estimator : ""),
                        row.report.name(),
                        Numbers.grouped(row.report.rounds()),
                        Display.estimate(row.report.mean()),
                        Display.number(row.report.standardDeviation()),
                        Numbers.grouped(row.report.missing())));
    return Stream.concat(
            Stream.of(List.of("design", "report", "rounds", "mean", "sd", "missing")), lines)
        .toList();
  }

  /** That grid for a terminal, after an empty line; or nothing, if there are no reports. */
  static void addTo(Summary summary, List<ReportRow> rows) {
    if (!rows.isEmpty()) {
      summary.gap().table(grid(rows));
    }
    if (rows.stream().anyMatch(row -> row.report.round() < row.report.rounds())) {
      summary.paragraph("--format json gives the paths, and --out draws them.");
    }
  }
}
