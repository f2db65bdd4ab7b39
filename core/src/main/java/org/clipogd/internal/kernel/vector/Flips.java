package org.clipogd.internal.kernel.vector;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.clipogd.internal.kernel.vector.Species.LONGS;
import static org.clipogd.internal.kernel.vector.Species.WIDTH;

import jdk.incubator.vector.LongVector;
import org.clipogd.internal.math.Streams;

/** SplitMix64 on vector lanes. */
public final class Flips {
  private Flips() {}

  /**
   * Draws the uniforms of {@code rounds} rounds from round {@code t} on, a row of lanes for each.
   *
   * @param seeds the lanes' streams, a whole number of vectors
   */
  public static void draw(long[] seeds, long t, int rounds, double[] uniforms) {
    int lanes = seeds.length;
    for (int row = 0; row < rounds; row++) {
      drawRound(seeds, (t + row) * Streams.GAMMA, uniforms, row * lanes);
    }
  }

  private static void drawRound(long[] seeds, long offset, double[] uniforms, int row) {
    for (int lane = 0; lane < seeds.length; lane += WIDTH) {
      var z = LongVector.fromArray(LONGS, seeds, lane).add(offset);
      z = z.lanewise(XOR, z.lanewise(LSHR, 30)).mul(Streams.FIRST_MULTIPLIER);
      z = z.lanewise(XOR, z.lanewise(LSHR, 27)).mul(Streams.SECOND_MULTIPLIER);
      // (z ^ z >>> 31) >>> 12 with the shifts side by side, so that the xor and the or can fuse.
      z = z.lanewise(LSHR, 12).lanewise(XOR, z.lanewise(LSHR, 43)).or(Streams.ONE_BITS);
      z.reinterpretAsDoubles().sub(1.0).intoArray(uniforms, row + lane);
    }
  }
}
