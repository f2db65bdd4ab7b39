package org.clipogd.internal.estimator;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.population.Moments;

/**
 * An estimator that fits Y on 1 and some covariates in each arm, by least squares, and compares the
 * two fits at the covariates' mean over all units. With no covariates a fit is the arm's mean.
 *
 * <p>It is a ratio of sums, so it has no cost, and the order of the rounds does not matter. Designs
 * see the residual of the {@link RunningMeans}.
 */
interface ArmRegression extends EstimatorStatement {
  /** What it adds up. */
  ArmSums sums();

  @Override
  default int ownSums() {
    return sums().count();
  }

  @Override
  default List<Double> firstMemory() {
    return Stream.concat(RunningMeans.firstMemory(0).stream(), sums().firstMemory().stream())
        .toList();
  }

  @Override
  default Value enter(Flip flip, Accounts accounts) {
    Value residual = new RunningMeans(accounts).learn(flip);
    sums().enter(flip, accounts);
    return residual;
  }

  @Override
  default Inference infer(Totals totals, long rounds, double fixedProbability) {
    Contrast contrast = contrast(totals, rounds, fixedProbability).orElseThrow();
    return new Inference(
        // A simulation must give every replication a value, so an unseen arm takes the other's
        // mean.
        contrast.lacksAnArm() ? 0 : contrast.difference(),
        Inference.varianceBound(
            contrast.treated().spread(), contrast.control().spread(), rounds, fixedProbability),
        contrast.variance(),
        contrast.omitsAnArm());
  }

  @Override
  default Optional<Contrast> contrast(Totals totals, long rounds, double fixedProbability) {
    return Optional.of(
        new ArmFits(sums(), totals, rounds, !Double.isNaN(fixedProbability)).contrast());
  }

  @Override
  default Moments residuals(Moments population) {
    return population.centred();
  }

  @Override
  default boolean hasCost() {
    return false;
  }

  @Override
  default boolean countsArms() {
    return true;
  }

  @Override
  default boolean needsOrder() {
    return false;
  }

  @Override
  default double fairCoinVariance(Moments population) {
    return sums().covariates() == 0 ? RunningMeans.fairCoinVariance(population) : Double.NaN;
  }
}
