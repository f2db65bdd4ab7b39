package org.clipogd.internal.math;

import java.util.Arrays;

/**
 * The random numbers of one unit at a time. Each unit has its own stream, so any stretch of a
 * population can be made without what comes before it. Not thread-safe.
 */
public final class Draws {
  private final long root;
  private long state;
  private double spareNormal = Double.NaN;

  /** The numbers of one of the many populations that a seed gives. */
  public Draws(Streams.Purpose purpose, long seed, long population) {
    root = Streams.seed(purpose, seed, population);
  }

  /** Moves to the start of a unit's stream. */
  public void moveTo(long unit) {
    state = startOf(unit);
    spareNormal = Double.NaN;
  }

  /** A uniform in [0, 1). */
  public double uniform() {
    state += Streams.GAMMA;
    return Streams.uniform(Streams.mix(state));
  }

  /** A whole number in [0, bound), with a relative bias below bound/2^52. */
  public int below(int bound) {
    return (int) (uniform() * bound);
  }

  /**
   * The first two normals of each of some consecutive units, as {@link #normal} gives them. In
   * short loops the processor overlaps many units, and no logarithm waits behind a rejection that
   * it failed to foresee.
   */
  public void normalPairs(long firstUnit, int count, double[] first, double[] second) {
    double[] radii = new double[count];
    int[] open = new int[count];
    Arrays.setAll(open, i -> i);
    int left = count;
    for (int draw = 1; left > 0; draw += 2) {
      int rejected = 0;
      for (int j = 0; j < left; j++) {
        int i = open[j];
        long start = startOf(firstUnit + i) + draw * Streams.GAMMA;
        double x = 2 * Streams.uniform(Streams.mix(start)) - 1;
        double y = 2 * Streams.uniform(Streams.mix(start + Streams.GAMMA)) - 1;
        first[i] = x;
        second[i] = y;
        radii[i] = x * x + y * y;
        open[rejected] = i;
        // 1 unless the radius lies in (0, 1), with no branch: such doubles have the order of their
        // bits.
        long bits = Double.doubleToRawLongBits(radii[i]);
        rejected += (int) (((bits - 1) | (Streams.ONE_BITS - 1 - bits)) >>> 63);
      }
      left = rejected;
    }
    double[] scales = radii.clone();
    PortableMath.logs(scales, count);
    for (int i = 0; i < count; i++) {
      scales[i] = Math.sqrt(-2 * scales[i] / radii[i]);
    }
    for (int i = 0; i < count; i++) {
      first[i] *= scales[i];
      second[i] *= scales[i];
    }
  }

  private long startOf(long unit) {
    return Streams.mix(root + unit * Streams.GAMMA);
  }

  /** A standard normal by Marsaglia's polar method. Library samplers call {@link Math}. */
  public double normal() {
    double spare = spareNormal;
    if (!Double.isNaN(spare)) {
      spareNormal = Double.NaN;
      return spare;
    }
    while (true) {
      double x = 2 * uniform() - 1;
      double y = 2 * uniform() - 1;
      double radius = x * x + y * y;
      if (radius < 1 && radius > 0) {
        double scale = Math.sqrt(-2 * PortableMath.log(radius) / radius);
        spareNormal = y * scale;
        return x * scale;
      }
    }
  }
}
