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
import org.clipogd.internal.analysis.Hypothesis;
import org.clipogd.internal.plan.Goal;

/** The answer of {@code plan}. */
public record PlanAnswer(StudyDescription description, Goal goal, PlanResult result)
    implements SimulatedAnswer {
  /** What the columns mean. */
  public static final String KEY =
      "Standard errors are in brackets. Units are those of both arms together, and the saving is"
          + " against the first row. The rest is at that size; false is the power with no effect,"
          + " where it was counted.";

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
    return result.rows().stream().map(PlanAnswer::fields).toList();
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

  private static Map<String, Object> fields(PlanRow row) {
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
  public String table() {
    return Grid.wrap("Population: ", description.population())
        + Grid.wrap(question())
        + "\n"
        + Grid.align(sizes())
        + "\n"
        + Grid.align(checks())
        + ReportRow.table(reports())
        + "\n"
        + Grid.wrap(KEY)
        + Grid.wrap(run().sentence())
        + "\n"
        + Grid.wrap(result.conclusion());
  }

  /** What was searched for, in a sentence. */
  public String question() {
    Hypothesis test = goal.hypothesis();
    String interval = test.isRobust() ? "the robust interval" : "analyze's interval";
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
    return grid(
        List.of("method", "power", "false", "covers"),
        row ->
            List.of(
                row.method(),
                Display.percent(row.power()),
                Display.percent(row.falsePositiveRate()),
                Display.percent(row.coverage())));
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
