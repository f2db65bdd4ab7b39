package org.clipogd.internal.design;

import org.clipogd.internal.estimator.Inputs;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.graph.Variable;

/**
 * Sigmoid-FTRL, of Chen, Ge, Qian and Harshaw (arXiv 2511.19905). P_t minimizes A(1)/p + A(0)/(1 −
 * p) + λ_t·(u²/2 + |u|³), where p = ½ + ½·u/(1 + |u|), and A(k) sums arm k's squared residuals,
 * each over its probability.
 *
 * <p>No formula can state it, since λ_t = √T·max ‖x‖² reads however many covariates there are. Its
 * one argument is √T.
 */
record SigmoidFtrl() implements Statement {
  /** This many steps of Newton's method come within 1e-12 of the root. */
  private static final int NEWTON_STEPS = 6;

  @Override
  public void state(Round round) {
    Variable squares1 = round.state(round.constant(0));
    Variable squares0 = round.state(round.constant(0));
    Value scale = round.constant(2).over(round.argument(0).times(round.input(Inputs.LARGEST_NORM)));
    Value favoursTreatment = squares0.get().isLess(squares1.get());
    Value a = favoursTreatment.select(squares1.get(), squares0.get()).times(scale);
    Value b = favoursTreatment.select(squares0.get(), squares1.get()).times(scale);
    // ½ − ½·u/(1 + u), in the form that keeps a small one's digits.
    Value smaller = round.constant(0.5).over(a.isEqual(b).select(0, root(a, b)).plus(1));

    Round.Observation seen = round.flip(favoursTreatment.select(smaller.complement(), smaller));
    Value square = seen.flip().weighted(seen.residual()).times(seen.residual());
    squares1.add(seen.flip().treated().select(square, 0));
    squares0.add(seen.flip().treated().select(0, square.negated()));
  }

  /**
   * The u ≥ 0 at which (1 + 2u)²·(b + u + 3u²) = a. The left side is convex, so Newton's steps
   * descend to it.
   */
  private static Value root(Value a, Value b) {
    Value ifPenaltyIsSmall = a.over(b).sqrt().minus(1).times(0.5);
    Value ifRatioIsLarge = a.times(1.0 / 12).sqrt().sqrt();
    Value u = ifPenaltyIsSmall.isLess(ifRatioIsLarge).select(ifPenaltyIsSmall, ifRatioIsLarge);
    for (int step = 0; step < NEWTON_STEPS; step++) {
      Value outer = line(u, 2, 1);
      Value inner = line(u, 3, 1).fma(u, b);
      Value excess = outer.squared().fma(inner, a.negated());
      Value slope = outer.times(outer.fma(line(u, 6, 1), inner.times(4)));
      u = u.minus(excess.over(slope));
    }
    return u;
  }

  private static Value line(Value u, double slope, double intercept) {
    return u.fma(u.graph().constant(slope), u.graph().constant(intercept));
  }
}
