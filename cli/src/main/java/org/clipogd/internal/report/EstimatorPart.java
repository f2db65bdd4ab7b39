package org.clipogd.internal.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.clipogd.Estimator;
import org.clipogd.Fit;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.internal.input.Spec;

/**
 * The rows of a study that belong to one estimator.
 *
 * @param suffix how the names of its figures end
 * @param under how their titles end, which is empty if the study has only the default estimator
 */
record EstimatorPart(
    String estimator, List<Row> rows, List<Fit> fits, String suffix, String under) {
  /** Splits a result, in the order asked. */
  public static List<EstimatorPart> of(Result result) {
    List<String> all = List.copyOf(result.fitsByEstimator().keySet());
    return all.stream()
        .map(
            estimator ->
                new EstimatorPart(
                    estimator,
                    result.rows().stream()
                        .filter(row -> row.estimator().equals(estimator))
                        .toList(),
                    Objects.requireNonNull(result.fitsByEstimator().get(estimator)),
                    suffix(all, estimator),
                    areNamed(all) ? " under " + estimator : ""))
        .toList();
  }

  /** Whether a reader must be told these estimators, since they are not just the default. */
  public static boolean areNamed(List<String> estimators) {
    return !estimators.equals(List.of("ht"));
  }

  /** The names of some figures in every estimator's part. */
  public static Stream<String> stems(List<String> estimators, List<String> figures) {
    return estimators.stream()
        .flatMap(
            estimator -> figures.stream().map(figure -> figure + suffix(estimators, estimator)));
  }

  /**
   * Is empty for a lone estimator. Otherwise it is the name, and the place too if another has that
   * name.
   */
  private static String suffix(List<String> all, String estimator) {
    String name = Spec.nameIn(estimator);
    boolean isShared = all.stream().map(Spec::nameIn).filter(name::equals).count() > 1;
    return all.size() == 1 ? "" : "-" + name + (isShared ? "-" + (all.indexOf(estimator) + 1) : "");
  }

  /** A row at the longest horizon. */
  Row longest() {
    return Collections.max(rows, Comparator.comparingLong(Row::rounds));
  }

  /** Whether its estimator has a cost, and so regrets and slopes. */
  public boolean hasRegret() {
    return Estimator.of(estimator).hasRegret();
  }
}
