package org.clipogd.internal.reducer;

import java.io.Serializable;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.estimator.EstimatorStatement;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.estimator.Sum;
import org.clipogd.internal.estimator.Totals;
import org.clipogd.internal.population.Moments;

/**
 * One replication at one horizon, judged against the population that it cannot see.
 *
 * @param neymanRegret NaN where the variance identity does not hold
 */
public record Sample(
    Inference inference, double neymanRegret, double outcomeRegret, boolean violatesPositivity)
    implements Serializable {

  /** Judges a replication's sums. */
  public static Sample of(Totals totals, Rule rule, Moments moments) {
    EstimatorStatement estimator = rule.estimator();
    boolean violatesPositivity = totals.sum(Sum.VIOLATIONS) > 0;
    double neymanCost =
        rule.traits().flipsEveryRound() && !violatesPositivity
            ? estimator.neymanCost(estimator.residuals(moments))
            : Double.NaN;
    double bestGain = Math.max(0, (double) moments.rounds() * moments.ate());
    return new Sample(
        estimator.infer(totals, moments.rounds(), rule.traits().fixedProbability()),
        Moments.difference(totals.sum(Sum.COST), neymanCost),
        bestGain - totals.sum(Sum.GAIN),
        violatesPositivity);
  }
}
