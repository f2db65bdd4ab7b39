package org.clipogd.internal.compiler;

/** A piece of emitted code. It holds no state and allocates nothing. */
public abstract class Loop {
  Loop() {}

  /** Plays the rounds at indexes [from, to). A loop of one round ignores {@code to}. */
  public abstract void run(Frame frame, int from, int to);
}
