package org.clipogd.internal.reducer;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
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
 * @param groupRegrets the same for each group's units, under {@code ht}
 * @param treatedShare NaN where the treated units were not counted
 * @param reports in the order of its rule's, where single replications are kept
 * @param stopRound there, the look at which it stopped, or 0 if it passed no bound
 */
public record Sample(
    Inference inference,
    double neymanRegret,
    List<Double> groupRegrets,
    double outcomeRegret,
    double treatedShare,
    boolean violatesPositivity,
    List<Double> reports,
    long stopRound)
    implements Serializable {

  /** Judges a replication's sums. */
  public static Sample of(Totals totals, Rule rule, Moments moments) {
    EstimatorStatement estimator = rule.estimator();
    boolean violatesPositivity = totals.sum(Sum.VIOLATIONS) > 0;
    double neymanCost =
        estimator.hasCost() && rule.traits().flipsEveryRound() && !violatesPositivity
            ? estimator.neymanCost(estimator.residuals(moments))
            : Double.NaN;
    double bestGain = Math.max(0, (double) moments.rounds() * moments.ate());
    double cost = totals.sum(Sum.COST);
    double fixed = rule.traits().fixedProbability();
    double regret = Moments.difference(cost, neymanCost);
    Inference inference = estimator.infer(totals, moments.rounds(), fixed);
    boolean canCancel = estimator.predictsZero();
    return new Sample(
        canCancel
                && inference.robustVariance() == 0
                && Cancellation.eatsSpread(moments, cost, fixed)
            ? inference.withRobustVariance(Double.NaN)
            : inference,
        canCancel && regret == 0 && Cancellation.eatsVariance(moments, cost, fixed)
            ? Double.NaN
            : regret,
        Double.isNaN(neymanCost)
            ? Collections.nCopies(estimator.groupCosts(totals).size(), Double.NaN)
            : groupRegrets(estimator.groupCosts(totals), moments),
        bestGain - totals.sum(Sum.GAIN),
        rule.accounting().treatedUnits(totals) / (double) moments.rounds(),
        violatesPositivity,
        List.of(),
        0);
  }

  /** This replication with the reports of its lane, and its stop. */
  public Sample with(List<double[]> columns, int lane, long stop) {
    List<Double> own = columns.stream().map(column -> column[lane]).toList();
    return new Sample(
        inference,
        neymanRegret,
        groupRegrets,
        outcomeRegret,
        treatedShare,
        violatesPositivity,
        own,
        stop);
  }

  private static List<Double> groupRegrets(List<Double> costs, Moments moments) {
    return costs.isEmpty()
        ? costs
        : IntStream.range(0, costs.size())
            .mapToObj(
                group ->
                    Moments.difference(
                        costs.get(group), moments.features().groups().get(group).neymanCost()))
            .toList();
  }

  /** Whether an interval that reaches this far holds the effect. */
  boolean covers(double halfWidth, double effect) {
    // An interval of no width around an exact estimate must not miss by rounding.
    return Math.abs(Moments.difference(inference.estimate(), effect)) <= halfWidth;
  }

  boolean excludesZero(double halfWidth) {
    return Math.abs(inference.estimate()) > halfWidth;
  }
}
