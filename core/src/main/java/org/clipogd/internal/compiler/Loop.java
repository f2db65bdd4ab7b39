package org.clipogd.internal.compiler;

/** A piece of emitted code. It holds no state and allocates nothing. */
public interface Loop {
  /**
   * Plays the rounds at indexes [from, to) on the first lanes.
   *
   * @param state by slot, then lane
   * @param inputs by input, then round
   */
  void run(double[][] state, int lanes, double[] arguments, double[][] inputs, int from, int to);
}
