package org.clipogd.internal.design;

import java.util.List;
import org.clipogd.internal.estimator.AccumulatorLayout;

/**
 * The design {@code neyman} on units that are drawn anew, where each draw has its own best
 * probability. The engine looks at all of a lane's units, and then sets {@link
 * StateLayout#oracleProbability}.
 */
public record LaneOracle() implements Statement {
  /**
   * Returns the oracle's rule. The fixed probability among its traits only says that there is one.
   */
  public static Rule rule(AccumulatorLayout accumulatorLayout) {
    RuleTraits traits = new RuleTraits(ProbabilityRange.CLOSED, 0.5, true, false, null);
    return new GraphRule("neyman", new LaneOracle(), List.of(), 0, traits, accumulatorLayout);
  }

  @Override
  public void state(Round round) {
    round.flip(round.oracleProbability());
  }
}
