package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clipogd.internal.figure.Curve;

/** The distributions of single replications' estimates. */
final class Histogram {
  private static final double BIN = 0.2;
  private static final int LEAST_BINS_A_SIDE = 20;
  private static final int POINTS_IN_BIN = 5;

  private static final int MOST_BINS = 60;

  /** A spread of less than this share of the effect is mere rounding. */
  private static final double ROUNDING = 0x1p-41;

  /** The histogram leaves out one estimate in this many at each end. */
  static final int ONE_LEFT_OUT_IN = 500;

  private Histogram() {}

  /**
   * The studentized estimate, under the normal density. The paper studentizes by the spread over
   * replications, not by a run's own variance bound.
   */
  public static List<Curve> of(double[] estimates, double ate, String label, Curve.Pen pen) {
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
    List<Curve.Point> bars = outline(scores, -side * bin, bin, 2 * side);
    List<Curve.Point> normal =
        IntStream.rangeClosed(-side * POINTS_IN_BIN, side * POINTS_IN_BIN)
            .mapToDouble(i -> i * bin / POINTS_IN_BIN)
            .mapToObj(x -> Curve.Point.exact(x, Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI)))
            .toList();
    return List.of(
        new Curve(label, pen, Curve.Style.FILLED, bars),
        new Curve("standard normal", Curve.Pen.NEUTRAL, Curve.Style.SOLID, normal));
  }

  /**
   * Draws some designs' estimates on one axis, without the farthest of each, and a line at the
   * effect.
   */
  static List<Curve> together(Map<String, double[]> estimates, double ate, Palette palette) {
    DoubleSummaryStatistics range =
        DoubleStream.concat(
                DoubleStream.of(ate), estimates.values().stream().flatMapToDouble(Histogram::ends))
            .summaryStatistics();
    int bins =
        Math.min(MOST_BINS, 2 + 3 * (int) Math.cbrt(estimates.values().iterator().next().length));
    double bin = (range.getMax() - range.getMin()) / (bins - 1);
    if (!(bin > ROUNDING * Math.abs(ate))) {
      return List.of();
    }
    List<Curve> curves = new ArrayList<>();
    estimates.forEach(
        (design, own) ->
            curves.add(
                new Curve(
                    palette.of(design).label(),
                    palette.of(design),
                    Curve.Style.SOLID,
                    outline(own, range.getMin() - bin / 2, bin, bins))));
    double top =
        curves.stream()
            .flatMap(curve -> curve.points().stream())
            .mapToDouble(point -> point.y().value())
            .max()
            .orElseThrow();
    curves.add(
        new Curve(
            "the effect",
            Curve.Pen.NEUTRAL,
            Curve.Style.DASHED,
            List.of(Curve.Point.exact(ate, 0), Curve.Point.exact(ate, top))));
    return curves;
  }

  private static DoubleStream ends(double[] estimates) {
    double[] sorted = Arrays.stream(estimates).filter(Double::isFinite).sorted().toArray();
    int cut = sorted.length / ONE_LEFT_OUT_IN;
    return sorted.length == 0
        ? DoubleStream.empty()
        : DoubleStream.of(sorted[cut], sorted[sorted.length - 1 - cut]);
  }

  /** The bars of the values' density, in this many bins from {@code least} on. */
  private static List<Curve.Point> outline(double[] values, double least, double bin, int bins) {
    int[] counts = new int[bins];
    for (double value : values) {
      double place = (value - least) / bin;
      if (place >= 0 && place < bins) {
        counts[(int) place]++;
      }
    }
    List<Curve.Point> bars = new ArrayList<>(List.of(Curve.Point.exact(least, 0)));
    for (int i = 0; i < bins; i++) {
      double density = counts[i] / (values.length * bin);
      bars.add(Curve.Point.exact(least + i * bin, density));
      bars.add(Curve.Point.exact(least + (i + 1) * bin, density));
    }
    bars.add(Curve.Point.exact(least + bins * bin, 0));
    return bars;
  }
}
