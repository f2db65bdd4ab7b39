package org.clipogd.internal.kernel;

import java.util.Arrays;
import org.clipogd.internal.math.CompensatedSums;

/**
 * The sums of a tile, a lane for each replication. Kernels add plainly to the open columns, and at
 * fixed round numbers those are folded into compensated totals. Not thread-safe.
 */
final class Ledger {
  private final double[][] open;
  private final CompensatedSums[] folded;

  /** A ledger of these open columns. */
  Ledger(double[][] open) {
    this.open = open;
    folded = new CompensatedSums[open.length];
    Arrays.setAll(folded, sum -> new CompensatedSums(open[sum].length));
  }

  void fold() {
    for (int sum = 0; sum < folded.length; sum++) {
      folded[sum].addEach(open[sum]);
      Arrays.fill(open[sum], 0);
    }
  }

  /** Reads a lane without folding it, so that reading a horizon leaves no trace in later ones. */
  double[] sums(int lane) {
    double[] sums = new double[folded.length];
    Arrays.setAll(sums, sum -> folded[sum].plus(lane, open[sum][lane]));
    return sums;
  }

  /** How many doubles {@link #save} writes. */
  int saved() {
    return folded.length * CompensatedSums.WIDTH;
  }

  /** Writes a lane that has just been folded. */
  void save(int lane, double[] saved) {
    for (int sum = 0; sum < folded.length; sum++) {
      folded[sum].save(lane, saved, sum * CompensatedSums.WIDTH);
    }
  }

  void restore(int lane, double[] saved) {
    for (int sum = 0; sum < folded.length; sum++) {
      folded[sum].restore(lane, saved, sum * CompensatedSums.WIDTH);
    }
  }
}
