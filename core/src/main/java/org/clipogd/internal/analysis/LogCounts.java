package org.clipogd.internal.analysis;

import org.clipogd.internal.math.CompensatedSums;

/** What a log shows of its assignments and its events, whatever the estimator. Not thread-safe. */
final class LogCounts {
  // Sums over the units, where u = Z − P.
  private static final int EXPECTED = 0;
  private static final int VARIANCE = 1;
  private static final int NEIGHBOURS = 2;
  private static final int NEIGHBOURS_SQUARED = 3;

  private final CompensatedSums sums = new CompensatedSums(NEIGHBOURS_SQUARED + 1);

  /** The units in the control arm, and in the treated arm. */
  private final long[] units = new long[2];

  private final long[] events = new long[2];
  private double fixedProbability = Double.NaN;
  private double lastSurprise;
  private boolean isBinary = true;
  private boolean hasPositivity = true;

  void add(double p, boolean treated, double y, long count) {
    int arm = treated ? 1 : 0;
    fixedProbability = rounds() == 0 || p == fixedProbability ? p : Double.NaN;
    units[arm] += count;
    events[arm] += y == 1 ? count : 0;
    isBinary &= y == 0 || y == 1;
    hasPositivity &= p > 0 && p < 1;

    double neighbours = (arm - p) * lastSurprise;
    lastSurprise = arm - p;
    sums.add(EXPECTED, (double) count * p);
    sums.add(VARIANCE, (double) count * p * (1 - p));
    sums.add(NEIGHBOURS, neighbours);
    sums.add(NEIGHBOURS_SQUARED, neighbours * neighbours);
  }

  long rounds() {
    return units[0] + units[1];
  }

  long treated() {
    return units[1];
  }

  /** The probability of every round, or NaN if it changed. */
  double fixedProbability() {
    return fixedProbability;
  }

  /** Whether every outcome is 0 or 1. */
  boolean isBinary() {
    return isBinary;
  }

  /** Whether every probability lay strictly between 0 and 1. */
  boolean hasPositivity() {
    return hasPositivity;
  }

  /** The fewest ones or zeros that an arm has, where those are all the outcomes. */
  long fewestOfAKind() {
    return Math.min(
        Math.min(events[0], units[0] - events[0]), Math.min(events[1], units[1] - events[1]));
  }

  /** Σ P. */
  double expectedTreated() {
    return sums.get(EXPECTED);
  }

  /** Σ u/√Σ P·(1 − P), which is near standard normal under any design. */
  double mismatch() {
    return ((double) treated() - expectedTreated()) / Math.sqrt(sums.get(VARIANCE));
  }

  /** Σ u_t·u_{t−1}/√Σ (u_t·u_{t−1})²: likewise, if the rows are in the order of assignment. */
  double clumping() {
    return sums.get(NEIGHBOURS) / Math.sqrt(sums.get(NEIGHBOURS_SQUARED));
  }
}
