package org.clipogd.internal.reducer;

import java.util.List;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.population.LaneMoments;

/**
 * What a row says of its population without simulating, about its estimator's best fixed
 * predictions.
 *
 * @param neymanVariance T·V_N
 * @param bernoulliVariance T·V at p = ½
 */
public record ExactFields(
    double s1,
    double s0,
    double correlation,
    double neymanProbability,
    double neymanVariance,
    double bernoulliVariance) {

  /** The fields of these residuals, in order. */
  static List<Value> of(LaneMoments residuals) {
    return List.of(
        residuals.s1(),
        residuals.s0(),
        residuals.correlation(),
        residuals.neymanProbability(),
        residuals.neymanVariance(),
        residuals.bernoulliVariance());
  }

  static ExactFields of(double[] values) {
    return new ExactFields(values[0], values[1], values[2], values[3], values[4], values[5]);
  }
}
