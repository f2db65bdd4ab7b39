package org.clipogd.internal.report;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.Row;
import org.clipogd.internal.input.Registry;
import org.clipogd.internal.output.EstimatorRows;
import org.clipogd.internal.output.StudyAnswer;

/**
 * One estimator's part of a study's report.
 *
 * @param suffix how its files end
 * @param under how its titles end
 */
record Part(EstimatorRows own, String suffix, String under) {
  /** A study's parts, in the order asked. */
  static List<Part> of(StudyAnswer answer) {
    List<EstimatorRows> parts = EstimatorRows.of(answer.parts().get(0).result());
    List<String> estimators = parts.stream().map(EstimatorRows::estimator).toList();
    return IntStream.range(0, parts.size())
        .mapToObj(
            i ->
                new Part(
                    parts.get(i),
                    suffix(estimators, i),
                    answer.namesEstimators() ? " under " + estimators.get(i) : ""))
        .toList();
  }

  /** The stems of some figures in each estimator's part. */
  static Stream<String> stems(List<String> estimators, List<String> figures) {
    return IntStream.range(0, estimators.size())
        .boxed()
        .flatMap(i -> figures.stream().map(figure -> figure + suffix(estimators, i)));
  }

  /** Nothing for a lone estimator, else its name, and its place too if another has that name. */
  private static String suffix(List<String> estimators, int index) {
    List<String> names = estimators.stream().map(Registry::nameIn).toList();
    String name = names.get(index);
    return names.size() == 1
        ? ""
        : "-" + name + (Collections.frequency(names, name) > 1 ? "-" + (index + 1) : "");
  }

  List<Row> rows() {
    return own.rows();
  }
}
