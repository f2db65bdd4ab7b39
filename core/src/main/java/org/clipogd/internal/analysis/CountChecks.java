package org.clipogd.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clipogd.Message;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;

/**
 * Looks for signs that rows of counts are not what they are taken for: distinct and independent
 * units.
 */
final class CountChecks {
  /** Fewer rows of a kind could all rise by chance. */
  private static final int FEWEST_TOTALS = 3;

  /** A table with more kinds of rows than this is not searched for running totals. */
  private static final int MOST_KINDS = 1000;

  // Rates vary far more than coins where Pearson's statistic is this many times its mean, and this
  // many standard errors above it.
  private static final double MOST_DISPERSION = 1.5;
  private static final double SURE = 5;

  private static final double FEWEST_IN_PERIOD = 50;

  private CountChecks() {}

  /**
   * Warns if every kind of row, by its arm, outcome and groups, has counts that only grow, in one
   * direction of the file.
   */
  static Optional<Message> ofRunningTotals(LogColumns rows, double[] counts) {
    return Text.warningIf(
        onlyGrow(rows, counts, true) || onlyGrow(rows, counts, false),
        "cumulative_counts",
        "The counts never fall from one period to the next, and seem cumulative. If they are totals"
            + " to date, each unit was counted many times, and the interval is far too narrow. Keep"
            + " only the latest rows.");
  }

  private static boolean onlyGrow(LogColumns rows, double[] counts, boolean isDownward) {
    Map<List<Object>, DoubleSummaryStatistics> kinds = new HashMap<>();
    for (int step = 0; step < counts.length; step++) {
      int row = isDownward ? step : counts.length - 1 - step;
      List<Boolean> groups =
          rows.groups().values().stream().map(members -> members.get(row)).toList();
      DoubleSummaryStatistics earlier =
          kinds.computeIfAbsent(
              List.of(rows.z()[row], rows.y()[row], groups), key -> new DoubleSummaryStatistics());
      if (counts[row] < earlier.getMax() || kinds.size() > MOST_KINDS) {
        return false;
      }
      earlier.accept(counts[row]);
    }
    return kinds.values().stream().allMatch(kind -> kind.getCount() >= FEWEST_TOTALS)
        && kinds.values().stream().mapToDouble(kind -> kind.getMax() - 2 * kind.getMin()).sum()
            >= 0;
  }

  /**
   * Warns if rows of trials vary too much for independent trials, or else if their split changes.
   */
  static Optional<Message> ofTrials(LogColumns rows, double[] trials) {
    int[] treated = filled(rows, trials, 1);
    int[] controls = filled(rows, trials, 0);
    Pearson apart = new Pearson();
    IntToDoubleFunction treatedResidual = apart.addArm(treated, rows.y(), trials);
    IntToDoubleFunction controlResidual = apart.addArm(controls, rows.y(), trials);
    // Arms with as many rows are taken for two sides of the same periods, whose common drift does
    // no harm.
    boolean arePaired = treated.length == controls.length;
    Pearson paired =
        arePaired
            ? apart.ofDifferences(treated, controls, treatedResidual, controlResidual, trials)
            : apart;
    if (apart.isTooLarge() && paired.isTooLarge()) {
      return Optional.of(
          Text.warning(
              "overdispersed_trials",
              "The rows' rates vary %s times as much as coins would, so the trials of a row are not"
                  + " independent. If each row is what was assigned, such as a user, the interval"
                  + " is far too narrow: give that column to {per} in place of {trials}.",
              Numbers.rounded(apart.dispersion(), 2)));
    }
    // Rows of a few trials each are users, and no periods.
    boolean arePeriods = arePaired && Arrays.stream(trials).average().orElse(0) >= FEWEST_IN_PERIOD;
    return arePeriods && SplitCheck.hasOneProbability(rows)
        ? SplitCheck.check(
            treated.length,
            period -> trials[treated[period]],
            period -> trials[treated[period]] + trials[controls[period]])
        : Optional.empty();
  }

  private static int[] filled(LogColumns rows, double[] trials, int arm) {
    return IntStream.range(0, trials.length)
        .filter(row -> rows.z()[row] == arm && trials[row] > 0 && !Double.isNaN(rows.y()[row]))
        .toArray();
  }

  /**
   * A sum of squared standardized residuals, with its mean and variance under independent trials.
   */
  private static final class Pearson {
    private double squares;
    private double freedom;
    private double variance;

    /** Each arm's variance of one trial, in the order added. */
    private final List<Double> ofOneTrial = new ArrayList<>();

    /** Adds an arm's rows about its own rate, and returns each row's rate less that. */
    IntToDoubleFunction addArm(int[] rows, double[] events, double[] trials) {
      double rate =
          Arrays.stream(rows).mapToDouble(row -> events[row]).sum()
              / Arrays.stream(rows).mapToDouble(row -> trials[row]).sum();
      double spread = rate * (1 - rate);
      IntToDoubleFunction residual = row -> events[row] / trials[row] - rate;
      ofOneTrial.add(spread);
      if (spread > 0) {
        freedom--;
        for (int row : rows) {
          // Rare events give a square a long tail.
          add(
              residual.applyAsDouble(row),
              spread / trials[row],
              Math.max(0, 1 / spread - 6) / trials[row]);
        }
      }
      return residual;
    }

    /** The same statistic of the differences of two arms' rows, one by one. */
    Pearson ofDifferences(
        int[] treated,
        int[] controls,
        IntToDoubleFunction ofTreated,
        IntToDoubleFunction ofControl,
        double[] trials) {
      Pearson paired = new Pearson();
      paired.freedom = -1;
      for (int pair = 0; pair < treated.length; pair++) {
        paired.add(
            ofTreated.applyAsDouble(treated[pair]) - ofControl.applyAsDouble(controls[pair]),
            ofOneTrial.get(0) / trials[treated[pair]] + ofOneTrial.get(1) / trials[controls[pair]],
            0);
      }
      return paired;
    }

    private void add(double residual, double ownVariance, double excessKurtosis) {
      squares += residual * residual / ownVariance;
      freedom++;
      variance += 2 + excessKurtosis;
    }

    double dispersion() {
      return squares / freedom;
    }

    boolean isTooLarge() {
      return freedom > 0
          && dispersion() > MOST_DISPERSION
          && squares - freedom > SURE * Math.sqrt(variance);
    }
  }
}
