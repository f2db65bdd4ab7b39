package org.clipogd.internal.compiler;

/**
 * The shape of the emitted code.
 *
 * @param width the lanes in a vector, or 1 for scalar code
 * @param lanes the most that its state has room for; or 0 if it has none, and works on its inputs
 */
public record LoopShape(int width, Kind kind, int lanes) {
  /** The most lanes. With more, a long design's state would not stay in the L1 cache. */
  public static final int MOST_LANES = 128;

  /** How a round's steps are shared among loops. */
  public enum Kind {
    /** One loop plays the rounds, with all state in registers. It suits short programs alone. */
    FUSED,

    /** Short loops over the lanes, with the state in aligned columns. It suits any program. */
    STAGED
  }

  /** Whether its slots are columns of a state, and not its inputs. */
  public boolean hasState() {
    return lanes > 0;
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
    return kind == Kind.FUSED ? Stage.Nest.SIDE_BY_SIDE.held * width : width;
  }
}
