package org.clipogd.internal.compiler;

/**
 * The shape of the emitted code.
 *
 * @param width the lanes in a vector, or 1 for scalar code
 */
public record Form(int width, Shape shape) {
  public static final Form SCALAR = new Form(1, Shape.STAGED);

  /** How a round's steps are shared among loops. */
  public enum Shape {
    /** One loop plays the rounds, with all state in registers. It suits short programs alone. */
    FUSED,
    /** The draw and the sums have loops of their own, in which the sums stay in registers. */
    PHASED,
    /** Short loops over the lanes, with all state in arrays. It suits any program. */
    STAGED
  }

  /** Whether it uses the Vector API. */
  public boolean isVector() {
    return width > 1;
  }

  /** Whether its vectors have 512 bits or more, which come with 32 registers. */
  public boolean isWide() {
    return width >= 8;
  }

  /** The lanes must be a multiple of this. */
  public int granule() {
    return shape == Shape.FUSED ? Stage.SIDE_BY_SIDE * width : width;
  }
}
