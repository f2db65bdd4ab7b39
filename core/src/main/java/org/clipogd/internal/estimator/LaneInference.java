package org.clipogd.internal.estimator;

import org.clipogd.internal.graph.Value;
import org.clipogd.internal.population.LaneMoments;

/**
 * An {@link Inference} as values of a graph.
 *
 * @param omitsAnArm 1 or 0
 */
public record LaneInference(
    Value estimate, Value varianceBound, Value robustVariance, Value omitsAnArm) {

  /** The numbers, where all are constants. */
  public Inference evaluate() {
    return new Inference(
        estimate.number(),
        varianceBound.number(),
        robustVariance.number(),
        omitsAnArm.number() == 1);
  }

  /** The inference from a mean of terms. Its robust variance is s²/T. */
  static LaneInference ofTerms(Totals totals) {
    Value t = totals.rounds();
    Value estimate = totals.sum(Sum.TERMS).over(t);
    Value spread =
        LaneMoments.difference(
            totals.sum(Sum.SQUARED_TERMS), totals.sum(Sum.TERMS).times(estimate));
    return new LaneInference(
        estimate,
        varianceBound(
            totals.sum(Sum.TREATED).over(t), totals.sum(Sum.CONTROL).abs().over(t), totals),
        t.isEqual(1).select(Double.NaN, spread.max(0).over(t.minus(1)).over(t)),
        totals.constant(0));
  }

  /** V̂B from each arm's Â. */
  static Value varianceBound(Value a1, Value a0, Totals totals) {
    Value cross = a1.sqrt().times(2).times(a0.sqrt());
    Value p = totals.fixedProbability();
    Value sum =
        p == null ? cross.times(2) : ofArm(a1, p).plus(ofArm(a0, p.complement())).plus(cross);
    return sum.over(totals.rounds());
  }

  /** An arm that is never played adds nothing, though its weight is infinite. */
  private static Value ofArm(Value a, Value chance) {
    return a.isEqual(0).select(0, a.times(chance.inverse().minus(1)));
  }
}
