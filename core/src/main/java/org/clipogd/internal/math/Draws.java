package org.clipogd.internal.math;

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
    state = Streams.mix(root + unit * Streams.GAMMA);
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
    for (int i = 0; i < count; i++) {
      moveTo(firstUnit + i);
      first[i] = 2 * uniform() - 1;
      second[i] = 2 * uniform() - 1;
    }
    for (int i = 0; i < count; i++) {
      if (!isInside(first[i], second[i])) {
        moveTo(firstUnit + i);
        state += Streams.GAMMA << 1; // Past the pair that was rejected.
        do {
          first[i] = 2 * uniform() - 1;
          second[i] = 2 * uniform() - 1;
        } while (!isInside(first[i], second[i]));
      }
    }
    for (int i = 0; i < count; i++) {
      double scale = scale(first[i], second[i]);
      first[i] *= scale;
      second[i] *= scale;
    }
  }

  private static boolean isInside(double x, double y) {
    double radius = x * x + y * y;
    return radius < 1 && radius > 0;
  }

  private static double scale(double x, double y) {
    double radius = x * x + y * y;
    return Math.sqrt(-2 * PortableMath.log(radius) / radius);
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
      if (isInside(x, y)) {
        double scale = scale(x, y);
        spareNormal = y * scale;
        return x * scale;
      }
    }
  }
}
