package org.clipogd.internal.plan;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.function.ToDoubleFunction;

/** What the sizes that were played say of every size. Not thread-safe. */
final class VarianceProfile {
  private final NavigableMap<Long, SimulatedSize> points = new TreeMap<>();

  void add(SimulatedSize point) {
    points.put(point.rounds(), point);
  }

  boolean isEmpty() {
    return points.isEmpty();
  }

  SimulatedSize top() {
    return Objects.requireNonNull(points.lastEntry()).getValue();
  }

  /** The point at or above a size, or else the top one. */
  SimulatedSize above(double rounds) {
    Map.Entry<Long, SimulatedSize> found = points.ceilingEntry((long) Math.ceil(rounds));
    return found == null ? top() : found.getValue();
  }

  /** A quantity at any size: linear in log T between points, and level beyond them. */
  double at(double rounds, ToDoubleFunction<SimulatedSize> quantity) {
    SimulatedSize above = above(rounds);
    Map.Entry<Long, SimulatedSize> below = points.lowerEntry(above.rounds());
    double high = quantity.applyAsDouble(above);
    if (below == null || rounds >= (double) above.rounds()) {
      return high;
    }
    double weight =
        StrictMath.log((double) above.rounds() / rounds)
            / StrictMath.log((double) above.rounds() / (double) below.getKey());
    return high + weight * (quantity.applyAsDouble(below.getValue()) - high);
  }

  /** T·SE² at a size. */
  double normalizedVariance(double rounds) {
    return at(rounds, SimulatedSize::normalizedVariance);
  }

  /** The robust variance's coefficient of variation at a size. It falls as 1/√T at best. */
  double variation(double rounds) {
    return at(rounds, point -> point.verdicts().variation() * point.root()) / Math.sqrt(rounds);
  }

  /** How far T·SE² moved in the last doubling. */
  double lastMove() {
    return departure(normalizedVariance((double) top().rounds() / 2));
  }

  /** How far a T·SE² lies from the top point's, as a share of that. */
  double departure(double normalizedVariance) {
    return Math.abs(normalizedVariance / top().normalizedVariance() - 1);
  }

  /** The size from which on a test holds that the top point passes, or 0 if every point does. */
  long lastRise(LongPredicate holds) {
    long low =
        points.descendingKeySet().stream().filter(size -> !holds.test(size)).findFirst().orElse(0L);
    long high = low == 0 ? 0 : above((double) low + 1).rounds();
    while (high - low > 1) {
      long middle = (low + high) / 2;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
