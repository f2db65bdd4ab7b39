package org.clipogd.internal.study;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.clipogd.GridPoint;
import org.clipogd.Row;
import org.clipogd.RunObserver;
import org.clipogd.Sample;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.reducer.ReplicationResult;

/** Takes a study's single replications, for its observer and for the estimates that it keeps. */
final class SampleCollector {
  private final StudyRequest request;
  private final StudyState state;
  private final RunObserver observer;
  private final long longest;

  /** Where each kept row's estimates begin among the state's, by its design and estimator. */
  private final Map<List<String>, Integer> starts = new HashMap<>();

  private record FinishedSample(
      GridPoint point,
      String design,
      String estimator,
      long replication,
      double estimate,
      double varianceBound,
      double robustVariance,
      double neymanRegret,
      OptionalLong stopRound,
      Map<String, Double> reports)
      implements Sample, AtGridPoint {}

  SampleCollector(StudyRequest request, StudyState state, RunObserver observer) {
    this.request = request;
    this.state = state;
    this.observer = observer;
    longest = Collections.max(request.horizons());
    for (DesignSpec row : request.keptRows()) {
      starts.put(key(row), starts.size() * request.keptEstimates());
    }
  }

  private static List<String> key(DesignSpec row) {
    return List.of(row.text(), row.estimator().text());
  }

  /** Whether all of one design's replications must come before any of the next. */
  boolean needsOrder() {
    return observer.wantsSamples();
  }

  /** Whether it wants a design's replications from number {@code first} on. */
  boolean wants(DesignSpec design, long rounds, long first) {
    return rounds == longest
        && (observer.wantsSamples()
            || (first < request.keptEstimates() && starts.containsKey(key(design))));
  }

  void take(DesignSpec design, long first, List<ReplicationResult> results) {
    Integer start = starts.get(key(design));
    if (start != null && first < request.keptEstimates()) {
      state.keep(
          start + (int) first,
          results.stream()
              .limit(request.keptEstimates() - first)
              .mapToDouble(ReplicationResult::estimate)
              .toArray());
    }
    List<String> names = design.reports();
    GridPoint point = request.setup().point(design);
    for (int i = 0; observer.wantsSamples() && i < results.size(); i++) {
      ReplicationResult result = results.get(i);
      Map<String, Double> reports = new LinkedHashMap<>();
      names.forEach(name -> reports.put(name, result.reports().get(reports.size())));
      observer.onSample(
          new FinishedSample(
              point,
              design.text(),
              design.estimator().text(),
              first + i,
              result.estimate(),
              result.varianceBound(),
              result.robustVariance(),
              result.neymanRegret(),
              result.stopRound() == 0 ? OptionalLong.empty() : OptionalLong.of(result.stopRound()),
              Collections.unmodifiableMap(reports)));
    }
  }

  /** The estimates that were kept of a row. */
  double[] estimates(Row row) {
    Integer start = starts.get(List.of(row.design(), row.estimator()));
    return start == null || row.rounds() != longest
        ? new double[0]
        : state.kept(start, request.keptEstimates());
  }
}
