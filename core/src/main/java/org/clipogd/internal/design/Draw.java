package org.clipogd.internal.design;

import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.math.Streams;

/**
 * The uniform that flips a round's coin: {@link Streams#mix} and {@link Streams#uniform} as a
 * graph.
 */
public final class Draw {
  private Draw() {}

  /** Output {@code t} of the SplitMix64 stream that starts at {@code seed}, in [0, 1). */
  public static Value uniform(Value seed, Value t) {
    Value z =
        seed.apply(Op.LONG_ADD, t.apply(Op.TO_LONG).withBits(Op.LONG_MULTIPLY, Streams.GAMMA));
    z = z.apply(Op.XOR, z.shiftedRight(30)).withBits(Op.LONG_MULTIPLY, Streams.FIRST_MULTIPLIER);
    z = z.apply(Op.XOR, z.shiftedRight(27)).withBits(Op.LONG_MULTIPLY, Streams.SECOND_MULTIPLIER);
    // (z ^ z >>> 31) >>> 12 with the shifts side by side, so that the xor and the or can fuse.
    return z.shiftedRight(12)
        .apply(Op.XOR, z.shiftedRight(43))
        .withBits(Op.OR, Streams.ONE_BITS)
        .minus(1);
  }
}
