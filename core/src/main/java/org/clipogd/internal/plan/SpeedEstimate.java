package org.clipogd.internal.plan;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * How long a design takes for a replication's round. It serves the time left, and decides no
 * result.
 */
final class SpeedEstimate {
  /** The median of this many timings is proof against a wait for the JIT compiler. */
  private static final int KEPT = 15;

  /** Shorter stretches run on code that is not yet compiled, and fewer could all be waits. */
  private static final double SHORTEST = 1 << 22;

  private static final int FEWEST = 5;

  private final Deque<Double> latest = new ArrayDeque<>();

  void add(double seconds, double rounds) {
    if (rounds >= SHORTEST) {
      latest.addFirst(seconds / rounds);
    }
    if (latest.size() > KEPT) {
      latest.removeLast();
    }
  }

  /**
   * Estimates the seconds for this many replication-rounds. It is NaN until enough work has been
   * timed.
   */
  double secondsFor(double rounds) {
    if (rounds == 0) {
      return 0;
    }
    return latest.size() < FEWEST
        ? Double.NaN
        : rounds * latest.stream().sorted().toList().get(latest.size() / 2);
  }
}
