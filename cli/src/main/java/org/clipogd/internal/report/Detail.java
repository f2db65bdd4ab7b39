package org.clipogd.internal.report;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clipogd.PlanRow;
import org.clipogd.Row;

/**
 * A part of a study's or a plan's row, such as one of its looks, with what names that row.
 *
 * @param <T> the part
 */
record Detail<T>(String design, String estimator, long rounds, T value) {
  /** Lists the parts of a study's rows. */
  static <T> List<Detail<T>> of(List<Row> rows, Function<Row, Stream<T>> parts) {
    return rows.stream()
        .flatMap(
            row ->
                parts
                    .apply(row)
                    .map(part -> new Detail<>(row.design(), row.estimator(), row.rounds(), part)))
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
                                row.design(), row.estimator(), (long) row.rounds().value(), part)))
        .toList();
  }

  <U> Detail<U> with(U other) {
    return new Detail<>(design, estimator, rounds, other);
  }

  /** Names each of some details for people, with its estimator only where those differ. */
  public static <T> Function<Detail<T>, String> labels(List<? extends Detail<?>> all) {
    boolean namesEstimators = all.stream().map(Detail::estimator).distinct().count() > 1;
    return detail -> detail.design + (namesEstimators ? " under " + detail.estimator : "");
  }
}
