package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.Estimate;
import org.clipogd.Measure;
import org.clipogd.Message;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.Display;
import org.clipogd.internal.output.Document;
import org.clipogd.internal.output.Field;
import org.clipogd.internal.output.ResultTable;

/**
 * The answer of {@code reproduce}: a study of the plain data, and one with the first units swapped.
 */
public final class PaperReport {
  private static final List<String> SCENARIOS = List.of("plain", "swapped");

  private PaperReport() {}

  /** Makes the table of some rows, of which the first {@code plain} are on the plain data. */
  public static ResultTable<?> rows(List<Row> rows, int plain, boolean hasGroups) {
    List<Field<Map.Entry<String, Row>>> fields = new ArrayList<>();
    for (Field<Row> field : StudyFields.ofRows(false, hasGroups, null)) {
      if (field.names().contains("ate")) {
        fields.add(Field.of("scenario", Map.Entry::getKey));
      }
      fields.add(field.from(Map.Entry::getValue));
    }
    return ResultTable.of(
        fields,
        IntStream.range(0, rows.size())
            .mapToObj(i -> Map.entry(SCENARIOS.get(i < plain ? 0 : 1), rows.get(i)))
            .toList());
  }

  /** The paper's horizons are too short for slopes, so it has none, and does not warn of that. */
  public static Answer of(StudyDescription study, Result whole, ResultTable<?> rows) {
    List<Result> results = whole.parts();
    Stream<Message> warnings =
        IntStream.range(0, results.size())
            .boxed()
            .flatMap(
                i ->
                    results.get(i).messages().stream()
                        .filter(message -> !message.code().equals("no_slope"))
                        .map(message -> Text.of("[%s] %s", SCENARIOS.get(i), message)));
    return study
        .answer(
            rows,
            whole,
            warnings,
            () -> summary(study, whole),
            () -> PaperFigures.of(study, results))
        .with("fits", ResultTable.of(StudyFields.FIT, List.of()));
  }

  private static Document summary(StudyDescription study, Result whole) {
    List<Result> results = whole.parts();
    Row longest = EstimatorPart.of(results.get(0)).get(0).longest();
    Document summary =
        study
            .summary()
            .paragraph(StudyReport.facts(longest))
            .paragraph(
                "After Dai, Gradu and Harshaw, \"Clip-OGD: An Experimental Design for Adaptive"
                    + " Neyman Allocation in Sequential Experiments\" (NeurIPS 2023).");
    Function<Result, List<Row>> last =
        result -> result.rows().stream().filter(row -> row.rounds() == longest.rounds()).toList();
    for (int i = 0; i < results.size(); i++) {
      List<Row> rows = last.apply(results.get(i));
      summary
          .gap()
          .paragraph("Scenario " + SCENARIOS.get(i) + ", at the longest horizon:")
          .table(StudyReport.columns(study, rows, true), rows);
    }
    List<Row> compared =
        last.apply(results.get(0)).stream()
            .filter(row -> Paper.INTERVAL_DESIGNS.contains(row.design()))
            .toList();
    summary
        .gap()
        .paragraph("The " + Display.level(study.confidence()) + " intervals on the plain data:");
    summary.table(
        List.of(
            Field.of("design", Detail::design),
            Field.of("interval", each -> each.value().name()),
            Field.estimate("width", each -> each.value().get("WIDTH")),
            Field.countedShare("coverage", each -> each.value().get("COVERAGE"), Detail::trials)),
        Detail.of(
            compared,
            row ->
                Stream.of("chebyshev", "normal", "robust")
                    .map(name -> new IntervalOfRow(row, name))));
    return StudyReport.finish(summary, results.get(0).advice(), whole);
  }

  private record IntervalOfRow(Row row, String name) {
    Estimate get(String property) {
      return row.get(Measure.valueOf(name.toUpperCase(Locale.ROOT) + "_" + property));
    }
  }
}
