package org.clipogd.internal.graph;

import org.clipogd.internal.math.Streams;

/** A round's uniform: {@link Streams#mix} and {@link Streams#uniform} as a graph. */
public final class Uniforms {
  private Uniforms() {}

  /** Output {@code t} of the SplitMix64 stream that starts at {@code seed}, in [0, 1). */
  public static Value of(Value seed, Value t) {
    return output(seed, t.apply(Op.TO_LONG));
  }

  /**
   * The same for a {@code t} on the lanes, where no double becomes a long. Past 2^52 a double's
   * bits count in ones, so this only starts the stream elsewhere. It lies in (0, 1).
   */
  public static Value open(Value seed, Value t) {
    return output(seed, t.plus(0x1p52)).plus(0x1p-53);
  }

  private static Value output(Value seed, Value count) {
    Value z = seed.apply(Op.LONG_ADD, count.withBits(Op.LONG_MULTIPLY, Streams.GAMMA));
    z = z.apply(Op.XOR, z.shiftedRight(30)).withBits(Op.LONG_MULTIPLY, Streams.FIRST_MULTIPLIER);
    z = z.apply(Op.XOR, z.shiftedRight(27)).withBits(Op.LONG_MULTIPLY, Streams.SECOND_MULTIPLIER);
    // (z ^ z >>> 31) >>> 12 with the shifts side by side, so that the xor and the or can fuse.
    return z.shiftedRight(12)
        .apply(Op.XOR, z.shiftedRight(43))
        .withBits(Op.OR, Streams.ONE_BITS)
        .minus(1);
  }
}
