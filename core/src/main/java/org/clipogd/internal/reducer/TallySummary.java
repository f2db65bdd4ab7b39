package org.clipogd.internal.reducer;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.clipogd.Estimate;
import org.clipogd.Measure;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.population.LaneMoments;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.population.Sampling;
import org.clipogd.internal.population.Source;

/** Reads the measures of a row off its tally, each with its Monte Carlo standard error. */
public final class TallySummary {

  private final Tally tally;
  private final boolean isFixed;
  private final double count;
  private final double rounds;
  private final double effect;
  private final ExactFields exact;

  private TallySummary(Tally tally, PopulationMoments residuals) {
    this.tally = tally;
    isFixed = tally.sampling() == Sampling.FIXED;
    count = (double) tally.count();
    rounds = (double) residuals.rounds();
    effect = residuals.ate();
    DoubleStream fields =
        isFixed
            ? ExactFields.of(LaneMoments.of(residuals)).stream().mapToDouble(Value::number)
            : Quantities.EXACT_FIELDS.stream().mapToDouble(tally::mean);
    exact = ExactFields.of(fields.toArray());
  }

  /**
   * All that a finished row reports.
   *
   * @param residuals the population's moments about the estimator's best fixed predictions
   */
  public static RowMeasures of(Tally tally, PopulationMoments residuals) {
    return new TallySummary(tally, residuals).row();
  }

  /** The mean moments of a tally's drawn units, with their law's own effect. */
  public static PopulationMoments pooledMoments(Tally tally, Source source, long rounds) {
    double[] means = new double[LaneMoments.count(source.features())];
    Arrays.setAll(means, place -> tally.mean(Quantities.moment(place)));
    means[LaneMoments.EFFECT] = source.effect(rounds);
    return PopulationMoments.of(rounds, means);
  }

  private RowMeasures row() {
    Map<Measure, Estimate> measures = new EnumMap<>(Measure.class);
    for (Measure measure : Measure.values()) {
      measures.put(measure, measure(measure));
    }
    for (IntervalKind kind : IntervalKind.ALL) {
      if (mean(kind.width).isMissing()) {
        measures.put(kind.coverage, Estimate.MISSING);
        measures.put(kind.power, Estimate.MISSING);
      }
    }
    return new RowMeasures(
        measures,
        Stream.iterate(0, group -> group + 1)
            .map(Quantities::groupRegret)
            .takeWhile(regret -> tally.count(regret) > 0)
            .map(tally::estimate)
            .toList(),
        exact,
        tally.sampling(),
        tally.clusters(),
        isClustered() ? largestShareOfClusters() : largestShare(),
        isFixed ? effect : tally.mean(Quantities.moment(LaneMoments.EFFECT)),
        isFixed ? 0 : tally.mean(Quantities.SAMPLING_VARIANCE));
  }

  private boolean isClustered() {
    return tally.sampling().clusterSize() > 1;
  }

  private Estimate measure(Measure measure) {
    if (measure == Measure.EMPIRICAL_NORMALIZED_VARIANCE) {
      return affine(isClustered() ? empiricalVarianceOfClusters() : empiricalVariance(), rounds, 0);
    }
    Estimate mean = isFixed ? ofFixedUnits(measure) : mean(measure);
    return measure == Measure.NORMALIZED_VARIANCE
        ? new Estimate(Math.max(0, mean.value()), mean.standardError())
        : mean;
  }

  /** The quantity in whose mean a measure is linear. On fixed units it may be another measure's. */
  public static Quantity basis(Measure measure, Sampling sampling) {
    if (sampling != Sampling.FIXED) {
      return Quantities.of(measure);
    }
    return switch (measure) {
      case BIAS -> Quantities.of(Measure.MEAN_ESTIMATE);
      case NORMALIZED_VARIANCE, NEYMAN_RATIO -> Quantities.of(Measure.NEYMAN_REGRET);
      case NORMALIZED_VARIANCE_BOUND -> Quantities.VARIANCE_BOUND;
      default -> Quantities.of(measure);
    };
  }

  private Estimate ofFixedUnits(Measure measure) {
    Estimate basis = tally.estimate(basis(measure, Sampling.FIXED));
    double neyman = exact.neymanVariance();
    return switch (measure) {
      case BIAS -> affine(basis, 1, -effect);
      // Proposition 2.2: T·Var = E[mean of f_t] − mean of τ_t², which is E[R]/T + T·V_N.
      case NORMALIZED_VARIANCE -> affine(basis, 1 / rounds, neyman);
      case NEYMAN_RATIO -> affine(basis, 1 / rounds / neyman, 0);
      case NORMALIZED_VARIANCE_BOUND -> affine(basis, rounds, 0);
      default -> basis;
    };
  }

  private Estimate mean(Measure measure) {
    return tally.estimate(Quantities.of(measure));
  }

  private Statistic statistic(Measure measure) {
    return tally.get(Quantities.of(measure));
  }

  /** The sample variance, whose own variance is (μ₄ − σ⁴·(n − 3)/(n − 1))/n. */
  private Estimate empiricalVariance() {
    RunningStatistics estimates = statistic(Measure.MEAN_ESTIMATE).values;
    RunningStatistics squaredErrors = statistic(Measure.MEAN_SQUARED_ERROR).values;
    double variance = estimates.variance();
    if (variance == 0) {
      return new Estimate(0, 0);
    }
    // The powers were taken about τ, which is near the mean, so little cancels here.
    double bias = estimates.mean() - effect;
    double third = tally.mean(Quantities.ERROR_PRODUCT);
    double central =
        squaredErrors.meanSquare()
            + bias * (-4 * third + bias * (6 * squaredErrors.mean() - 3 * bias * bias));
    double spread = central - variance * variance * (count - 3) / (count - 1);
    return new Estimate(variance, Math.sqrt(Math.max(0, spread) / count));
  }

  /**
   * The mean squared error less the squared bias, and plus the variance of that bias, which makes
   * it unbiased. A draw with mean error e and mean squared error q moves it by q − 2·bias·e.
   */
  private Estimate empiricalVarianceOfClusters() {
    RunningStatistics e = statistic(Measure.BIAS).clusterMeans();
    RunningStatistics q = statistic(Measure.MEAN_SQUARED_ERROR).clusterMeans();
    if (e.count < 2) {
      return Estimate.MISSING;
    }
    Estimate bias = mean(Measure.BIAS);
    double b = bias.value();
    double variance =
        PopulationMoments.difference(mean(Measure.MEAN_SQUARED_ERROR).value(), b * b)
            + bias.standardError() * bias.standardError();
    double covariance =
        (tally.mean(Quantities.ERROR_PRODUCT) - e.mean() * q.mean())
            * (double) e.count
            / (double) (e.count - 1);
    double spread = q.variance() + 4 * b * (b * e.variance() - covariance);
    return new Estimate(
        Math.max(0, variance),
        Math.sqrt(Math.max(0, spread) * tally.sampling().clusterSize() / count));
  }

  /** The largest share of either variance that a single replication carries. */
  private double largestShare() {
    RunningStatistics estimates = statistic(Measure.MEAN_ESTIMATE).values;
    double farthest =
        Math.max(estimates.greatest - estimates.mean(), estimates.mean() - estimates.least);
    double costliest =
        isFixed
            ? statistic(Measure.NEYMAN_REGRET).values.greatest / rounds + exact.neymanVariance()
            : statistic(Measure.NORMALIZED_VARIANCE).values.greatest;
    return Math.max(
        share(farthest * farthest, estimates.spread()),
        share(costliest, measure(Measure.NORMALIZED_VARIANCE).value() * count));
  }

  /** Returns the largest share of a sum that a single draw of units holds. */
  private double largestShareOfClusters() {
    RunningStatistics errors = statistic(Measure.MEAN_SQUARED_ERROR).clusterMeans();
    RunningStatistics costs = statistic(Measure.NORMALIZED_VARIANCE).clusterMeans();
    return Math.max(share(errors.greatest, errors.total()), share(costs.greatest, costs.total()));
  }

  private static double share(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }

  private static Estimate affine(Estimate estimate, double scale, double shift) {
    return new Estimate(estimate.value() * scale + shift, estimate.standardError() * scale);
  }
}
