package org.clipogd.internal.reducer;

import java.util.function.Supplier;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * An interval in three numbers, to be held against an effect that is known only later.
 *
 * @param below how far it reaches below the estimate
 * @param above how far it reaches above it
 * @param freedom finite for Student's interval, whose reaches are then the normal one's. Its own
 *     quantile would take a hundred times as long to find as a tail does.
 */
public record Reach(double below, double above, double freedom) {
  /** The reach of a normal interval. */
  public static Reach of(double halfWidth) {
    return new Reach(halfWidth, halfWidth, Double.POSITIVE_INFINITY);
  }

  /**
   * Whether the interval, which has this level, holds an effect that its estimate misses by an
   * error.
   */
  boolean holds(double error, Supplier<Confidence> level) {
    if (error <= below && -error <= above) {
      return true;
    }
    return Double.isFinite(freedom)
        && below > 0
        && 2
                * TDistribution.of(freedom)
                    .survivalProbability(level.get().normal() * Math.abs(error) / below)
            >= level.get().tails();
  }
}
