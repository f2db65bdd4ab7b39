package org.clipogd.internal.estimator;

import java.io.Serializable;
import java.util.List;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.population.Moments;

/** An estimator of the average effect: what it adds up in each round, and what it makes of that. */
public sealed interface EstimatorStatement extends Serializable
    permits HorvitzThompson, Aipw, Hajek, Ridge {
  /** This estimator for so many units with these features. */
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

  /** States one round, and returns the residual that designs see. */
  Value enter(Flip flip, Accounts accounts);

  /**
   * Reads the totals of {@code rounds} rounds.
   *
   * @param fixedProbability the probability of every round, or NaN if it adapted
   */
  default Inference infer(Totals totals, long rounds, double fixedProbability) {
    return Inference.ofTerms(totals, rounds, fixedProbability);
  }

  /** A population's moments about the best fixed predictions. */
  Moments residuals(Moments population);

  /** The total cost of the best fixed design on those residuals, or NaN if it has no cost. */
  default double neymanCost(Moments residuals) {
    return (double) residuals.rounds() * residuals.neymanVariance();
  }

  /** A replication's total cost over each group's units, if it keeps those. */
  default List<Double> groupCosts(Totals totals) {
    return List.of();
  }
}
