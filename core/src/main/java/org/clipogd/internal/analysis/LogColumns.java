package org.clipogd.internal.analysis;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.clipogd.internal.population.Features;

/**
 * A finished experiment, unchecked and not copied.
 *
 * @param z 1 for a treated unit, and 0 for a control
 * @param values a column for each of the features
 */
@SuppressWarnings("ArrayRecordComponent") // It is only passed along, and never compared.
public record LogColumns(
    double[] p, double[] z, double[] y, Features features, List<double[]> values) {
  /** The rounds of one group's members. */
  LogColumns ofGroup(String name) {
    double[] members = values.get(features.covariates().size() + features.groups().indexOf(name));
    UnaryOperator<double[]> kept =
        column ->
            IntStream.range(0, column.length)
                .filter(i -> members[i] == 1)
                .mapToDouble(i -> column[i])
                .toArray();
    return new LogColumns(kept.apply(p), kept.apply(z), kept.apply(y), Features.NONE, List.of());
  }
}
