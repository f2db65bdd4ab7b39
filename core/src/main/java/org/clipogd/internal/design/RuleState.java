package org.clipogd.internal.design;

/** One replication's state under a design, played a round at a time. Not thread-safe. */
public interface RuleState {
  /** P_t, for a unit with these covariates and groups. Called in each round, in order. */
  double probability(long t, double[] features);

  /** The chance of treatment, which is P_t unless the rule does not flip in every round. */
  default double chance(double p) {
    return p;
  }

  /** Takes in the round's assignment and outcome. */
  void observe(long t, boolean treated, double y);

  /**
   * Takes in a whole round of a log, in place of the other calls. A pending outcome is NaN. Only a
   * coin {@linkplain Rule#follow for logs} may be given one.
   */
  default void follow(long t, double[] features, double p, boolean treated, double y) {
    probability(t, features);
    if (!Double.isNaN(y)) {
      observe(t, treated, y);
    }
  }
}
