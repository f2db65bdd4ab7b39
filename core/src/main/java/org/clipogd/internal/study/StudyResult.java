package org.clipogd.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.clipogd.Best;
import org.clipogd.Fit;
import org.clipogd.Kernel;
import org.clipogd.Message;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.internal.message.Text;

/**
 * A finished study.
 *
 * @param joined the parts that it was joined from, or none if it is of one population
 */
public record StudyResult(
    String label,
    List<Row> rows,
    Map<String, List<Fit>> fitsByEstimator,
    List<Best> best,
    List<Message> messages,
    Function<Row, double[]> keptEstimates,
    Kernel kernel,
    int threads,
    double seconds,
    double roundsPerSecond,
    List<Result> joined)
    implements Result {

  public StudyResult {
    rows = List.copyOf(rows);
    Map<String, List<Fit>> fits = new LinkedHashMap<>(fitsByEstimator);
    fits.replaceAll((estimator, own) -> List.copyOf(own));
    fitsByEstimator = Collections.unmodifiableMap(fits);
  }

  /** Joins the results of a study's parts. */
  public static Result of(List<Result> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Map<String, List<Fit>> fits = new LinkedHashMap<>();
    // Rows of two parts may be equal, as those of two measures with no reports are.
    IdentityHashMap<Row, Result> owners = new IdentityHashMap<>();
    for (Result part : parts) {
      part.fitsByEstimator()
          .forEach(
              (estimator, own) ->
                  fits.computeIfAbsent(estimator, key -> new ArrayList<>()).addAll(own));
      part.rows().forEach(row -> owners.put(row, part));
    }
    return new StudyResult(
        "",
        Parts.joined(parts, Result::rows),
        fits,
        Parts.joined(parts, Result::best),
        Parts.messages(parts, Result::label, Result::messages),
        row -> owners.containsKey(row) ? owners.get(row).estimates(row) : new double[0],
        Parts.kernel(parts),
        parts.get(0).threads(),
        Parts.seconds(parts),
        Parts.roundsPerSecond(parts),
        List.copyOf(parts));
  }

  @Override
  public List<Result> parts() {
    return joined.isEmpty() ? List.of(this) : joined;
  }

  @Override
  public List<String> warnings() {
    return Text.texts(messages);
  }

  @Override
  public List<Fit> fits() {
    return joined.isEmpty()
        ? fitsByEstimator.values().stream().flatMap(List::stream).toList()
        : Parts.joined(joined, Result::fits);
  }

  @Override
  public double[] estimates(Row row) {
    return keptEstimates.apply(row);
  }

  @Override
  public Optional<Message> advice() {
    return joined.isEmpty()
        ? FairCoinAdvice.adviseEstimator(rows)
        : joined.stream()
            .flatMap(
                part -> part.advice().map(advice -> Parts.labelled(part.label(), advice)).stream())
            .findFirst();
  }
}
