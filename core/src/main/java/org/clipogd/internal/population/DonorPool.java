package org.clipogd.internal.population;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.clipogd.internal.math.CompensatedSums;
import org.clipogd.internal.math.Doubles;

/** The outcomes of one arm of a pilot, and which of them each row may be given. Immutable. */
final class DonorPool implements Serializable {
  private final double[] outcomes;
  private final GuideTableSampler sampler;

  /** The range of outcomes from which each row may draw. */
  private final int[] from;

  private final int[] to;
  private final double mean;
  private final double unmatchedUnits;

  DonorPool(PilotRows rows, PilotRows.Arm arm) {
    Matching matching = new Matching(rows, arm);
    int[] order = matching.order();
    double[] weights = Doubles.select(arm.weights(), order);
    outcomes = Doubles.select(rows.y(), order);
    sampler = new GuideTableSampler(weights);
    unmatchedUnits = matching.unmatchedUnits();
    // Without features every row is like the first.
    int distinct = rows.features().size() == 0 ? 1 : rows.size();
    from = new int[distinct];
    to = new int[distinct];
    Map<Matching.Match, Double> means = new HashMap<>();
    CompensatedSums sums = new CompensatedSums(2);
    for (int row = 0; row < distinct; row++) {
      Matching.Match match = matching.of(row);
      from[row] = match.from();
      to[row] = match.to();
      sums.add(0, rows.units()[row] * means.computeIfAbsent(match, key -> meanOf(key, weights)));
      sums.add(1, rows.units()[row]);
    }
    mean = sums.get(0) / sums.get(1);
  }

  private double meanOf(Matching.Match match, double[] weights) {
    CompensatedSums sums = new CompensatedSums(2);
    for (int place = match.from(); place < match.to(); place++) {
      sums.add(0, weights[place] * outcomes[place]);
      sums.add(1, weights[place]);
    }
    return sums.get(0) / sums.get(1);
  }

  /** The outcome that a uniform picks for a row. */
  double draw(int row, double uniform) {
    return outcomes[sampler.draw(uniform, from[row], to[row])];
  }

  /** The mean of what it draws, over all the pilot's units. */
  double mean() {
    return mean;
  }

  DoubleStream outcomes() {
    return Arrays.stream(outcomes);
  }

  /** See {@link Matching#unmatchedUnits}. */
  double unmatchedUnits() {
    return unmatchedUnits;
  }
}
