package org.clipogd.internal.stopping;

import java.io.Serializable;
import java.util.List;

/**
 * The looks at one run, and the bound at each.
 *
 * @param rounds after which it is looked at. Of several looks at one round only the last counts.
 * @param bounds infinite where it cannot stop
 */
public record Boundary(List<Long> rounds, List<Double> bounds) implements Serializable {
  public int looks() {
    return rounds.size();
  }

  public long lastRound() {
    return rounds.get(looks() - 1);
  }

  public double lastBound() {
    return bounds.get(looks() - 1);
  }
}
