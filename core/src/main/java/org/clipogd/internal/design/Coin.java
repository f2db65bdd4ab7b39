package org.clipogd.internal.design;

import org.jspecify.annotations.Nullable;

/**
 * The statement of a design, and one replication's state under it. It drives live experiments,
 * traces and the scalar kernel, and the vector kernels must give its bits. Not thread-safe.
 */
public interface Coin {

  /** P_t. Called once in each round, in order, with the rule's δ and step for that round. */
  double probability(long t, double clip, double step);

  /** The chance of treatment, which is P_t unless the rule does not flip in every round. */
  default double chance(long t, double p) {
    return p;
  }

  /** Takes in the round's assignment and outcome. */
  void observe(long t, double step, double p, boolean treated, double y);

  /**
   * The very array that holds all this coin remembers, which checkpoints copy out and in. Vector
   * kernels use the same slots. Null if the state cannot be saved.
   */
  double @Nullable [] memory();
}
