package org.clipogd.internal.estimator;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.clipogd.Message;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.graph.Variable;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.population.LaneMoments;
import org.clipogd.internal.population.PopulationMoments;

/**
 * The regression-adjusted estimator of Chen, Ge, Qian and Harshaw (arXiv 2511.19905): {@link
 * Aipw}'s terms, with the predictions x_t·β_t(k). β_t(k) is the ridge fit of Y·1[Z = k]/P(k) on x
 * over all earlier rounds, with the penalty λ_t = √T·max ‖x‖².
 *
 * <p>So a prediction is the product of x_t·(XᵀX + λ_t·I)⁻¹, which all replications share, and Σ
 * x·Y·1[Z = k]/P(k), which is all that a replication remembers.
 *
 * @param covariates how many follow the 1 in x
 */
public record Ridge(int covariates, long rounds) implements EstimatorStatement {
  @Override
  public EstimatorStatement on(Features features, long horizon) {
    return new Ridge(features.covariates().size(), horizon);
  }

  @Override
  public List<Double> firstMemory() {
    return Collections.nCopies(2 * (1 + covariates), 0.0);
  }

  @Override
  public Value enter(AssignedRound flip, Accumulators accumulators) {
    Graph graph = flip.p().graph();
    Value z = flip.treated();
    Value weighted = flip.weighted(flip.y());
    Value m1 = predictAndLearn(graph, accumulators, 0, z.select(weighted, 0));
    Value m0 =
        predictAndLearn(graph, accumulators, 1 + covariates, z.select(0, weighted.negated()));
    return accumulators.enterPredicted(flip, m1, m0);
  }

  /**
   * Predicts a unit's outcome and then learns from it, in the arm whose memory starts at a slot.
   */
  private Value predictAndLearn(Graph graph, Accumulators accumulators, int slot, Value response) {
    Variable intercept = accumulators.memory(slot);
    Value prediction = intercept.get().times(graph.input(Inputs.gain(0)));
    intercept.add(response);
    for (int i = 0; i < covariates; i++) {
      Variable moment = accumulators.memory(slot + 1 + i);
      prediction = moment.get().fma(graph.input(Inputs.gain(1 + i)), prediction);
      moment.addProduct(response, graph.input(Inputs.covariate(i)));
    }
    return prediction;
  }

  @Override
  public LaneMoments residuals(LaneMoments population) {
    return population.aboutFits();
  }

  @Override
  public OptionalDouble penaltyOfGains() {
    return OptionalDouble.of(Math.sqrt((double) rounds));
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
  public boolean usesCovariates() {
    return true;
  }

  @Override
  public double fairCoinVariance(PopulationMoments population) {
    return Double.NaN;
  }

  /** Warns if the last penalty is above T: the fits then stay near 0. */
  @Override
  public Optional<Message> warn(Circumstances run) {
    double penalty = penaltyOfGains().orElseThrow() * run.largestNorm();
    return Text.warningIf(
        penalty > (double) rounds,
        "large_penalty",
        "its penalty reaches %s, above the %,d rounds, so it learns next to nothing. Use ols, which"
            + " takes covariates on any scale; or put the outcomes and the covariates on a unit"
            + " scale.",
        Numbers.rounded(penalty, 3),
        rounds);
  }
}
