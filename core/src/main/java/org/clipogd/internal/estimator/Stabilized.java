package org.clipogd.internal.estimator;

import java.util.List;
import java.util.Optional;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.population.Moments;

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
  public Value enter(Flip flip, Accounts accounts) {
    RunningMeans means = new RunningMeans(accounts);
    Value term = accounts.predictedTerm(flip, means.mean1().get(), means.mean0().get());
    Value h = flip.p().times(flip.p().complement()).sqrt();
    Value weighted = h.times(term);
    accounts.ownSum(H).add(h);
    accounts.ownSum(H_TAU).add(weighted);
    accounts.ownSum(HH).addProduct(h, h);
    accounts.ownSum(HH_TAU).addProduct(weighted, h);
    accounts.ownSum(HH_TAU_TAU).addProduct(weighted, weighted);
    return means.learn(flip);
  }

  /** Its robust variance is Σ h²·(τ_t − τ̂)²/(Σ h)². */
  @Override
  public Inference infer(Totals totals, long rounds, double fixedProbability) {
    double total = totals.ownSum(H);
    double estimate = totals.ownSum(H_TAU) / total;
    double squares =
        Moments.difference(
            totals.ownSum(HH_TAU_TAU),
            estimate * (2 * totals.ownSum(HH_TAU) - estimate * totals.ownSum(HH)));
    return new Inference(
        estimate,
        Inference.varianceBound(
            spread(totals.sum(Sum.TREATED), RunningMeans.weight(totals, true)),
            spread(totals.sum(Sum.CONTROL), RunningMeans.weight(totals, false)),
            rounds,
            fixedProbability),
        rounds == 1 ? Double.NaN : Math.max(0, squares) / total / total,
        false);
  }

  private static double spread(double weightedSquares, double weight) {
    return weight == 0 ? 0 : Math.abs(weightedSquares) / weight;
  }

  @Override
  public Moments residuals(Moments population) {
    return terms.residuals(population);
  }

  /** It is a ratio, so no sum of costs gives its variance. */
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
  public double fairCoinVariance(Moments population) {
    return terms.fairCoinVariance(population);
  }

  @Override
  public Optional<String> warn(Circumstances run) {
    return terms.warnOfStart("stabilized", run);
  }
}
