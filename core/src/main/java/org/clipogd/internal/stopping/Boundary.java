package org.clipogd.internal.stopping;

import java.io.Serializable;
import java.util.List;

/**
 * The looks at one run, and the bounds at each.
 *
 * @param rounds after which it is looked at. Of several looks at one round only the last counts.
 * @param bounds for efficacy, and infinite where it cannot stop
 * @param futilityBounds NaN where it cannot stop for futility
 */
public record Boundary(List<Long> rounds, List<Double> bounds, List<Double> futilityBounds)
    implements Serializable {
  public int looks() {
    return rounds.size();
  }

  public long lastRound() {
    return rounds.get(looks() - 1);
  }

  public double lastBound() {
    return bounds.get(looks() - 1);
  }

  /** The units that have entered by a look, where each outcome is known this many rounds late. */
  public long enrolled(int look, long delay) {
    return Math.min(rounds.get(look) + delay, lastRound());
  }
}
