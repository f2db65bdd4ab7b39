package org.clipogd.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clipogd.PlanResult;
import org.clipogd.PlanRow;
import org.clipogd.PowerPoint;

/** The answer of {@code plan}. */
public record PlanAnswer(StudyDescription description, double power, PlanResult result)
    implements SimulatedAnswer {
  /** What the columns mean. */
  public static final String KEY =
      "Standard errors are in brackets. Units are those of both arms together, and the saving is"
          + " against the first row. Power, covers and treated are at that size.";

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
    RowFields.put(fields, "rounds", row.rounds());
    if (!row.rounds().isMissing()) {
      fields.put("rounds", (long) row.rounds().value());
    }
    RowFields.put(fields, "power", row.power());
    RowFields.put(fields, "coverage", row.coverage());
    RowFields.put(fields, "treated_share", row.treatedShare());
    RowFields.put(fields, "saving", row.saving());
    fields.put("replications", row.replications());
    return fields;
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
        + Grid.wrap(goal())
        + "\n"
        + Grid.align(grid())
        + ReportRow.table(reports())
        + "\n"
        + Grid.wrap(KEY)
        + Grid.wrap(run().sentence())
        + "\n"
        + Grid.wrap(result.conclusion());
  }

  /** What was searched for, in a sentence. */
  public String goal() {
    return "The units that give the "
        + Display.level(description.confidence())
        + " robust interval "
        + Display.level(power)
        + " power against an effect of "
        + Display.number(result.rows().get(0).ate())
        + ".";
  }

  /** A header and a line for each row. */
  public List<List<String>> grid() {
    List<List<String>> grid = new ArrayList<>();
    grid.add(List.of("design", "estimator", "units", "saving", "power", "covers", "treated"));
    for (PlanRow row : result.rows()) {
      grid.add(
          List.of(
              row.design(),
              row.estimator(),
              Display.count(row.rounds()),
              grid.size() == 1 ? "" : Display.percent(row.saving()),
              Display.percent(row.power()),
              Display.percent(row.coverage()),
              Display.percent(row.treatedShare().value(), 1)));
    }
    return grid;
  }
}
