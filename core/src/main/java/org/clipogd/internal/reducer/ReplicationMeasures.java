package org.clipogd.internal.reducer;

import java.util.EnumMap;
import java.util.Map;
import org.clipogd.Estimate;
import org.clipogd.Measure;
import org.clipogd.internal.population.Moments;

/**
 * Reads the measures of a row, each with its Monte Carlo standard error, off a {@link
 * ReplicationTally}.
 */
final class ReplicationMeasures {
  static final Estimate MISSING = new Estimate(Double.NaN, Double.NaN);

  private final ReplicationTally tally;
  private final Moments moments;
  private final long count;
  private final double rounds;

  ReplicationMeasures(ReplicationTally tally, Moments moments) {
    this.tally = tally;
    this.moments = moments;
    this.count = tally.count();
    this.rounds = (double) moments.rounds();
  }

  /** Every measure. */
  Map<Measure, Estimate> measures() {
    Map<Measure, Estimate> measures = new EnumMap<>(Measure.class);
    Estimate mean = tally.estimates.estimate(count);
    Estimate regret = tally.regret();
    double neyman = moments.neymanVariance();
    measures.put(Measure.MEAN_ESTIMATE, mean);
    measures.put(Measure.BIAS, affine(mean, 1, -moments.ate()));
    measures.put(Measure.MEAN_SQUARED_ERROR, tally.squaredErrors.estimate(count));
    measures.put(Measure.NORMALIZED_VARIANCE, normalizedVariance(regret));
    measures.put(Measure.EMPIRICAL_NORMALIZED_VARIANCE, affine(empiricalVariance(), rounds, 0));
    measures.put(Measure.NEYMAN_REGRET, regret);
    measures.put(
        Measure.NEYMAN_RATIO, neyman == 0 ? MISSING : affine(regret, 1 / rounds / neyman, 0));
    measures.put(Measure.OUTCOME_REGRET, tally.outcomeRegrets.estimate(count));
    measures.put(
        Measure.NORMALIZED_VARIANCE_BOUND, affine(tally.varianceBounds.estimate(count), rounds, 0));
    for (int i = 0; i < IntervalKind.ALL.size(); i++) {
      IntervalKind kind = IntervalKind.ALL.get(i);
      Estimate width = tally.widths[i].estimate(count);
      measures.put(kind.width, width);
      measures.put(kind.coverage, width.isMissing() ? MISSING : share(tally.covering[i]));
      measures.put(kind.power, width.isMissing() ? MISSING : share(tally.excludingZero[i]));
    }
    return measures;
  }

  /** The largest share of either variance that a single replication carries. */
  double largestShare() {
    Series estimates = tally.estimates;
    double mean = estimates.mean(count);
    double farthest = Math.max(estimates.greatest() - mean, mean - estimates.least());
    double spread = estimates.variance(count) * (double) (count - 1);
    double costliest = tally.regrets.greatest() / rounds + moments.neymanVariance();
    double costs = normalizedVariance(tally.regret()).value() * (double) count;
    return Math.max(
        spread > 0 ? farthest * farthest / spread : 0, costs > 0 ? costliest / costs : 0);
  }

  /** Proposition 2.2: T·Var = E[mean of f_t] − mean of τ_t², which is E[R]/T + T·V_N. */
  private Estimate normalizedVariance(Estimate regret) {
    return notNegative(affine(regret, 1 / rounds, moments.neymanVariance()));
  }

  static Estimate notNegative(Estimate variance) {
    return new Estimate(Math.max(0, variance.value()), variance.standardError());
  }

  /** The sample variance, whose own variance is (μ₄ − σ⁴·(n − 3)/(n − 1))/n. */
  private Estimate empiricalVariance() {
    double n = (double) count;
    double variance = tally.estimates.variance(count);
    if (variance == 0) {
      return new Estimate(0, 0);
    }
    // The powers were taken about τ, which is near the mean, so little cancels here.
    double bias = tally.estimates.mean(count) - moments.ate();
    double second = tally.squaredErrors.mean(count);
    double third = tally.cubedErrors.mean(count);
    double fourth = tally.squaredErrors.meanSquare(count);
    double central = fourth + bias * (-4 * third + bias * (6 * second - 3 * bias * bias));
    double spread = central - variance * variance * (n - 3) / (n - 1);
    return new Estimate(variance, Math.sqrt(Math.max(0, spread) / n));
  }

  private Estimate share(long hits) {
    double share = (double) hits / (double) count;
    return new Estimate(share, Math.sqrt(share * (1 - share) / (double) (count - 1)));
  }

  static Estimate affine(Estimate estimate, double scale, double shift) {
    return new Estimate(estimate.value() * scale + shift, estimate.standardError() * scale);
  }
}
