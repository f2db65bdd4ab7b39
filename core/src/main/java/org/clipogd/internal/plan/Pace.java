package org.clipogd.internal.plan;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * How long a design takes for a replication's round. It serves the time left, and decides no
 * result.
 */
final class Pace {
  /** The median of so many stretches is proof against a wait for the JIT compiler. */
  private static final int KEPT = 15;

  private final Deque<Double> latest = new ArrayDeque<>();

  void add(double seconds, double rounds) {
    if (rounds > 0) {
      latest.addFirst(seconds / rounds);
    }
    if (latest.size() > KEPT) {
      latest.removeLast();
    }
  }

  /** For so many replication-rounds, or NaN if it has seen none. */
  double secondsFor(double rounds) {
    return rounds == 0
        ? 0
        : rounds * latest.stream().sorted().skip(latest.size() / 2).findFirst().orElse(Double.NaN);
  }
}
