package org.clipogd.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.Fit;
import org.clipogd.GroupRegret;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.internal.estimator.EstimatorSpec;

/**
 * The answer of {@code simulate}, {@code scale} or {@code reproduce}.
 *
 * @param parts one study, or one for each scenario
 */
public record StudyAnswer(StudyDescription description, List<Part> parts)
    implements SimulatedAnswer {

  /** A study's result, and how its rows are written. */
  public record Part(RowFields fields, Result result) {}

  /** Whether the reader must be told the estimators, since they are not just the default. */
  public boolean namesEstimators() {
    return !parts
        .get(0)
        .result()
        .fitsByEstimator()
        .keySet()
        .equals(Set.of(EstimatorSpec.DEFAULT.text()));
  }

  /** The paper's horizons are too short for slopes, so a study in scenarios shows none. */
  private List<Map<String, Object>> fits() {
    List<Map<String, Object>> fits = new ArrayList<>();
    if (parts.size() == 1) {
      parts
          .get(0)
          .result()
          .fitsByEstimator()
          .forEach((estimator, own) -> own.forEach(fit -> fits.add(fields(fit, estimator))));
    }
    return fits;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(description.warnings());
    for (Part part : parts) {
      String scenario = part.fields().scenario();
      part.result().warnings().stream()
          .filter(warning -> parts.size() == 1 || !warning.endsWith("no slope is fitted."))
          .map(warning -> scenario == null ? warning : "[" + scenario + "] " + warning)
          .forEach(warnings::add);
    }
    return warnings;
  }

  @Override
  public Iterable<Map<String, Object>> records() {
    return records(
        parts.stream().map(Part::fields).toList(),
        parts.stream().map(part -> part.result().rows()).toList());
  }

  /** The records of some studies' rows, each made as it is written: there may be 100,000. */
  public static Iterable<Map<String, Object>> records(
      List<RowFields> fields, List<List<Row>> rows) {
    return () ->
        IntStream.range(0, rows.size())
            .mapToObj(part -> rows.get(part).stream().map(fields.get(part)::of))
            .reduce(Stream::concat)
            .orElseGet(Stream::empty)
            .iterator();
  }

  @Override
  public Map<String, Object> besideRows() {
    Map<String, Object> fields = new LinkedHashMap<>(Map.of("fits", fits()));
    if (hasGroups()) {
      fields.put(
          "groups",
          parts.get(0).result().rows().stream()
              .flatMap(row -> row.groups().stream().map(group -> fields(row, group)))
              .toList());
    }
    return fields;
  }

  @Override
  public List<ReportRow> reports() {
    return ReportRow.of(parts.get(0).result().rows());
  }

  @Override
  public List<StopRow> stops() {
    return StopRow.of(parts.get(0).result().rows());
  }

  /** Whether its population has groups. A study in scenarios shows none. */
  boolean hasGroups() {
    return parts.size() == 1 && parts.get(0).fields().hasGroups();
  }

  private static Map<String, Object> fields(Row row, GroupRegret group) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("design", row.design());
    fields.put("rounds", row.rounds());
    fields.put("group", group.group());
    long whole = (long) group.units();
    fields.put("units", whole == group.units() ? (Object) whole : (Object) group.units());
    RowFields.put(fields, "neyman_regret", group.neymanRegret());
    return fields;
  }

  @Override
  public Summary summary() {
    return StudyTable.of(this);
  }

  @Override
  public RunFacts run() {
    return RunFacts.of(parts.stream().map(Part::result).toList());
  }

  private static Map<String, Object> fields(Fit fit, String estimator) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("design", fit.design());
    fields.put("slope", fit.slope().value());
    fields.put("slope_se", fit.slope().standardError());
    fields.put("from_rounds", fit.fromRounds());
    fields.put("to_rounds", fit.toRounds());
    fields.put("estimator", estimator);
    return fields;
  }
}
