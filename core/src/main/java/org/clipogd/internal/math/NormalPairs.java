package org.clipogd.internal.math;

import java.util.Arrays;

/**
 * Marsaglia's polar method for many units at once, with the bits of {@link UnitStreams#normal}. In
 * short loops the processor overlaps many units, C2 finds vectors by itself, and no logarithm waits
 * behind a rejection that was not foreseen. Not thread-safe.
 */
final class NormalPairs {
  /** The parent stream's steps from the first unit to each. */
  private final long[] steps;

  /** The units that have no point within the circle yet. The next three are in this order. */
  private final int[] open;

  private final long[] seeds;
  private final long[] across;
  private final long[] up;

  private final double[] radii;
  private final double[] scales;
  private final PortableMath.Logs logs;

  NormalPairs(int capacity) {
    steps = new long[capacity];
    Arrays.setAll(steps, i -> i * Streams.GAMMA);
    seeds = new long[capacity];
    across = new long[capacity];
    up = new long[capacity];
    open = new int[capacity];
    radii = new double[capacity];
    scales = new double[capacity];
    logs = new PortableMath.Logs(capacity);
  }

  int capacity() {
    return steps.length;
  }

  /** Draws for the units whose streams start at the outputs of another, from this state on. */
  void fill(long parent, int count, double[] first, double[] second) {
    mix(steps, parent, count, seeds);
    for (int i = 0; i < count; i++) {
      open[i] = i;
    }
    int left = count;
    for (int output = 1; left > 0; output += 2) {
      mix(seeds, output * Streams.GAMMA, left, across);
      mix(seeds, (output + 1) * Streams.GAMMA, left, up);
      left = tryPoints(left, first, second);
    }
    logs.write(radii, count, scales);
    for (int i = 0; i < count; i++) {
      scales[i] = Math.sqrt(-2 * scales[i] / radii[i]);
    }
    for (int i = 0; i < count; i++) {
      first[i] *= scales[i];
      second[i] *= scales[i];
    }
  }

  private static void mix(long[] states, long step, int count, long[] outputs) {
    for (int i = 0; i < count; i++) {
      outputs[i] = Streams.mix(states[i] + step);
    }
  }

  /** Gives each open unit its next point in the square, and returns how many stay open. */
  private int tryPoints(int left, double[] first, double[] second) {
    int rejected = 0;
    for (int j = 0; j < left; j++) {
      int i = open[j];
      double x = 2 * Streams.uniform(across[j]) - 1;
      double y = 2 * Streams.uniform(up[j]) - 1;
      double radius = x * x + y * y;
      first[i] = x;
      second[i] = y;
      radii[i] = radius;
      open[rejected] = i;
      seeds[rejected] = seeds[j];
      rejected += outsideCircle(radius);
    }
    return rejected;
  }

  /** 1 unless it lies in (0, 1), with no branch: such doubles have the order of their bits. */
  private static int outsideCircle(double radius) {
    long bits = Double.doubleToRawLongBits(radius);
    return (int) (((bits - 1) | (Streams.ONE_BITS - 1 - bits)) >>> 63);
  }
}
