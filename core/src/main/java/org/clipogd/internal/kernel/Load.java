package org.clipogd.internal.kernel;

/**
 * What a kernel is about to play, which decides the form that suits it.
 *
 * @param lanes the replications in each tile
 */
public record Load(long replications, long rounds, int lanes) {
  /** Up to here a loop over the lanes is too short to pay for its start. */
  private static final int FEW_LANES = 32;

  double work() {
    return (double) replications * (double) rounds;
  }

  boolean hasFewLanes() {
    return lanes <= FEW_LANES;
  }
}
