package org.clipogd.internal.population;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clipogd.internal.math.CompensatedSums;
import org.clipogd.internal.math.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * The outcomes of one arm of a pilot, and which of them each row may be given.
 *
 * <p>Where covariates predict well, even the nearest donors of a small pilot lie far off beside the
 * residuals, and would inflate them. A donor's outcome is then moved along the fit to the row that
 * takes it: the local residual draws of Schenker and Taylor (1996).
 *
 * @param from with {@code to}, the range of outcomes from which each row may draw
 * @param mean of what it draws, over all the pilot's units
 * @param unmatchedUnits see {@link Matching#unmatchedUnits}
 * @param moves null unless the outcomes are moved
 */
@SuppressWarnings("ArrayRecordComponent") // It is never changed, and never compared.
record DonorPool(
    double[] values,
    GuideTableSampler sampler,
    int[] from,
    int[] to,
    double mean,
    double unmatchedUnits,
    @Nullable Moves moves)
    implements Serializable {
  /**
   * Outcomes are moved if the distances to their donors would add this share to the residual
   * variance.
   */
  private static final double MOST_INFLATION = 0.01;

  // What is averaged over a row's donors.
  private static final int OUTCOME = 0;
  private static final int PREDICTION = 1;
  private static final int SQUARED_PREDICTION = 2;
  private static final int WEIGHT = 3;

  /**
   * An outcome is moved by its row's prediction less its donor's.
   *
   * @param ofRows with a constant that leaves the mean as it was
   */
  record Moves(double[] ofRows, double[] ofDonors) implements Serializable {}

  static DonorPool of(PilotRows rows, PilotRows.Arm arm) {
    Matching matching = new Matching(rows, arm);
    int[] order = matching.order();
    double[] weights = Doubles.select(arm.weights(), order);
    double[] values = Doubles.select(rows.y(), order);
    double[] predictions = matching.predictions();
    double[] ofDonors = Doubles.select(predictions, order);
    // Without features every row is like the first.
    int distinct = rows.features().size() == 0 ? 1 : rows.size();
    int[] from = new int[distinct];
    int[] to = new int[distinct];
    Map<Matching.Match, double[]> known = new HashMap<>();
    CompensatedSums sums = new CompensatedSums(WEIGHT + 1);
    for (int row = 0; row < distinct; row++) {
      Matching.Match match = matching.of(row);
      from[row] = match.from();
      to[row] = match.to();
      double[] means = known.computeIfAbsent(match, key -> means(key, weights, values, ofDonors));
      double units = rows.units()[row];
      double own = predictions[row];
      sums.add(OUTCOME, units * means[OUTCOME]);
      sums.add(PREDICTION, units * (own - means[PREDICTION]));
      sums.add(
          SQUARED_PREDICTION,
          units * (own * (own - 2 * means[PREDICTION]) + means[SQUARED_PREDICTION]));
      sums.add(WEIGHT, units);
    }
    double meanGap = sums.get(PREDICTION) / sums.get(WEIGHT);
    boolean isMoved =
        !isBinary(values)
            && sums.get(SQUARED_PREDICTION) / sums.get(WEIGHT)
                > MOST_INFLATION * residualVariance(weights, values, ofDonors);
    return new DonorPool(
        values,
        new GuideTableSampler(weights),
        from,
        to,
        sums.get(OUTCOME) / sums.get(WEIGHT),
        matching.unmatchedUnits(),
        isMoved
            ? new Moves(Arrays.stream(predictions).map(own -> own - meanGap).toArray(), ofDonors)
            : null);
  }

  private static double[] means(
      Matching.Match match, double[] weights, double[] values, double[] predictions) {
    CompensatedSums sums = new CompensatedSums(WEIGHT + 1);
    for (int place = match.from(); place < match.to(); place++) {
      sums.add(OUTCOME, weights[place] * values[place]);
      sums.add(PREDICTION, weights[place] * predictions[place]);
      sums.add(SQUARED_PREDICTION, weights[place] * predictions[place] * predictions[place]);
      sums.add(WEIGHT, weights[place]);
    }
    return IntStream.range(0, WEIGHT)
        .mapToDouble(sum -> sums.get(sum) / sums.get(WEIGHT))
        .toArray();
  }

  private static double residualVariance(double[] weights, double[] values, double[] predictions) {
    // Taken about the first of them, so that no offset cancels.
    double[] residuals = new double[values.length];
    Arrays.setAll(
        residuals, place -> (values[place] - values[0]) - (predictions[place] - predictions[0]));
    double[] means = means(new Matching.Match(0, values.length), weights, values, residuals);
    return means[SQUARED_PREDICTION] - means[PREDICTION] * means[PREDICTION];
  }

  /** Returns these donors with their outcomes as they were seen. */
  DonorPool unadjusted() {
    return new DonorPool(values, sampler, from, to, mean, unmatchedUnits, null);
  }

  /** The outcome that a uniform picks for a row. */
  double draw(int row, double uniform) {
    int donor = sampler.draw(uniform, from[row], to[row]);
    return moves == null
        ? values[donor]
        : values[donor] + (moves.ofRows[row] - moves.ofDonors[donor]);
  }

  /** The outcomes that were seen. */
  DoubleStream outcomes() {
    return Arrays.stream(values);
  }

  boolean isBinary() {
    return isBinary(values);
  }

  private static boolean isBinary(double[] values) {
    return Arrays.stream(values).allMatch(y -> y == 0 || y == 1);
  }

  boolean hasNegatives() {
    return outcomes().anyMatch(y -> y < 0);
  }
}
