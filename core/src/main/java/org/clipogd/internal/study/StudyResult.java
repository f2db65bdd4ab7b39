package org.clipogd.internal.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.Fit;
import org.clipogd.Kernel;
import org.clipogd.Message;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.internal.message.Text;

/** A finished study. */
public record StudyResult(
    List<Row> rows,
    Map<String, List<Fit>> fitsByEstimator,
    List<Message> messages,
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
}
