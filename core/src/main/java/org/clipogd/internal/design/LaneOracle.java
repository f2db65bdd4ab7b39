package org.clipogd.internal.design;

import java.util.List;
import org.clipogd.internal.estimator.Accounting;

/**
 * The design {@code neyman} on fresh units, where each replication has its own best probability.
 * That lies in the design's one slot, which the engine sets once it has seen all the units.
 */
public record LaneOracle() implements Statement {
  /** Its rule. The fixed probability among its traits only says that there is one. */
  public static Rule rule(Accounting accounting) {
    RuleTraits traits = new RuleTraits(Range.CLOSED, 0.5, true, false, null);
    return new StatedRule("neyman", new LaneOracle(), List.of(), 0, traits, accounting);
  }

  @Override
  public void state(Round round) {
    round.flip(round.state(round.constant(0.5)).get());
  }
}
