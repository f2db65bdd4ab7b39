package org.clipogd.internal.design;

import java.util.function.BinaryOperator;
import org.clipogd.internal.estimator.AssignedRound;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.graph.Variable;

/**
 * Eisele's doubly adaptive biased coin, as Dai, Gradu and Harshaw ran it: two treated and two
 * controls in random order, then P_t = max(0, 1 − (σ̂_0/σ̂_1)·n_1/t).
 *
 * <p>No formula can state it, since its first rounds are weighted by ½ but drawn from an urn.
 */
record BiasedCoin() implements Statement {
  static final int OPENING_ROUNDS = 4;

  /** One arm's outcomes so far. Welford's update keeps the spread exactly 0 for equal outcomes. */
  private record Arm(Variable count, Variable mean, Variable spread) {
    Arm(Round round) {
      this(
          round.state(round.constant(0)),
          round.state(round.constant(0)),
          round.state(round.constant(0)));
    }

    /** Takes in an outcome where {@code ifPlayed} picks the first of its two values. */
    void observe(Value y, BinaryOperator<Value> ifPlayed) {
      Value n = count.get().plus(1);
      Value deviation = y.minus(mean.get());
      Value newMean = mean.get().plus(deviation.over(n));
      Value newSpread = spread.get().plus(deviation.times(y.minus(newMean)));
      count.set(ifPlayed.apply(n, count.get()));
      mean.set(ifPlayed.apply(newMean, mean.get()));
      spread.set(ifPlayed.apply(newSpread, spread.get()));
    }
  }

  @Override
  public void state(Round round) {
    Arm treated = new Arm(round);
    Arm control = new Arm(round);
    Value t = round.t();
    Value n1 = treated.count().get();

    Value variance1 = treated.spread().get().times(control.count().get());
    Value variance0 = control.spread().get().times(n1);
    Value ratio = variance1.isEqual(variance0).select(1, variance0.over(variance1).sqrt());
    Value unbounded = ratio.times(n1).over(t).complement();
    Value biased = unbounded.isLess(0).select(0, unbounded);

    // The treated places left, over the places left.
    Value urn =
        round
            .constant(OPENING_ROUNDS / 2.0)
            .minus(n1)
            .over(round.constant(OPENING_ROUNDS + 1).minus(t));
    Value isOpening = t.isAtMost(OPENING_ROUNDS);
    Value p = isOpening.select(0.5, biased);
    AssignedRound flip = round.flip(p, isOpening.select(urn, p)).flip();

    treated.observe(flip.y1(), (next, old) -> flip.treated().select(next, old));
    control.observe(flip.y0(), (next, old) -> flip.treated().select(old, next));
  }
}
