package org.clipogd.internal.math;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * The random streams: SplitMix64 (Steele, Lea and Flood, 2014), one stream for each replication and
 * for each generated unit.
 *
 * <p>A SplitMix64 state only counts up in steps of {@link #GAMMA}, so output t of a stream is a
 * function of its seed and t. Kernels use that form, which leaves no generator state to store.
 */
public final class Streams {
  public static final long GAMMA = 0x9e3779b97f4a7c15L;
  public static final long FIRST_MULTIPLIER = 0xbf58476d1ce4e5b9L;
  public static final long SECOND_MULTIPLIER = 0x94d049bb133111ebL;
  public static final long ONE_BITS = Double.doubleToRawLongBits(1);

  /** Keeps apart the streams that one seed gives for different uses. */
  public enum Purpose {
    ASSIGNMENT(0x243f6a8885a308d3L),
    POPULATION(0x13198a2e03707344L),
    IMPUTATION(0xa4093822299f31d0L),
    FRESH_UNITS(0x082efa98ec4e6c89L);

    private final long salt;

    Purpose(long salt) {
      this.salt = salt;
    }
  }

  private Streams() {}

  /**
   * The seed of stream {@code index}: output {@code index} of a stream that the user's seed picks.
   */
  public static long seed(Purpose purpose, long userSeed, long index) {
    return seed(root(purpose, userSeed), index);
  }

  /** The state of the stream that a user's seed picks. */
  public static long root(Purpose purpose, long userSeed) {
    return new SplitMix64(userSeed ^ purpose.salt).nextLong();
  }

  /** The seed of stream {@code index}, from a {@link #root}. */
  public static long seed(long root, long index) {
    return mix(root + (index + 1) * GAMMA);
  }

  /** The stream that flips the coins of one replication. */
  public static UniformRandomProvider ofReplication(long userSeed, long replication) {
    return new SplitMix64(seed(Purpose.ASSIGNMENT, userSeed, replication));
  }

  /** The output of a SplitMix64 whose state has just become {@code state}. */
  public static long mix(long state) {
    long z = (state ^ (state >>> 30)) * FIRST_MULTIPLIER;
    z = (z ^ (z >>> 27)) * SECOND_MULTIPLIER;
    return z ^ (z >>> 31);
  }

  /** A uniform in [0, 1) from the top 52 bits. Vector lanes can do this with no conversion. */
  public static double uniform(long bits) {
    return Double.longBitsToDouble((bits >>> 12) | ONE_BITS) - 1;
  }
}
