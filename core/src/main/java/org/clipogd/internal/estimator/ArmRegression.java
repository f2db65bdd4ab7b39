package org.clipogd.internal.estimator;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.population.LaneMoments;
import org.clipogd.internal.population.PopulationMoments;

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

  /**
   * Whether an arm's variance counts the error of its slopes, in moving its mean to everyone's
   * covariates.
   */
  default boolean allowsForSlopes() {
    return false;
  }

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
  default Value enter(AssignedRound flip, Accumulators accumulators) {
    Value residual = new RunningMeans(accumulators).learn(flip);
    sums().enter(flip, accumulators);
    return residual;
  }

  @Override
  default LaneInference infer(Totals totals) {
    return new ArmFits(sums(), totals, allowsForSlopes()).inference();
  }

  @Override
  default Optional<ArmFits> fits(Totals totals) {
    return Optional.of(new ArmFits(sums(), totals, allowsForSlopes()));
  }

  @Override
  default LaneMoments residuals(LaneMoments population) {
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
  default double fairCoinVariance(PopulationMoments population) {
    return sums().covariates() == 0 ? RunningMeans.fairCoinVariance(population) : Double.NaN;
  }
}
