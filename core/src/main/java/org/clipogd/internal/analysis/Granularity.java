package org.clipogd.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.clipogd.Message;
import org.clipogd.PerUnit;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;

/** What a row of a log stands for: one unit, many, or a part of one. */
@FunctionalInterface
public interface Granularity {
  /** A row for each unit. */
  Granularity UNITS = (rows, warnings) -> rows;

  /** Turns rows into units, and tells of any that it leaves out. */
  LogColumns units(LogColumns rows, Consumer<Message> warnings);

  /** Describes rows that each stand for a count of units with the same outcome. */
  static Granularity counts(double[] counts) {
    return (rows, warnings) -> {
      check("counts", counts, rows);
      CountChecks.ofRunningTotals(rows, counts).ifPresent(warnings);
      int[] filled = IntStream.range(0, counts.length).filter(row -> counts[row] > 0).toArray();
      return rows.select(filled, Doubles.select(rows.y(), filled), Doubles.select(counts, filled));
    };
  }

  /** Describes rows that each stand for a number of trials, and whose outcome counts the events. */
  static Granularity trials(double[] trials) {
    return (rows, warnings) -> {
      check("trials", trials, rows);
      if (rows.denominators() != null) {
        throw Reason.CONFLICTING_OPTIONS.refusal(
            "{trials} makes each trial a unit, and {per} each row. Keep one.");
      }
      int[] twice = new int[2 * trials.length];
      double[] outcomes = new double[twice.length];
      double[] counts = new double[twice.length];
      for (int row = 0; row < trials.length; row++) {
        double events = rows.y()[row];
        boolean isPending = Double.isNaN(events);
        if (!isPending && (!Limits.isCount(events) || events > trials[row])) {
          throw Reason.INVALID_DATA.refusal(
              "%s is %s. With trials, it must be a whole number from 0 to that row's %,.0f. For"
                  + " another ratio of sums, use {per}.",
              Text.element("y", row), events, trials[row]);
        }
        twice[2 * row] = twice[2 * row + 1] = row;
        outcomes[2 * row] = isPending ? Double.NaN : 1;
        counts[2 * row] = isPending ? trials[row] : events;
        counts[2 * row + 1] = trials[row] - counts[2 * row];
      }
      List<Message> ofTotals = new ArrayList<>();
      LogColumns units = counts(counts).units(rows.select(twice, outcomes, null), ofTotals::add);
      ofTotals.stream()
          .findFirst()
          .or(() -> CountChecks.ofTrials(rows, trials))
          .ifPresent(warnings);
      return units;
    };
  }

  /** Rows with the same number, from 0, are one unit. */
  static Granularity parts(int[] unitOfRow, PerUnit perUnit) {
    return (rows, warnings) -> new RepeatedUnits(rows, unitOfRow, perUnit).merge(warnings);
  }

  private static void check(String name, double[] counts, LogColumns rows) {
    Limits.checkLength(name, counts.length, rows.rows());
    double units = 0;
    for (int row = 0; row < counts.length; row++) {
      if (!Limits.isCount(counts[row])) {
        throw Reason.INVALID_DATA.refusal(
            "%s is %s. Give a whole number of units, from 0 to 1e12.",
            Text.element(name, row), counts[row]);
      }
      units += counts[row];
    }
    Limits.check("the sum of the " + name, (long) units, 1, Limits.ROUNDS);
  }
}
