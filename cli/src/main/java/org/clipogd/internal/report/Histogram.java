package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.clipogd.internal.math.Normal;

/** The distribution of the studentized estimate, under the normal density. */
final class Histogram {
  private static final double BIN = 0.2;
  private static final int LEAST_BINS_A_SIDE = 20;
  private static final int POINTS_IN_BIN = 5;

  private Histogram() {}

  /** The paper studentizes by the spread over replications, not by a run's own variance bound. */
  static List<Curve> of(double[] estimates, double ate, String label, Curve.Look look) {
    double mean = Arrays.stream(estimates).average().orElse(Double.NaN);
    double sd =
        Math.sqrt(
            Arrays.stream(estimates).map(e -> (e - mean) * (e - mean)).sum()
                / (estimates.length - 1));
    double[] scores = Arrays.stream(estimates).map(estimate -> (ate - estimate) / sd).toArray();
    double farthest = Arrays.stream(scores).map(Math::abs).max().orElse(Double.NaN);
    // Only a spread that is mere rounding can put a score this far out.
    if (!(farthest < estimates.length * 1000.0)) {
      return List.of();
    }
    double bin = Math.max(BIN, farthest / 1000);
    int side = Math.max(LEAST_BINS_A_SIDE, (int) (farthest / bin) + 1);
    int[] counts = new int[2 * side];
    for (double score : scores) {
      counts[side + (int) Math.floor(score / bin)]++;
    }
    List<Curve.Point> bars = new ArrayList<>(List.of(Curve.Point.exact(-side * bin, 0)));
    for (int i = 0; i < counts.length; i++) {
      double density = counts[i] / (scores.length * bin);
      bars.add(Curve.Point.exact((i - side) * bin, density));
      bars.add(Curve.Point.exact((i - side + 1) * bin, density));
    }
    bars.add(Curve.Point.exact(side * bin, 0));
    List<Curve.Point> normal =
        IntStream.rangeClosed(-side * POINTS_IN_BIN, side * POINTS_IN_BIN)
            .mapToDouble(i -> i * bin / POINTS_IN_BIN)
            .mapToObj(x -> Curve.Point.exact(x, Normal.density(x)))
            .toList();
    return List.of(
        new Curve(label, look, Curve.Style.FILLED, bars),
        new Curve("standard normal", Curve.Look.NEUTRAL, Curve.Style.SOLID, normal));
  }
}
