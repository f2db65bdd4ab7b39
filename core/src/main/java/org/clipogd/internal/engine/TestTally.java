package org.clipogd.internal.engine;

import java.util.function.IntFunction;
import org.clipogd.internal.analysis.HypothesisTest;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.reducer.Evidence;
import org.clipogd.internal.reducer.Quantities;
import org.clipogd.internal.reducer.StoppingTimes;
import org.clipogd.internal.reducer.Tally;
import org.jspecify.annotations.Nullable;

/** Tallies what a plan's test makes of each replication. */
final class TestTally {
  private TestTally() {}

  /**
   * Adds a tile's replications to a tally.
   *
   * @param stops null unless they were looked at. They then reject where they stopped.
   */
  static void add(
      HypothesisTest test,
      IntFunction<Evidence> byLane,
      @Nullable StoppingTimes stops,
      double effect,
      Tile tile,
      Tally tally) {
    // One look at the plain bound is the test itself.
    boolean hasLooks =
        stops != null
            && (stops.boundary().looks() > 1
                || stops.boundary().lastBound() != test.ofTest().normal());
    int count = tile.count();
    double[] rejects = new double[count];
    double[] covers = new double[count];
    double[] variances = new double[count];
    double[] squares = new double[count];
    for (int lane = 0; lane < count; lane++) {
      Evidence evidence = byLane.apply(lane);
      boolean isShown =
          (stops != null && hasLooks) ? stops.hasRejected(lane) : test.rejects(evidence);
      rejects[lane] = isShown ? 1 : 0;
      covers[lane] = test.covers(evidence, effect) ? 1 : 0;
      variances[lane] = evidence.inference().robustVariance();
      squares[lane] = variances[lane] * variances[lane];
    }
    tally.add(Quantities.REJECTS, tile.first(), rejects, count);
    tally.add(Quantities.COVERS, tile.first(), covers, count);
    tally.add(Quantities.ROBUST_VARIANCE, tile.first(), variances, count);
    tally.add(Quantities.SQUARED_ROBUST_VARIANCE, tile.first(), squares, count);
  }
}
