package org.clipogd.internal.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.Fit;
import org.clipogd.Kernel;
import org.clipogd.Result;
import org.clipogd.Row;

/** A finished study. */
public record StudyResult(
    List<Row> rows,
    Map<String, List<Fit>> fitsByEstimator,
    List<String> warnings,
    Kernel kernel,
    int threads,
    double seconds,
    double roundsPerSecond)
    implements Result {

  public StudyResult {
    rows = List.copyOf(rows);
    Map<String, List<Fit>> fits = new LinkedHashMap<>(fitsByEstimator);
    fits.replaceAll((estimator, own) -> List.copyOf(own));
    fitsByEstimator = Collections.unmodifiableMap(fits);
    warnings = List.copyOf(warnings);
  }

  @Override
  public List<Fit> fits() {
    return fitsByEstimator.values().stream().flatMap(List::stream).toList();
  }
}
