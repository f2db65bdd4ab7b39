package org.clipogd.internal.report;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clipogd.GridPoint;
import org.clipogd.PlanRow;
import org.clipogd.Row;

/**
 * A part of a study's or a plan's row, such as one of its looks, with what names that row.
 *
 * @param trials the independent replications that the row's shares were counted in, or 0 if they
 *     were worked out
 * @param <T> the part
 */
record Detail<T>(GridPoint row, long rounds, long trials, T value) implements GridPoint {
  /** Lists the parts of a study's rows. */
  static <T> List<Detail<T>> of(List<Row> rows, Function<Row, Stream<T>> parts) {
    return rows.stream()
        .flatMap(
            row ->
                parts
                    .apply(row)
                    .map(
                        part ->
                            new Detail<>(row, row.rounds(), row.independentReplications(), part)))
        .toList();
  }

  /** Lists the parts of a plan's rows. */
  static <T> List<Detail<T>> ofPlan(List<PlanRow> rows, Function<PlanRow, Stream<T>> parts) {
    return rows.stream()
        .flatMap(
            row ->
                parts
                    .apply(row)
                    .map(
                        part ->
                            new Detail<>(
                                row, (long) row.rounds().value(), PlanReport.trials(row), part)))
        .toList();
  }

  <U> Detail<U> with(U other) {
    return new Detail<>(row, rounds, trials, other);
  }

  @Override
  public String design() {
    return row.design();
  }

  @Override
  public String estimator() {
    return row.estimator();
  }

  @Override
  public String population() {
    return row.population();
  }

  @Override
  public Map<String, Object> parameters() {
    return row.parameters();
  }
}
