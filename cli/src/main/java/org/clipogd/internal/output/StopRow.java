package org.clipogd.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.Row;
import org.clipogd.Stops;
import org.clipogd.internal.message.Numbers;

/**
 * How the runs of one row ended, as the output has it.
 *
 * @param rounds the most units
 */
public record StopRow(String design, String estimator, long rounds, Stops stops) {
  /** More looks would bury the rest of a table. */
  private static final int MOST_SHOWN = 14;

  /** Those of some rows of a study. */
  static List<StopRow> of(List<Row> rows) {
    return rows.stream()
        .flatMap(
            row ->
                row.stops().stream()
                    .map(stops -> new StopRow(row.design(), row.estimator(), row.rounds(), stops)))
        .toList();
  }

  /** The fields of each of its looks, in order. */
  Stream<Map<String, Object>> looks() {
    return stops.looks().stream()
        .map(
            look -> {
              Map<String, Object> fields = new LinkedHashMap<>();
              fields.put("design", design);
              fields.put("estimator", estimator);
              fields.put("rounds", rounds);
              fields.put("round", look.round());
              fields.put("bound", look.bound());
              RowFields.put(fields, "stop_share", look.stopShare());
              return fields;
            });
  }

  /** Its name among some rows. */
  public String label(List<StopRow> rows) {
    return design
        + (rows.stream().allMatch(row -> row.estimator.equals(estimator))
            ? ""
            : " under " + estimator);
  }

  /** Of each design and estimator, the row with the most units. */
  public static List<StopRow> longest(List<StopRow> rows) {
    return List.copyOf(
        rows.stream()
            .collect(
                Collectors.toMap(
                    row -> List.of(row.design, row.estimator),
                    row -> row,
                    (a, b) -> a.rounds > b.rounds ? a : b,
                    LinkedHashMap::new))
            .values());
  }

  /** A header, and a line for each row. */
  public static List<List<String>> endings(List<StopRow> rows) {
    List<StopRow> named = longest(rows);
    return Stream.concat(
            Stream.of(
                List.of(
                    "design",
                    "most units",
                    "mean units",
                    "stops",
                    "bias at the end",
                    "covers there")),
            rows.stream()
                .map(
                    row ->
                        List.of(
                            row.label(named),
                            Numbers.grouped(row.rounds),
                            Display.count(row.stops.expectedRounds()),
                            Display.percent(row.stops.rejectionRate()),
                            Double.isNaN(row.stops.bias().standardError())
                                ? Display.number(row.stops.bias().value())
                                : Display.estimate(row.stops.bias()),
                            Display.percent(row.stops.coverage()))))
        .toList();
  }

  /** A header, and a line for each look at the longest rows. */
  public static List<List<String>> looks(List<StopRow> rows) {
    List<StopRow> longest = longest(rows);
    List<List<String>> grid =
        new ArrayList<>(List.of(List.of("design", "look after", "bound", "stops here")));
    for (StopRow row : longest) {
      row.stops
          .looks()
          .forEach(
              look ->
                  grid.add(
                      List.of(
                          row.label(longest),
                          Numbers.grouped(look.round()),
                          Display.number(look.bound()),
                          Display.percent(look.stopShare()))));
    }
    return grid;
  }

  /** Both grids for a terminal, after an empty line; or nothing, if there are no looks. */
  static void addTo(Summary summary, List<StopRow> rows) {
    if (rows.isEmpty()) {
      return;
    }
    summary.gap().table(endings(rows)).gap();
    if (rows.get(0).stops.looks().size() <= MOST_SHOWN) {
      summary.table(looks(rows));
    } else {
      summary.paragraph("--format json gives each look's bound and stops, and --out draws them.");
    }
  }
}
