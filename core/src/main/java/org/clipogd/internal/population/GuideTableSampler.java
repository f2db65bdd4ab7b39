package org.clipogd.internal.population;

import java.io.Serializable;

/**
 * Draws an index from any range of a list, with chances in proportion to weights. A guide table
 * (Chen and Asau, 1974) finds it in a step or two, where an alias table would serve one range
 * alone. Immutable.
 */
final class GuideTableSampler implements Serializable {
  /** The sum of the weights before each index, and last of all. */
  private final double[] before;

  /** The index at which each equal slice of the total weight begins. */
  private final int[] guide;

  private final double slicesPerWeight;

  GuideTableSampler(double[] weights) {
    before = new double[weights.length + 1];
    for (int i = 0; i < weights.length; i++) {
      before[i + 1] = before[i] + weights[i];
    }
    slicesPerWeight = weights.length / before[weights.length];
    guide = new int[weights.length + 1];
    int index = 0;
    for (int slice = 0; slice < guide.length; slice++) {
      while (index < weights.length - 1 && (int) (before[index + 1] * slicesPerWeight) < slice) {
        index++;
      }
      guide[slice] = index;
    }
  }

  /** The index in [from, to) that a uniform picks. */
  int draw(double uniform, int from, int to) {
    double target = before[from] + uniform * (before[to] - before[from]);
    int index = Math.max(from, Math.min(guide[(int) (target * slicesPerWeight)], to - 1));
    while (index < to - 1 && before[index + 1] <= target) {
      index++;
    }
    return index;
  }
}
