package org.clipogd.internal.analysis;

import org.clipogd.internal.math.CompensatedSums;

/** What a log shows of its assignments and its events, whatever the estimator. Not thread-safe. */
final class LogCounts {
  // Sums over the units, where u = Z − P.
  private static final int EXPECTED = 0;
  private static final int VARIANCE = 1;
  private static final int NEIGHBOURS = 2;
  private static final int NEIGHBOURS_SQUARED = 3;

  // A log in its order passes each of these about once in 30,000.
  private static final double MOST_CLUMPING = 4;
  private static final double MOST_SWITCHES_MISSED = 14;

  private final CompensatedSums sums = new CompensatedSums(NEIGHBOURS_SQUARED + 1);

  /** The units in the control arm, and in the treated arm. */
  private final long[] units = new long[2];

  private final long[] events = new long[2];
  // Each arm's Σ w and Σ w·(w − 1), where w is 1 over the chance of that arm.
  private final double[] weights = new double[2];
  private final double[] weightSpreads = new double[2];

  /** The units of third arms. */
  private long others;

  // How often the arm changes from one row to the next, and how often the probabilities lead to
  // expect.
  private long switches;
  private double expectedSwitches;
  private int lastArm;

  private double fixedProbability = Double.NaN;
  private double lastSurprise;
  private boolean isBinary = true;
  private boolean hasPositivity = true;

  void add(double p, boolean treated, double y, long count) {
    int arm = treated ? 1 : 0;
    fixedProbability = rounds() == 0 || p == fixedProbability ? p : Double.NaN;
    if (rounds() > 0) {
      switches += arm == lastArm ? 0 : 1;
      expectedSwitches += lastArm == 1 ? 1 - p : p;
    }
    lastArm = arm;
    double weight = 1 / (treated ? p : 1 - p);
    weights[arm] += (double) count * weight;
    weightSpreads[arm] += (double) count * weight * (weight - 1);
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

  void addOthers(long count) {
    others += count;
  }

  boolean hasOthers() {
    return others > 0;
  }

  /** The units of all arms. */
  long allRounds() {
    return rounds() + others;
  }

  /** The units of the two arms. */
  long rounds() {
    return units[0] + units[1];
  }

  long treated() {
    return units[1];
  }

  /** The probability of every round, or NaN if it changed. */
  double fixedProbability() {
    return hasOthers() ? Double.NaN : fixedProbability;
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

  /**
   * Σ u/√Σ P·(1 − P), which is near standard normal under any design. With third arms, it is that
   * of the arm which is farther off.
   */
  double mismatch() {
    if (hasOthers()) {
      return Math.abs(mismatchOf(1)) >= Math.abs(mismatchOf(0)) ? mismatchOf(1) : -mismatchOf(0);
    }
    return ((double) treated() - expectedTreated()) / Math.sqrt(sums.get(VARIANCE));
  }

  /**
   * An arm's Σ (Z/P − 1) over its standard error. Only its own units show its P, so they stand for
   * all.
   */
  private double mismatchOf(int arm) {
    double all = (double) allRounds();
    return (weights[arm] - all) / Math.sqrt(weightSpreads[arm] * all / weights[arm]);
  }

  /**
   * Whether neighbours share an arm far too often for the order of assignment. As a rule Σ
   * u_t·u_{t−1} shows that. With few units in one arm it may miss even a log that is sorted by arm.
   */
  boolean isOutOfOrder() {
    double clumping = sums.get(NEIGHBOURS) / Math.sqrt(sums.get(NEIGHBOURS_SQUARED));
    return !hasOthers()
        && (clumping > MOST_CLUMPING || (switches == 1 && expectedSwitches > MOST_SWITCHES_MISSED));
  }
}
