package org.clipogd.internal.design;

import java.util.function.LongSupplier;
import org.clipogd.Assignment;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Streams;

/** One replication, played a round at a time by the design's statement. Not thread-safe. */
public final class Replication {

  private final RuleState state;
  private final LongSupplier randomBits;
  private long round;

  private boolean treated;

  /** Replication {@code replication} of every simulation that has this seed. */
  public Replication(Rule rule, long seed, long replication) {
    this(rule, replication, Streams.ofReplication(seed, replication)::nextLong);
  }

  /** Starts a replication that takes one long from {@code randomBits} in each round. */
  public Replication(Rule rule, long replication, LongSupplier randomBits) {

    this.state = rule.start(replication);
    this.randomBits = randomBits;
  }

  /** Opens the next round, for a unit with these covariates and groups, and flips its coin. */
  public Assignment assign(double[] features) {
    long t = round + 1;
    double probability = state.probability(t, features);
    treated = Streams.uniform(randomBits.getAsLong()) < state.chance(probability);
    round = t;
    return new Assignment(t, probability, treated);
  }

  /** Closes the open round, unless the outcome is refused. */
  public void observe(double outcome) {
    if (!Limits.isOutcome(outcome)) {
      throw Limits.badOutcome("outcome", outcome);
    }
    state.observe(round, treated, outcome);
  }
}
