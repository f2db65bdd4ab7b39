package org.clipogd.internal.graph;

import org.clipogd.internal.math.Streams;

/** A round's uniform: {@link Streams#mix} and {@link Streams#uniform} as a graph. */
public final class Uniforms {
  /** Taking this from a number in [1, 2) is exact, and leaves neither 0 nor 1. */
  private static final double BELOW_ONE = Math.nextDown(1.0);

  private Uniforms() {}

  /** Output {@code t} of the SplitMix64 stream that starts at {@code seed}, in [0, 1). */
  public static Value of(Value seed, Value t) {
    return output(seed, steps(t.apply(Op.TO_LONG))).minus(1);
  }

  /**
   * Output {@code t} of one of the many streams that a lane's seed has, in (0, 1). Each starts a
   * random distance along the cycle, and that part of the work is the same in all lanes.
   */
  public static Value open(Value seed, int stream, Value t) {
    long start = Streams.mix((stream + 1L) * Streams.GAMMA);
    return output(seed, steps(t.apply(Op.TO_LONG)).withBits(Op.LONG_ADD, start)).minus(BELOW_ONE);
  }

  /**
   * Output {@code t} of a stream for a {@code t} on the lanes, where no double becomes a long. Past
   * 2^52 a double's bits count in ones, so this only starts the stream elsewhere. It lies in (0,
   * 1).
   */
  public static Value open(Value seed, Value t) {
    return output(seed, steps(t.plus(0x1p52))).minus(BELOW_ONE);
  }

  private static Value steps(Value count) {
    return count.withBits(Op.LONG_MULTIPLY, Streams.GAMMA);
  }

  /** The output at a distance from a seed, in [1, 2). */
  private static Value output(Value seed, Value distance) {
    Value z = seed.apply(Op.LONG_ADD, distance);
    z = z.apply(Op.XOR, z.shiftedRight(30)).withBits(Op.LONG_MULTIPLY, Streams.FIRST_MULTIPLIER);
    z = z.apply(Op.XOR, z.shiftedRight(27)).withBits(Op.LONG_MULTIPLY, Streams.SECOND_MULTIPLIER);
    // (z ^ z >>> 31) >>> 12 with the shifts side by side, so that the xor and the or can fuse.
    return z.shiftedRight(12).apply(Op.XOR, z.shiftedRight(43)).withBits(Op.OR, Streams.ONE_BITS);
  }
}
