package org.clipogd.internal.kernel;

import org.clipogd.internal.compiler.LoopShape;

/**
 * What a kernel is about to play, which decides the shape that suits it.
 *
 * @param lanes the replications in each tile
 */
public record JobSize(long replications, long rounds, int lanes) {
  /** Up to here a loop over the lanes is too short to pay for its start. */
  private static final int FEW_LANES = 32;

  double work() {
    return (double) replications * (double) rounds;
  }

  /**
   * The lanes that its tiles' columns have room for. Each size has code of its own, so there are
   * two.
   */
  int room() {
    return hasFewLanes() ? FEW_LANES : LoopShape.MOST_LANES;
  }

  /** Returns the loop shape to use without vectors. */
  LoopShape scalar() {
    return new LoopShape(1, LoopShape.Kind.STAGED, room());
  }

  boolean hasFewLanes() {
    return lanes <= FEW_LANES;
  }
}
