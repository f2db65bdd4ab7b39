package org.clipogd.internal.design;

import java.util.function.LongSupplier;
import org.clipogd.Assignment;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Streams;

/** One replication, played a round at a time by the design's statement. Not thread-safe. */
public final class Trial {

  private final Coin coin;
  private final LongSupplier randomBits;
  private long round;

  private boolean treated;

  /** Replication {@code replication} of every simulation that has this seed. */
  public Trial(Rule rule, long seed, long replication) {
    this(rule, replication, Streams.ofReplication(seed, replication)::nextLong);
  }

  /** A trial that takes one long from {@code randomBits} in each round. */
  public Trial(Rule rule, long replication, LongSupplier randomBits) {

    this.coin = rule.start(replication);
    this.randomBits = randomBits;
  }

  /** Opens the next round, for a unit with these covariates and groups, and flips its coin. */
  public Assignment assign(double[] features) {
    long t = round + 1;
    double probability = coin.probability(t, features);
    treated = Streams.uniform(randomBits.getAsLong()) < coin.chance(probability);
    round = t;
    return new Assignment(t, probability, treated);
  }

  /** Closes the open round, unless the outcome is refused. */
  public void observe(double outcome) {
    if (!Limits.isOutcome(outcome)) {
      throw Limits.badOutcome("outcome", outcome);
    }
    coin.observe(round, treated, outcome);
  }
}
