package org.clipogd.internal.estimator;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.clipogd.Message;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.population.LaneMoments;
import org.clipogd.internal.population.PopulationMoments;

/**
 * An estimator of the average effect: what it adds up in each round, what it makes of that, and
 * what it is. No other code asks which one it has, so a new one needs only its line in {@link
 * EstimatorSpec#CATALOG}. Implementations are values.
 */
public interface EstimatorStatement extends Serializable {
  /** Returns this estimator for a run of this many units with these features. */
  default EstimatorStatement on(Features features, long rounds) {
    return this;
  }

  /** How many sums it has after the common ones. */
  default int ownSums() {
    return 0;
  }

  /** The first value of each slot of its memory. */
  default List<Double> firstMemory() {
    return List.of();
  }

  /** The penalty for each unit of ‖x‖² in the {@link Inputs#gain gains}, if it reads those. */
  default OptionalDouble penaltyOfGains() {
    return OptionalDouble.empty();
  }

  /** States one round, and returns the residual that designs see. */
  Value enter(AssignedRound flip, Accumulators accumulators);

  /** What it makes of an experiment's totals. */
  default LaneInference infer(Totals totals) {
    return LaneInference.ofTerms(totals);
  }

  /** Reads the totals arm by arm, if its estimate is the difference of two means. */
  default Optional<ArmFits> fits(Totals totals) {
    return Optional.empty();
  }

  /** A population's moments about the best fixed predictions. */
  LaneMoments residuals(LaneMoments population);

  /** Returns the moments of one population's residuals, as numbers. */
  default PopulationMoments residuals(PopulationMoments population) {
    return residuals(LaneMoments.of(population)).evaluate();
  }

  /** Whether it is a mean of terms, whose variance is a sum of costs. Only then has it a regret. */
  boolean hasCost();

  /** The total cost of the best fixed design on those residuals, if it has a cost. */
  default Value neymanCost(LaneMoments residuals) {
    return residuals.rounds().times(residuals.neymanVariance());
  }

  /** A replication's total cost over each group's units, if it keeps those. */
  default List<Value> groupCosts(Totals totals) {
    return List.of();
  }

  /** Whether it predicts from earlier rounds, so that a log must be in the order of assignment. */
  boolean needsOrder();

  /** Whether it weights by the probabilities, which must then lie strictly between 0 and 1. */
  default boolean needsPositivity() {
    return true;
  }

  /** Whether its sums tell when an arm has too few units. */
  default boolean countsArms() {
    return false;
  }

  /** Whether the units' covariates change its estimate. */
  default boolean usesCovariates() {
    return false;
  }

  /**
   * Whether its residuals are the outcomes themselves. The paper's exact results then hold, and its
   * variances are differences that rounding can eat.
   */
  default boolean predictsZero() {
    return false;
  }

  /**
   * Returns T·Var under a fair coin: exact if the estimator predicts 0, else approximate, or NaN if
   * unknown.
   */
  double fairCoinVariance(PopulationMoments population);

  /** A clause that says why it suits a run badly, if it does. */
  default Optional<Message> warn(Circumstances run) {
    return Optional.empty();
  }

  /**
   * What an estimator must know of a run to say whether it suits it.
   *
   * @param mean halfway between the arms' means
   * @param normalizedVariance the estimate's T·Var
   * @param largestNorm the greatest 1 + ‖x‖²
   */
  record Circumstances(long rounds, double mean, double normalizedVariance, double largestNorm) {}

  /** Returns this estimator with the variance that it had up to release 1.2.0. */
  default EstimatorStatement asFirstReleased() {
    return this;
  }
}
