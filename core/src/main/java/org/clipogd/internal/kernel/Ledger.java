package org.clipogd.internal.kernel;

import java.util.Arrays;
import org.clipogd.internal.design.Sum;
import org.clipogd.internal.math.CompensatedSums;

/**
 * The sums of a tile, a lane for each replication. Kernels add plainly to the open columns, and at
 * fixed round numbers those are folded into compensated totals. Not thread-safe.
 */
final class Ledger {
  /** How many doubles {@link #save} writes. */
  static final int SAVED = Sum.COUNT * CompensatedSums.WIDTH;

  private final double[][] open;
  private final CompensatedSums[] folded = new CompensatedSums[Sum.COUNT];

  /** A ledger whose open columns are the first of a tile's state. */
  Ledger(double[][] state) {
    open = state;
    Arrays.setAll(folded, sum -> new CompensatedSums(state[sum].length));
  }

  void fold() {
    for (int sum = 0; sum < folded.length; sum++) {
      folded[sum].addEach(open[sum]);
      Arrays.fill(open[sum], 0);
    }
  }

  /** Reads a lane without folding it, so that reading a horizon leaves no trace in later ones. */
  Totals totals(int lane) {
    return new Totals(
        total(Sum.TERMS, lane),
        total(Sum.SQUARED_TERMS, lane),
        total(Sum.TREATED, lane),
        Math.abs(total(Sum.CONTROL, lane)),
        total(Sum.COST, lane),
        total(Sum.GAIN, lane),
        total(Sum.VIOLATIONS, lane) > 0);
  }

  private double total(Sum sum, int lane) {
    return folded[sum.slot()].plus(lane, open[sum.slot()][lane]);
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
