package org.clipogd.internal.estimator;

import java.util.List;
import java.util.Optional;
import org.clipogd.Message;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.population.LaneMoments;
import org.clipogd.internal.population.PopulationMoments;

/**
 * A weighted mean of {@link Aipw}'s terms, for bandits (Hadad, Hirshberg, Zhan, Wager and Athey,
 * 2021, with one weight for both arms). A round counts by h = √(P·(1 − P)), so those that all but
 * starve an arm do not swamp the others.
 */
record Stabilized(Aipw terms) implements EstimatorStatement {
  // Its sums, of h and of the term τ.
  private static final int H = 0;
  private static final int H_TAU = 1;
  private static final int HH = 2;
  private static final int HH_TAU = 3;
  private static final int HH_TAU_TAU = 4;

  @Override
  public int ownSums() {
    return HH_TAU_TAU + 1;
  }

  @Override
  public List<Double> firstMemory() {
    return terms.firstMemory();
  }

  @Override
  public Value enter(AssignedRound flip, Accumulators accumulators) {
    RunningMeans means = new RunningMeans(accumulators);
    Value term = accumulators.predictedTerm(flip, means.mean1().get(), means.mean0().get());
    Value h = flip.p().times(flip.p().complement()).sqrt();
    Value weighted = h.times(term);
    accumulators.ownSum(H).add(h);
    accumulators.ownSum(H_TAU).add(weighted);
    accumulators.ownSum(HH).addProduct(h, h);
    accumulators.ownSum(HH_TAU).addProduct(weighted, h);
    accumulators.ownSum(HH_TAU_TAU).addProduct(weighted, weighted);
    return means.learn(flip);
  }

  /** The robust variance is Σ h²·(τ_t − τ̂)²/(Σ h)². */
  @Override
  public LaneInference infer(Totals totals) {
    Value total = totals.ownSum(H);
    Value estimate = totals.ownSum(H_TAU).over(total);
    Value squares =
        LaneMoments.difference(
            totals.ownSum(HH_TAU_TAU),
            estimate.times(
                totals.ownSum(HH_TAU).times(2).minus(estimate.times(totals.ownSum(HH)))));
    return new LaneInference(
        estimate,
        LaneInference.varianceBound(
            spread(totals.sum(Sum.TREATED), RunningMeans.weight(totals, true)),
            spread(totals.sum(Sum.CONTROL), RunningMeans.weight(totals, false)),
            totals),
        totals.rounds().isEqual(1).select(Double.NaN, squares.max(0).over(total).over(total)),
        totals.constant(0));
  }

  private static Value spread(Value weightedSquares, Value weight) {
    return weight.isEqual(0).select(0, weightedSquares.abs().over(weight));
  }

  @Override
  public LaneMoments residuals(LaneMoments population) {
    return terms.residuals(population);
  }

  /** The estimate is a ratio, so no sum of costs gives its variance. */
  @Override
  public boolean hasCost() {
    return false;
  }

  @Override
  public boolean needsOrder() {
    return true;
  }

  /** A fair coin's weights are equal. */
  @Override
  public double fairCoinVariance(PopulationMoments population) {
    return terms.fairCoinVariance(population);
  }

  @Override
  public Optional<Message> warn(Circumstances run) {
    return terms.warnOfStart("stabilized", run);
  }
}
