package org.clipogd.internal.reducer;

import java.util.EnumMap;
import java.util.Map;
import org.clipogd.Estimate;
import org.clipogd.Measure;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.population.Source;

/** Reads the measures of a row off a {@link DrawTally}, with standard errors over the draws. */
final class DrawMeasures {
  private final DrawTally tally;
  private final double rounds;
  private final long wholeDraws;

  DrawMeasures(DrawTally tally, long rounds) {
    this.tally = tally;
    this.rounds = (double) rounds;
    this.wholeDraws = tally.count() / Source.REPLICATIONS_PER_DRAW;
  }

  /** Every measure. */
  Map<Measure, Estimate> measures() {
    Map<Measure, Estimate> measures = new EnumMap<>(Measure.class);
    for (Measure measure : Measure.values()) {
      measures.put(
          measure,
          switch (measure) {
            case EMPIRICAL_NORMALIZED_VARIANCE ->
                ReplicationMeasures.affine(empiricalVariance(), rounds, 0);
            case NORMALIZED_VARIANCE -> ReplicationMeasures.notNegative(tally.mean(measure));
            default -> tally.mean(measure);
          });
    }
    for (IntervalKind kind : IntervalKind.ALL) {
      if (tally.mean(kind.width).isMissing()) {
        measures.put(kind.coverage, ReplicationMeasures.MISSING);
        measures.put(kind.power, ReplicationMeasures.MISSING);
      }
    }
    return measures;
  }

  /** The largest share of either variance that a single draw carries. */
  double largestShare() {
    return Math.max(
        largestShare(Measure.MEAN_SQUARED_ERROR), largestShare(Measure.NORMALIZED_VARIANCE));
  }

  private double largestShare(Measure measure) {
    Series means = tally.series(measure).means();
    double total = wholeDraws == 0 ? 0 : means.mean(wholeDraws) * (double) wholeDraws;
    return total > 0 ? means.greatest() / total : 0;
  }

  /**
   * The mean squared error less the squared bias, and plus the variance of that bias, which makes
   * it unbiased. A draw with mean error e and mean squared error q moves it by q − 2·bias·e.
   */
  private Estimate empiricalVariance() {
    if (wholeDraws < 2) {
      return ReplicationMeasures.MISSING;
    }
    Estimate bias = tally.mean(Measure.BIAS);
    double b = bias.value();
    double variance =
        Moments.difference(tally.mean(Measure.MEAN_SQUARED_ERROR).value(), b * b)
            + bias.standardError() * bias.standardError();
    Series e = tally.series(Measure.BIAS).means();
    Series q = tally.series(Measure.MEAN_SQUARED_ERROR).means();
    double covariance =
        (tally.meanErrorProduct() - e.mean(wholeDraws) * q.mean(wholeDraws))
            * (double) wholeDraws
            / (double) (wholeDraws - 1);
    double spread = q.variance(wholeDraws) + 4 * b * (b * e.variance(wholeDraws) - covariance);
    return new Estimate(
        Math.max(0, variance), DrawSeries.standardError(Math.max(0, spread), tally.count()));
  }
}
