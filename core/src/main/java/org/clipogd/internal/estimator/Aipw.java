package org.clipogd.internal.estimator;

import java.util.List;
import java.util.Optional;
import org.clipogd.Message;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.LaneMoments;
import org.clipogd.internal.population.PopulationMoments;

/**
 * Augmented inverse probability weighting, with {@link RunningMeans} as predictions m. Its term is
 * m(1) − m(0) plus the weighted error e = Y − m(Z).
 *
 * <p>Its cost is (e(1)·(1 − P) + e(0)·P)²/(P·(1 − P)), whose expected mean is T·Var: Proposition
 * 2.2 of Chen, Ge, Qian and Harshaw (arXiv 2511.19905).
 *
 * @param start the prediction of round 1
 */
public record Aipw(double start) implements EstimatorStatement {
  @Override
  public List<Double> firstMemory() {
    return RunningMeans.firstMemory(start);
  }

  @Override
  public Value enter(AssignedRound flip, Accumulators accumulators) {
    RunningMeans means = new RunningMeans(accumulators);
    Value m1 = means.mean1().get();
    Value m0 = means.mean0().get();
    Value residual = means.learn(flip);

    accumulators.enterPredicted(flip, m1, m0);
    return residual;
  }

  @Override
  public LaneMoments residuals(LaneMoments population) {
    return population.centred();
  }

  @Override
  public boolean hasCost() {
    return true;
  }

  @Override
  public boolean needsOrder() {
    return true;
  }

  @Override
  public double fairCoinVariance(PopulationMoments population) {
    return RunningMeans.fairCoinVariance(population)
        + costOfStart(population.spread().middle(), population.rounds());
  }

  /** About what round 1 adds to T·Var, where the outcomes have this mean. */
  private double costOfStart(double mean, long rounds) {
    return 4 * (mean - start) * (mean - start) / (double) rounds;
  }

  /** Warns if round 1 makes over a tenth of the variance. */
  @Override
  public Optional<Message> warn(Circumstances run) {
    return warnOfStart("aipw", run);
  }

  Optional<Message> warnOfStart(String name, Circumstances run) {
    return Text.warningIf(
        costOfStart(run.mean(), run.rounds()) > run.normalizedVariance() / 10,
        "poor_start",
        "round 1 is predicted to be %s, far from the outcomes, which makes over a tenth of the"
            + " variance. Set start to what you expect before the experiment, such as %s:start=%s,"
            + " or use hajek.",
        Numbers.rounded(start, 6),
        name,
        nearMean(run));
  }

  /** The mean in as few digits as a good start needs. */
  public static String nearMean(Circumstances run) {
    double mean = run.mean();
    int digits = 2;
    while (digits < 15
        && new Aipw(Double.parseDouble(Numbers.rounded(mean, digits)))
                .costOfStart(mean, run.rounds())
            > run.normalizedVariance() / 1000) {
      digits++;
    }
    return Numbers.rounded(mean, digits);
  }
}
