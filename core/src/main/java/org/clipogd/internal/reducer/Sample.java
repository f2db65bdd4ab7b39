package org.clipogd.internal.reducer;

import java.io.Serializable;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.kernel.Totals;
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
    boolean identityHolds = rule.traits().flipsEveryRound() && !totals.violatesPositivity();
    double bestGain = Math.max(0, (double) moments.rounds() * moments.ate());
    return new Sample(
        Inference.of(totals, moments.rounds(), rule.traits().fixedProbability()),
        identityHolds ? Moments.difference(totals.cost(), moments.neymanCost()) : Double.NaN,
        bestGain - totals.gain(),
        totals.violatesPositivity());
  }
}
