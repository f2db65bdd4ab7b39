package org.clipogd.internal.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.clipogd.Fit;
import org.clipogd.Kernel;
import org.clipogd.Message;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.internal.message.Text;

/** A finished study. */
record StudyResult(
    List<Row> rows,
    Map<String, List<Fit>> fitsByEstimator,
    List<Message> messages,
    Function<Row, double[]> keptEstimates,
    Kernel kernel,
    int threads,
    double seconds,
    double roundsPerSecond)
    implements Result {

  StudyResult {
    rows = List.copyOf(rows);
    Map<String, List<Fit>> fits = new LinkedHashMap<>(fitsByEstimator);
    fits.replaceAll((estimator, own) -> List.copyOf(own));
    fitsByEstimator = Collections.unmodifiableMap(fits);
    messages = List.copyOf(messages);
  }

  @Override
  public List<String> warnings() {
    return Text.texts(messages);
  }

  @Override
  public List<Fit> fits() {
    return fitsByEstimator.values().stream().flatMap(List::stream).toList();
  }

  @Override
  public double[] estimates(Row row) {
    return keptEstimates.apply(row);
  }

  @Override
  public Optional<Message> advice() {
    return FairCoinAdvice.adviseEstimator(rows);
  }
}
