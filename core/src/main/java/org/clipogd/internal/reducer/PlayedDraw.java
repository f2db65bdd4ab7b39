package org.clipogd.internal.reducer;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.clipogd.Measure;
import org.clipogd.internal.population.Moments;

/**
 * One draw of a redrawn population at one horizon, and the replications that played on it.
 *
 * @param first the number of the first of them
 * @param residuals the draw's moments about the estimator's best fixed predictions
 * @param target the law's mean effect, against which the estimates are judged
 */
public record PlayedDraw(
    long first, List<Sample> samples, Moments population, Moments residuals, double target) {
  /** T times the squared distance of the draw's own effect from the target. */
  double normalizedSquaredOffset() {
    double offset = Moments.difference(population.ate(), target);
    return (double) population.rounds() * offset * offset;
  }

  /** The sum of each measure over the replications, but for those that are no means. */
  Map<Measure, Double> sums(Confidence confidence) {
    double rounds = (double) population.rounds();
    double neyman = residuals.neymanVariance();
    double regret = sum(Sample::neymanRegret);
    Map<Measure, Double> sums = new EnumMap<>(Measure.class);
    sums.put(Measure.MEAN_ESTIMATE, sum(sample -> sample.inference().estimate()));
    sums.put(Measure.BIAS, sum(this::error));
    sums.put(Measure.MEAN_SQUARED_ERROR, sum(sample -> error(sample) * error(sample)));
    sums.put(
        Measure.NORMALIZED_VARIANCE,
        regret / rounds + samples.size() * (neyman + normalizedSquaredOffset()));
    sums.put(Measure.NEYMAN_REGRET, regret);
    sums.put(Measure.NEYMAN_RATIO, regret / rounds / neyman);
    sums.put(Measure.OUTCOME_REGRET, sum(Sample::outcomeRegret));
    sums.put(
        Measure.NORMALIZED_VARIANCE_BOUND,
        rounds * sum(sample -> sample.inference().varianceBound()));
    for (IntervalKind kind : IntervalKind.ALL) {
      ToDoubleFunction<Sample> half = sample -> kind.halfWidth(sample.inference(), confidence);
      sums.put(kind.width, 2 * sum(half));
      sums.put(
          kind.coverage, sum(sample -> sample.covers(half.applyAsDouble(sample), target) ? 1 : 0));
      sums.put(kind.power, sum(sample -> sample.excludesZero(half.applyAsDouble(sample)) ? 1 : 0));
    }
    return sums;
  }

  private double error(Sample sample) {
    return sample.inference().estimate() - target;
  }

  /** In a plain loop: a stream's sum differs between JDKs. */
  double sum(ToDoubleFunction<Sample> quantity) {
    double sum = 0;
    for (Sample sample : samples) {
      sum += quantity.applyAsDouble(sample);
    }
    return sum;
  }
}
