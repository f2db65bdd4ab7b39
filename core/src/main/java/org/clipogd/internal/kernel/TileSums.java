package org.clipogd.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import org.clipogd.internal.compiler.Columns;
import org.clipogd.internal.math.CompensatedSums;

/**
 * The sums of a tile, a lane for each replication. Kernels add plainly to the state's first
 * columns, and at fixed round numbers those are folded into compensated totals. Not thread-safe.
 */
final class TileSums {
  private final Columns open;
  private final int sums;
  private final int lanes;

  /** This list is empty until the first fold, which a short run never reaches. */
  private final List<CompensatedSums> folded = new ArrayList<>();

  TileSums(Columns open, int sums, int lanes) {
    this.open = open;
    this.sums = sums;
    this.lanes = lanes;
  }

  /** Forgets all that was folded. */
  void clear() {
    folded.clear();
  }

  private CompensatedSums folded(int sum) {
    while (folded.size() < sums) {
      folded.add(new CompensatedSums(lanes));
    }
    return folded.get(sum);
  }

  void fold() {
    for (int sum = 0; sum < sums; sum++) {
      CompensatedSums totals = folded(sum);
      for (int lane = 0; lane < lanes; lane++) {
        totals.add(lane, open.get(sum, lane));
      }
      open.fill(sum, 0);
    }
  }

  /** Reads a sum without folding it, so that reading a horizon leaves no trace in later ones. */
  void copy(int sum, double[] byLane) {
    open.copy(sum, byLane, lanes);
    if (!folded.isEmpty()) {
      CompensatedSums totals = folded.get(sum);
      for (int lane = 0; lane < lanes; lane++) {
        byLane[lane] = totals.plus(lane, byLane[lane]);
      }
    }
  }

  /** How many doubles {@link #save} writes. */
  int saved() {
    return sums * CompensatedSums.WIDTH;
  }

  /** Writes a lane that has just been folded. */
  void save(int lane, double[] saved) {
    for (int sum = 0; sum < sums; sum++) {
      folded(sum).save(lane, saved, sum * CompensatedSums.WIDTH);
    }
  }

  void restore(int lane, double[] saved) {
    for (int sum = 0; sum < sums; sum++) {
      folded(sum).restore(lane, saved, sum * CompensatedSums.WIDTH);
    }
  }
}
