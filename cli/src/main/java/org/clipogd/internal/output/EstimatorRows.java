package org.clipogd.internal.output;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.clipogd.Estimate;
import org.clipogd.Fit;
import org.clipogd.Measure;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.internal.estimator.EstimatorSpec;

/** The part of a result that belongs to one estimator. */
public record EstimatorRows(String estimator, List<Row> rows, List<Fit> fits) {
  /** A result's parts, in the order asked. */
  public static List<EstimatorRows> of(Result result) {
    Map<String, List<Row>> rows =
        result.rows().stream()
            .collect(
                Collectors.groupingBy(Row::estimator, LinkedHashMap::new, Collectors.toList()));
    return rows.entrySet().stream()
        .map(
            each ->
                new EstimatorRows(
                    each.getKey(),
                    each.getValue(),
                    result.fitsByEstimator().getOrDefault(each.getKey(), List.of())))
        .toList();
  }

  /** A row at the longest horizon. */
  public Row longest() {
    return Collections.max(rows, Comparator.comparingLong(Row::rounds));
  }

  /** Whether its estimator has a cost, and so regrets and slopes. */
  public boolean hasRegret() {
    return EstimatorSpec.of(estimator).statement().hasCost();
  }

  /** The more precise of a row's two values of T·Var that it has. */
  public static Estimate variance(Row row) {
    Estimate precise = row.get(Measure.NORMALIZED_VARIANCE);
    return precise.isMissing() ? row.get(Measure.EMPIRICAL_NORMALIZED_VARIANCE) : precise;
  }
}
