package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clipogd.Look;
import org.clipogd.Stops;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.Display;
import org.clipogd.internal.output.Document;
import org.clipogd.internal.output.Field;
import org.clipogd.internal.output.ResultTable;

/** The tables of how runs ended at their looks, in a study or a plan. */
final class StopTables {
  /** More looks would bury the rest of a summary. */
  private static final int MOST_SHOWN = 14;

  static final Field<Stops> REJECTION_RATE =
      Field.share("rejection_rate", Stops::rejectionRate).headed("rejections");
  static final Field<Stops> EXPECTED_ROUNDS =
      Field.estimate("expected_rounds", Stops::expectedRounds)
          .headed("expected N", "the expected sample size")
          .shownAs(stops -> Display.count(stops.expectedRounds()));
  static final Field<Stops> BIAS =
      Field.estimate("stopped_bias", Stops::bias)
          .headed("bias at stop")
          .shownAs(
              stops ->
                  Double.isNaN(stops.bias().standardError())
                      ? Display.number(stops.bias().value())
                      : Display.estimate(stops.bias()));
  static final Field<Stops> COVERAGE =
      Field.share("stopped_coverage", Stops::coverage).headed("coverage at stop");

  private static final Field<Detail<Look>> ROUND = Field.of("round", each -> each.value().round());
  private static final Field<Detail<Look>> BOUND = Field.of("bound", each -> each.value().bound());
  private static final Field<Detail<Look>> STOP_SHARE =
      Field.share("stop_share", each -> each.value().stopShare());

  private static final List<Field<Detail<Look>>> FIELDS =
      List.of(
          Field.of("design", Detail::design),
          Field.of("estimator", Detail::estimator),
          Field.of("rounds", Detail::rounds),
          ROUND,
          BOUND,
          STOP_SHARE);

  private StopTables() {}

  static Answer addTo(Answer answer, List<Detail<Stops>> rows) {
    return rows.isEmpty() ? answer : answer.with("looks", ResultTable.of(FIELDS, looks(rows)));
  }

  /** Adds a line for each row, and one for each look at the longest horizon. */
  static void addTo(Document summary, List<Detail<Stops>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    List<Field<Detail<Stops>>> fields = new ArrayList<>();
    fields.add(Field.forPeople("design", Detail.labels(rows)));
    fields.add(Field.forPeople("maximum N", row -> Numbers.grouped(row.rounds())));
    Stream.of(EXPECTED_ROUNDS, REJECTION_RATE, BIAS, COVERAGE)
        .forEach(field -> fields.add(field.from(Detail::value)));
    summary.table(fields, rows);
    if (rows.get(0).value().looks().size() > MOST_SHOWN) {
      summary
          .gap()
          .paragraph(Text.of("For each look's boundary, see {format=json}; {out} draws them."));
      return;
    }
    summary.table(
        List.of(
            Field.forPeople("design", Detail.labels(rows)),
            ROUND.headed("look after"),
            BOUND.headed(
                "efficacy boundary", "the number of standard errors that the estimate must pass"),
            STOP_SHARE.headed("stop here")),
        looks(longest(rows)));
  }

  private static List<Detail<Look>> looks(List<Detail<Stops>> rows) {
    return rows.stream().flatMap(row -> row.value().looks().stream().map(row::with)).toList();
  }

  /** The row with the most units, of each design and estimator. */
  static List<Detail<Stops>> longest(List<Detail<Stops>> rows) {
    Map<List<String>, Detail<Stops>> longest = new LinkedHashMap<>();
    rows.forEach(
        row ->
            longest.merge(
                List.of(row.design(), row.estimator()),
                row,
                (a, b) -> a.rounds() > b.rounds() ? a : b));
    return List.copyOf(longest.values());
  }
}
