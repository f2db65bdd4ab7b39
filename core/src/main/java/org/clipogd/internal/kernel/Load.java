package org.clipogd.internal.kernel;

import org.clipogd.internal.compiler.Form;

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

  /**
   * The lanes that its tiles' columns have room for. Each size has code of its own, so there are
   * two.
   */
  int room() {
    return hasFewLanes() ? FEW_LANES : Form.MOST_LANES;
  }

  /** Its scalar form. */
  Form scalar() {
    return new Form(1, Form.Shape.STAGED, room());
  }

  boolean hasFewLanes() {
    return lanes <= FEW_LANES;
  }
}
