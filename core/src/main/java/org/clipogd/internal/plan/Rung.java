package org.clipogd.internal.plan;

import org.clipogd.Estimate;
import org.clipogd.Measure;
import org.clipogd.internal.math.Normal;
import org.clipogd.internal.reducer.DrawTally;

/**
 * What was simulated of a design at one size.
 *
 * @param inherited the replications that it took over from earlier steps
 */
record Rung(long rounds, DrawTally tally, long inherited) {
  Estimate power() {
    return tally.mean(Measure.ROBUST_POWER);
  }

  /** The power's normal quantile. A power of 0 or 1 is moved half a replication inward. */
  double probit() {
    double least = 0.5 / (double) tally.count();
    return Normal.quantile(Math.max(least, Math.min(power().value(), 1 - least)));
  }

  /** A normal estimate's probit is a line in this. */
  double root() {
    return Math.sqrt((double) rounds);
  }
}
