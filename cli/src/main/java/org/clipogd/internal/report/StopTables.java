package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.clipogd.Estimate;
import org.clipogd.Look;
import org.clipogd.OperatingCharacteristics;
import org.clipogd.PlanRow;
import org.clipogd.Row;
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

  static final Field<Detail<Stops>> FUTILITY_RATE =
      rate("futility_rate", OperatingCharacteristics::futilityRate).headed("futility");
  static final Field<Detail<Stops>> HIGHER_RATE =
      rate("higher_rate", OperatingCharacteristics::higherRate).headed("higher");
  static final Field<Detail<Stops>> LOWER_RATE =
      rate("lower_rate", OperatingCharacteristics::lowerRate).headed("lower");
  static final Field<Detail<Stops>> EXPECTED_ENROLLED =
      Field.<Detail<Stops>>estimate(
              "expected_enrolled", row -> read(row, OperatingCharacteristics::expectedEnrolled))
          .headed(
              "enrolled",
              "the expected sample size with the units whose outcomes are still delayed")
          .shownAs(row -> Display.count(read(row, OperatingCharacteristics::expectedEnrolled)));

  private static final Field<Detail<Look>> ROUND = Field.of("round", each -> each.value().round());
  private static final Field<Detail<Look>> BOUND = Field.of("bound", each -> each.value().bound());

  /** No run can pass an infinite bound, so its share of 0 is exact. */
  private static final Field<Detail<Look>> STOP_SHARE =
      Field.countedShare(
          "stop_share",
          each -> each.value().stopShare(),
          each -> Double.isFinite(each.value().bound()) ? each.trials() : 0);

  private static final Field<Detail<Look>> FUTILITY_BOUND =
      Field.of("futility_bound", each -> futility(each).bound());
  private static final Field<Detail<Look>> FUTILITY_SHARE =
      Field.countedShare(
          "futility_share",
          each -> futility(each).share(),
          each -> Double.isNaN(futility(each).bound()) ? 0 : each.trials());

  private static final List<Field<Detail<Look>>> FIELDS =
      List.of(
          Field.of("design", Detail::design),
          Field.of("estimator", Detail::estimator),
          Field.of("rounds", Detail::rounds),
          ROUND,
          BOUND,
          STOP_SHARE,
          FUTILITY_BOUND,
          FUTILITY_SHARE);

  private StopTables() {}

  /** The operating characteristics of the row that something is a part of. */
  static Optional<OperatingCharacteristics> of(Detail<?> part) {
    return part.row() instanceof PlanRow planned
        ? planned.operatingCharacteristics()
        : ((Row) part.row()).operatingCharacteristics();
  }

  private static Estimate read(
      Detail<?> part, Function<OperatingCharacteristics, Estimate> quantity) {
    return of(part).map(quantity).orElse(Estimate.MISSING);
  }

  private static Field<Detail<Stops>> rate(
      String name, Function<OperatingCharacteristics, Estimate> quantity) {
    return Field.countedShare(name, row -> read(row, quantity), Detail::trials);
  }

  static OperatingCharacteristics.Futility futility(Detail<Look> look) {
    return of(look).orElseThrow().futility().stream()
        .filter(each -> each.round() == look.value().round())
        .findFirst()
        .orElseThrow();
  }

  /**
   * The fields that a test adds to a row, after its rejection rate or its power, and any that came
   * with looks at first.
   */
  static List<Field<Detail<Stops>>> ofVerdicts(StatedTest test) {
    List<Field<Detail<Stops>>> fields =
        new ArrayList<>(test.hasLooks() ? List.of(FUTILITY_RATE, EXPECTED_ENROLLED) : List.of());
    fields.addAll(test.isTwoSided() ? List.of(HIGHER_RATE, LOWER_RATE) : List.of());
    return fields;
  }

  static Answer addTo(Answer answer, SweepColumns sweep, List<Detail<Stops>> rows) {
    return rows.isEmpty() ? answer : answer.with("looks", sweep.table(FIELDS, looks(rows)));
  }

  /** Adds a line for each row that was tested. */
  static void addVerdicts(
      Document summary, SweepColumns sweep, List<Detail<Stops>> rows, StatedTest test) {
    List<Field<Detail<Stops>>> verdicts = new ArrayList<>(List.of(REJECTION_RATE));
    verdicts.addAll(test.isTwoSided() ? List.of(HIGHER_RATE, LOWER_RATE) : List.of());
    test.futility().ifPresent(least -> verdicts.add(FUTILITY_RATE));
    if (rows.stream().map(Detail::rounds).distinct().count() > 1) {
      verdicts.add(0, Field.forPeople("T", row -> Numbers.grouped(row.rounds())));
    }
    summary.table(sweep.forPeople(rows, verdicts), rows);
  }

  /** Adds a line for each row, on the units that it takes and its estimate by then. */
  static void addSizes(Document summary, SweepColumns sweep, List<Detail<Stops>> rows) {
    List<Field<Detail<Stops>>> fields =
        new ArrayList<>(
            List.of(
                Field.forPeople("maximum N", row -> Numbers.grouped(row.rounds())),
                EXPECTED_ROUNDS,
                BIAS,
                COVERAGE));
    if (rows.stream()
        .anyMatch(row -> EXPECTED_ENROLLED.read(row).value() > EXPECTED_ROUNDS.read(row).value())) {
      fields.add(2, EXPECTED_ENROLLED);
    }
    summary.table(sweep.forPeople(rows, fields), rows);
  }

  /** Adds a line for each look of some rows. */
  static void addBoundaries(
      Document summary, SweepColumns sweep, List<Detail<Stops>> rows, StatedTest test) {
    if (rows.get(0).value().looks().size() > MOST_SHOWN) {
      summary
          .gap()
          .paragraph(Text.of("For each look's boundary, see {format=json}; {out} draws them."));
      return;
    }
    List<Field<Detail<Look>>> fields =
        new ArrayList<>(
            List.of(
                ROUND.headed("look after"),
                BOUND.headed(
                    "efficacy Z",
                    "the efficacy boundary, as the normal quantile of the look's level"),
                STOP_SHARE.headed("stop here")));
    if (test.futility().isPresent()) {
      fields.add(FUTILITY_BOUND.headed("futility Z", "the futility boundary, in standard errors"));
      fields.add(
          FUTILITY_SHARE
              .headed("futile here")
              .shownAs(
                  look ->
                      Double.isNaN(futility(look).bound())
                          ? "-"
                          : FUTILITY_SHARE.shown().apply(look)));
    }
    List<Detail<Look>> looks = looks(rows);
    summary.table(sweep.forPeople(looks, fields), looks);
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
