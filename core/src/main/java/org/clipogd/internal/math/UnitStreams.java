package org.clipogd.internal.math;

import java.util.Arrays;

/**
 * The random numbers of one unit at a time. Each unit has its own stream, so any stretch of a
 * population can be made without what comes before it. Not thread-safe.
 */
public final class UnitStreams {
  /** Each thread's own arrays stay in its cache, where new ones would come from memory. */
  private static final ThreadLocal<NormalPairs> POLAR =
      ThreadLocal.withInitial(() -> new NormalPairs(0));

  private final long root;
  private long state;
  private double spareNormal = Double.NaN;

  /** The numbers of one of the many populations that a seed gives. */
  public UnitStreams(Streams.Purpose purpose, long seed, long population) {
    root = Streams.seed(purpose, seed, population);
  }

  /** Moves to the start of a unit's stream. */
  public void moveTo(long unit) {
    state = Streams.mix(root + unit * Streams.GAMMA);
    spareNormal = Double.NaN;
  }

  /** The seeds of this many streams that run along the units, as the bits of doubles. */
  public double[] seeds(int count) {
    double[] seeds = new double[count];
    Arrays.setAll(seeds, k -> Double.longBitsToDouble(Streams.mix(root + k * Streams.GAMMA)));
    return seeds;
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

  /** The first two normals of each of some consecutive units, as {@link #normal} gives them. */
  public void normalPairs(long firstUnit, int count, double[] first, double[] second) {
    if (POLAR.get().capacity() < count) {
      POLAR.set(new NormalPairs(count));
    }
    POLAR.get().fill(root + firstUnit * Streams.GAMMA, count, first, second);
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
