package org.clipogd.internal.kernel;

import java.util.Arrays;
import org.clipogd.internal.compiler.Columns;
import org.clipogd.internal.math.CompensatedSums;

/**
 * The sums of a tile, a lane for each replication. Kernels add plainly to the state's first
 * columns, and at fixed round numbers those are folded into compensated totals. Not thread-safe.
 */
final class Ledger {
  private final Columns open;
  private final CompensatedSums[] folded;

  /** A ledger of so many sums in so many lanes. */
  Ledger(Columns open, int sums, int lanes) {
    this.open = open;
    folded = new CompensatedSums[sums];
    Arrays.setAll(folded, sum -> new CompensatedSums(lanes));
  }

  void fold() {
    for (int sum = 0; sum < folded.length; sum++) {
      for (int lane = 0; lane < folded[sum].size(); lane++) {
        folded[sum].add(lane, open.get(sum, lane));
      }
      open.fill(sum, 0);
    }
  }

  /** Reads a lane without folding it, so that reading a horizon leaves no trace in later ones. */
  double[] sums(int lane) {
    double[] sums = new double[folded.length];
    Arrays.setAll(sums, sum -> folded[sum].plus(lane, open.get(sum, lane)));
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
