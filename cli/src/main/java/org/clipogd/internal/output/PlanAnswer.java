package org.clipogd.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clipogd.Alternative;
import org.clipogd.Estimate;
import org.clipogd.PlanResult;
import org.clipogd.PlanRow;
import org.clipogd.PowerPoint;
import org.clipogd.Stops;
import org.clipogd.internal.analysis.HypothesisTest;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.plan.PowerGoal;
import org.clipogd.internal.stopping.Looks;

/** The answer of {@code plan}. */
public record PlanAnswer(StudyDescription description, PowerGoal goal, PlanResult result)
    implements SimulatedAnswer {
  /** What the columns mean. */
  public static final String KEY =
      "Standard errors are in brackets. Units are those of both arms together, and the saving is"
          + " against the first row. The rest is at that size; false is the power with no effect,"
          + " where that is known.";

  @Override
  public RunFacts run() {
    return RunFacts.of(List.of(result));
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(description.warnings().stream(), result.warnings().stream()).toList();
  }

  @Override
  public Iterable<Map<String, Object>> records() {
    return result.rows().stream().map(this::fields).toList();
  }

  @Override
  public Map<String, Object> besideRows() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put(
        "curves",
        result.rows().stream()
            .flatMap(row -> row.curve().stream().map(point -> fields(row, point)))
            .toList());
    fields.put("conclusion", result.conclusion());
    return fields;
  }

  @Override
  public List<ReportRow> reports() {
    return result.rows().stream()
        .flatMap(row -> ReportRow.of(row.design(), row.estimator(), row.reports()))
        .toList();
  }

  @Override
  public List<StopRow> stops() {
    return result.rows().stream()
        .flatMap(
            row ->
                row.stops().stream()
                    .map(
                        stops ->
                            new StopRow(
                                row.design(), row.estimator(), (long) row.rounds().value(), stops)))
        .toList();
  }

  private Map<String, Object> fields(PlanRow row) {
    Map<String, Object> fields = names(row);
    fields.put("ate", row.ate());
    putUnits(fields, "rounds", row.rounds());
    RowFields.put(fields, "power", row.power());
    RowFields.put(fields, "coverage", row.coverage());
    RowFields.put(fields, "treated_share", row.treatedShare());
    RowFields.put(fields, "saving", row.saving());
    fields.put("replications", row.replications());
    fields.put("method", row.method());
    putUnits(fields, "treated_units", row.treatedUnits());
    putUnits(fields, "control_units", row.controlUnits());
    RowFields.put(fields, "false_positive_rate", row.falsePositiveRate());
    if (goal.looks() != null) {
      Estimate missing = new Estimate(Double.NaN, Double.NaN);
      RowFields.put(
          fields, "expected_rounds", row.stops().map(Stops::expectedRounds).orElse(missing));
      RowFields.put(fields, "expected_rounds_null", row.expectedRoundsWithoutEffect());
      RowFields.put(fields, "stopped_bias", row.stops().map(Stops::bias).orElse(missing));
      RowFields.put(fields, "stopped_coverage", row.stops().map(Stops::coverage).orElse(missing));
    }
    return fields;
  }

  private static void putUnits(Map<String, Object> fields, String name, Estimate units) {
    RowFields.put(fields, name, units);
    if (!units.isMissing()) {
      fields.put(name, (long) units.value());
    }
  }

  private static Map<String, Object> fields(PlanRow row, PowerPoint point) {
    Map<String, Object> fields = names(row);
    fields.put("rounds", point.rounds());
    RowFields.put(fields, "power", point.power());
    return fields;
  }

  private static Map<String, Object> names(PlanRow row) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("design", row.design());
    fields.put("estimator", row.estimator());
    return fields;
  }

  @Override
  public Summary summary() {
    Summary summary =
        new Summary().paragraph("Population: ", description.population()).paragraph(question());
    summary.gap().table(sizes()).gap().table(checks());
    StopRow.addTo(summary, stops());
    ReportRow.addTo(summary, reports());
    return summary
        .gap()
        .paragraph(KEY)
        .paragraph(run().sentence())
        .gap()
        .paragraph(result.conclusion());
  }

  /** What was searched for, in a sentence. */
  public String question() {
    HypothesisTest test = goal.hypothesis();
    Looks looks = goal.looks();
    String plain = test.isRobust() ? "the robust interval" : "analyze's interval";
    String interval =
        looks == null ? plain : looks.text() + " with " + Numbers.counted(looks.count(), "look");
    String effect = Display.number(result.rows().get(0).ate());
    String power = Display.level(goal.power());
    return test.alternative() == Alternative.TWO_SIDED
        ? "The units that give "
            + interval
            + ", at "
            + Display.level(test.confidence())
            + ", "
            + power
            + " power against an effect of "
            + effect
            + "."
        : "The units that give "
            + interval
            + ", one-sided at "
            + Display.level(test.confidence())
            + ", "
            + power
            + " power to show that the effect is "
            + test.side()
            + " where it is "
            + effect
            + ".";
  }

  /** A header, and a line for each row's units. */
  public List<List<String>> sizes() {
    return grid(
        List.of("units", "saving", "treated", "controls"),
        row ->
            List.of(
                Display.count(row.rounds()),
                row.equals(result.rows().get(0)) ? "" : Display.percent(row.saving()),
                units(row.treatedUnits()),
                units(row.controlUnits())));
  }

  /** A header, and a line for how each row's test does at that size. */
  public List<List<String>> checks() {
    int shown = goal.looks() == null ? 4 : 5;
    return grid(
        List.of("method", "power", "false", "covers", "mean units, no effect").subList(0, shown),
        row ->
            List.of(
                    row.method(),
                    Display.percent(row.power()),
                    Display.percent(row.falsePositiveRate()),
                    Display.percent(row.coverage()),
                    Display.count(row.expectedRoundsWithoutEffect()))
                .subList(0, shown));
  }

  private static String units(Estimate units) {
    return Display.count(new Estimate(units.value(), Double.NaN));
  }

  private List<List<String>> grid(List<String> headings, Function<PlanRow, List<String>> cells) {
    List<List<String>> grid = new ArrayList<>();
    grid.add(Stream.concat(Stream.of("design", "estimator"), headings.stream()).toList());
    for (PlanRow row : result.rows()) {
      grid.add(
          Stream.concat(Stream.of(row.design(), row.estimator()), cells.apply(row).stream())
              .toList());
    }
    return grid;
  }
}
