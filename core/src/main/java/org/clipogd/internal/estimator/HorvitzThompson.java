package org.clipogd.internal.estimator;

import java.util.List;
import java.util.stream.IntStream;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.population.LaneMoments;
import org.clipogd.internal.population.PopulationMoments;

/**
 * The adaptive Horvitz–Thompson estimator, whose term is Y/P or −Y/(1 − P). It predicts 0.
 *
 * @param groups how many groups' costs are its own sums
 */
public record HorvitzThompson(int groups) implements EstimatorStatement {
  public HorvitzThompson() {
    this(0);
  }

  @Override
  public EstimatorStatement on(Features features, long rounds) {
    return new HorvitzThompson(features.groups().size());
  }

  @Override
  public int ownSums() {
    return groups;
  }

  @Override
  public List<Value> groupCosts(Totals totals) {
    return IntStream.range(0, groups).mapToObj(totals::ownSum).toList();
  }

  private void enterGroups(Value cost, Accumulators accumulators) {
    for (int group = 0; group < groups; group++) {
      accumulators.ownSum(group).addProduct(cost, cost.graph().input(Inputs.group(group)));
    }
  }

  @Override
  public Value enter(AssignedRound flip, Accumulators accumulators) {
    if (flip.division() == AssignedRound.Division.BY_ARM) {
      enterByArm(flip, accumulators);
    } else {
      Value square1 = flip.y1().squared();
      Value slope = square1.minus(flip.y0().squared());
      Value numerator = flip.p().fma(slope, square1.negated());
      accumulators.sum(Sum.COST).addProduct(numerator, flip.inverse());
      enterGroups(numerator.times(flip.inverse()), accumulators);
      Value term = flip.weighted(flip.y());
      accumulators.enterTerm(term);
      accumulators.enterSquare(flip, term, flip.y1(), flip.y0());
    }
    return flip.y();
  }

  /** The cost needs both arms' terms, so they serve the other sums too. */
  private void enterByArm(AssignedRound flip, Accumulators accumulators) {
    Value term1 = flip.y1().over(flip.p());
    Value term0 = flip.y0().over(flip.p().minus(1));
    Value cost1 = term1.times(flip.y1());
    Value cost0 = term0.times(flip.y0());
    accumulators.enterTerm(flip.treated().select(term1, term0));
    accumulators.sum(Sum.TREATED).add(flip.treated().select(cost1, 0));
    accumulators.sum(Sum.CONTROL).add(flip.treated().select(0, cost0));
    accumulators.sum(Sum.COST).add(cost1.minus(cost0));
    enterGroups(cost1.minus(cost0), accumulators);
  }

  @Override
  public LaneMoments residuals(LaneMoments population) {
    return population;
  }

  @Override
  public boolean hasCost() {
    return true;
  }

  @Override
  public boolean needsOrder() {
    return false;
  }

  @Override
  public boolean predictsZero() {
    return true;
  }

  @Override
  public double fairCoinVariance(PopulationMoments population) {
    return population.bernoulliVariance();
  }

  /** The cost is f_t(p) = y(1)²/p + y(0)²/(1 − p). */
  @Override
  public Value neymanCost(LaneMoments residuals) {
    return residuals.neymanCost();
  }
}
