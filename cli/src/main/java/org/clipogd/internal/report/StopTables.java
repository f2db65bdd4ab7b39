package org.clipogd.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.Look;
import org.clipogd.Stops;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.Display;
import org.clipogd.internal.output.Document;
import org.clipogd.internal.output.Field;

/** The tables of how runs ended at their looks, in a study or a plan. */
final class StopTables {
  /** More looks would bury the rest of a summary. */
  private static final int MOST_SHOWN = 14;

  static final Field<Detail<Stops>> REJECTION_RATE =
      Field.<Detail<Stops>>countedShare(
              "rejection_rate", row -> row.value().rejectionRate(), Detail::trials)
          .headed("rejections");
  static final Field<Detail<Stops>> EXPECTED_ROUNDS =
      Field.estimate("expected_rounds", Stops::expectedRounds)
          .headed("expected N", "the expected sample size")
          .shownAs(stops -> Display.count(stops.expectedRounds()))
          .from(Detail::value);
  static final Field<Detail<Stops>> BIAS =
      Field.estimate("stopped_bias", Stops::bias)
          .headed("bias at stop")
          .shownAs(
              stops ->
                  Double.isNaN(stops.bias().standardError())
                      ? Display.number(stops.bias().value())
                      : Display.estimate(stops.bias()))
          .from(Detail::value);
  static final Field<Detail<Stops>> COVERAGE =
      Field.<Detail<Stops>>countedShare(
              "stopped_coverage", row -> row.value().coverage(), Detail::trials)
          .headed("coverage at stop");

  private static final Field<Detail<Look>> ROUND = Field.of("round", each -> each.value().round());
  private static final Field<Detail<Look>> BOUND = Field.of("bound", each -> each.value().bound());

  /** No run can pass an infinite bound, so its share of 0 is exact. */
  private static final Field<Detail<Look>> STOP_SHARE =
      Field.countedShare(
          "stop_share",
          each -> each.value().stopShare(),
          each -> Double.isFinite(each.value().bound()) ? each.trials() : 0);

  private static final List<Field<Detail<Look>>> FIELDS =
      List.of(
          Field.of("design", Detail::design),
          Field.of("estimator", Detail::estimator),
          Field.of("rounds", Detail::rounds),
          ROUND,
          BOUND,
          STOP_SHARE);

  private StopTables() {}

  static Answer addTo(Answer answer, SweepColumns sweep, List<Detail<Stops>> rows) {
    return rows.isEmpty() ? answer : answer.with("looks", sweep.table(FIELDS, looks(rows)));
  }

  /** Adds a line for each row, and one for each look at the longest horizon. */
  static void addTo(Document summary, SweepColumns sweep, List<Detail<Stops>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    Field<Detail<Stops>> most = Field.forPeople("maximum N", row -> Numbers.grouped(row.rounds()));
    summary.table(
        sweep.forPeople(rows, List.of(most, EXPECTED_ROUNDS, REJECTION_RATE, BIAS, COVERAGE)),
        rows);
    if (rows.get(0).value().looks().size() > MOST_SHOWN) {
      summary
          .gap()
          .paragraph(Text.of("For each look's boundary, see {format=json}; {out} draws them."));
      return;
    }
    List<Detail<Look>> looks = looks(longest(rows));
    summary.table(
        sweep.forPeople(
            looks,
            List.of(
                ROUND.headed("look after"),
                BOUND.headed(
                    "efficacy boundary",
                    "the number of standard errors that the estimate must pass"),
                STOP_SHARE.headed("stop here"))),
        looks);
  }

  private static List<Detail<Look>> looks(List<Detail<Stops>> rows) {
    return rows.stream().flatMap(row -> row.value().looks().stream().map(row::with)).toList();
  }

  /** The row with the most units, of those that differ in nothing else. */
  static List<Detail<Stops>> longest(List<Detail<Stops>> rows) {
    Map<List<Object>, Detail<Stops>> longest = new LinkedHashMap<>();
    rows.forEach(
        row ->
            longest.merge(
                List.of(row.design(), row.estimator(), row.population(), row.parameters()),
                row,
                (a, b) -> a.rounds() > b.rounds() ? a : b));
    return List.copyOf(longest.values());
  }
}
