package org.clipogd.internal.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clipogd.Message;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;

/**
 * Tells whether the treated share changes down a log whose probability is taken for constant. If it
 * does, a drift in the outcomes passes for an effect. The test is the largest cumulative sum of the
 * arms about their mean, which in a sound log is that of a Brownian bridge.
 */
final class SplitCheck {
  /** A sound log passes this once in a thousand. */
  private static final double MOST_EXCURSION = 1.95;

  /**
   * A log is taken to be sorted by arm if its arm changes from row to row at most this share as
   * often as coin flips would.
   */
  private static final double SORTED = 0.1;

  private SplitCheck() {}

  /** Checks a log that has a row for each unit. */
  static Optional<Message> ofUnits(LogColumns units) {
    double[] z = units.z();
    if (!hasOneProbability(units)) {
      return Optional.empty();
    }
    // In a log that is sorted by its outcome, a changing share is only the effect.
    return check(z.length, row -> z[row], row -> 1)
        .filter(
            warning ->
                !isSortedByArm(z) && !isMonotone(units.y(), 1) && !isMonotone(units.y(), -1));
  }

  /** Checks periods that each have some treated units among some units. */
  static Optional<Message> check(
      int periods, IntToDoubleFunction treated, IntToDoubleFunction units) {
    double allTreated = 0;
    double all = 0;
    for (int period = 0; period < periods; period++) {
      allTreated += treated.applyAsDouble(period);
      all += units.applyAsDouble(period);
    }
    double share = allTreated / all;
    double excess = 0;
    double passed = 0;
    double largest = 0;
    double before = 0;
    for (int period = 0; period < periods; period++) {
      passed += units.applyAsDouble(period);
      excess += treated.applyAsDouble(period) - share * units.applyAsDouble(period);
      if (Math.abs(excess) > Math.abs(largest)) {
        largest = excess;
        before = passed;
      }
    }
    if (!(Math.abs(largest) > MOST_EXCURSION * Math.sqrt(all * share * (1 - share)))) {
      return Optional.empty();
    }
    return Optional.of(
        Text.warning(
            "split_changes",
            "The split changes down the file: %s of the first %,.0f units are treated, and %s of"
                + " the rest. With one probability for all, any drift in the outcomes passes for an"
                + " effect. Name the column of the waves, days or sites with {p-by=COL}.",
            Numbers.percent(share + largest / before, 2),
            before,
            Numbers.percent(share - largest / (all - before), 2)));
  }

  static boolean hasOneProbability(LogColumns rows) {
    double[] p = rows.p();
    return p == null || Arrays.stream(p).allMatch(each -> each == p[0]);
  }

  private static boolean isSortedByArm(double[] z) {
    double share = Arrays.stream(z).average().orElseThrow();
    long switches = IntStream.range(1, z.length).filter(row -> z[row] != z[row - 1]).count();
    // A short file that is sorted within a few groups has a handful of switches.
    return (double) switches
        <= Math.max(
            SORTED * 2 * share * (1 - share) * z.length, Math.sqrt(z.length * share * (1 - share)));
  }

  private static boolean isMonotone(double[] values, int direction) {
    return IntStream.range(1, values.length)
        .noneMatch(row -> direction * values[row] < direction * values[row - 1]);
  }
}
