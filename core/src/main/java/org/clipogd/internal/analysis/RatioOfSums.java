package org.clipogd.internal.analysis;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clipogd.internal.math.CompensatedSums;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;

/**
 * Makes a ratio of sums, such as clicks per view, the mean of an outcome. With R an arm's weighted
 * Σ y/Σ n and n̄ its weighted mean of n, a unit's outcome is R + (y − R·n)/n̄. The usual result on
 * those outcomes is the delta method's.
 */
final class RatioOfSums {
  // Each arm's weighted sums, the controls' first.
  private static final int UNITS = 0;
  private static final int OUTCOMES = 2;
  private static final int DENOMINATORS = 4;

  private RatioOfSums() {}

  /**
   * Gives each row's outcome, which is its own unless the rows have denominators. It is NaN in an
   * arm whose denominators sum to 0.
   *
   * @param isWeighted whether a unit counts for 1 over the chance of its arm
   * @param isMember the rows that the ratios are taken over
   */
  static IntToDoubleFunction outcomes(LogColumns rows, boolean isWeighted, IntPredicate isMember) {
    double[] y = rows.y();
    double[] n = rows.denominators();
    if (n == null) {
      return row -> y[row];
    }
    double[] p = isWeighted ? rows.p() : null;
    CompensatedSums sums = new CompensatedSums(DENOMINATORS + 2);
    for (int row = 0; row < y.length; row++) {
      if (rows.isInArms(row) && isMember.test(row) && !Double.isNaN(y[row])) {
        int arm = (int) rows.z()[row];
        double weight = (double) rows.count(row) / (p == null ? 1 : arm == 1 ? p[row] : 1 - p[row]);
        sums.add(UNITS + arm, weight);
        sums.add(OUTCOMES + arm, weight * y[row]);
        sums.add(DENOMINATORS + arm, weight * n[row]);
      }
    }
    double[] means = {
      sums.get(DENOMINATORS) / sums.get(UNITS), sums.get(DENOMINATORS + 1) / sums.get(UNITS + 1)
    };
    double[] ratios = {
      sums.get(OUTCOMES) / sums.get(DENOMINATORS),
      sums.get(OUTCOMES + 1) / sums.get(DENOMINATORS + 1)
    };
    return row -> {
      int arm = (int) rows.z()[row];
      // Written so, denominators of 1 leave outcomes of 0 or 1 exactly as they are.
      return means[arm] > 0
          ? y[row] / means[arm] + ratios[arm] * (1 - n[row] / means[arm])
          : Double.NaN;
    };
  }

  /** Refuses rows of which an arm has no ratio. */
  static void check(LogColumns rows) {
    double[] n = rows.denominators();
    for (int arm = 0; n != null && arm <= 1; arm++) {
      int own = arm;
      boolean hasRatio =
          IntStream.range(0, n.length).anyMatch(row -> rows.z()[row] == own && n[row] > 0);
      long units = hasRatio ? 0 : rows.units(row -> rows.z()[row] == own);
      if (units > 0) {
        throw Reason.INVALID_DATA.refusal(
            "The denominators of all %s sum to 0, so that arm has no ratio. Check {per}.",
            Numbers.counted(units, arm == 1 ? "treated unit" : "control"));
      }
    }
  }

  /** Returns the rows of the two arms, with those outcomes and no denominators. */
  static LogColumns linearized(LogColumns all) {
    LogColumns rows = all.inArms();
    return rows.denominators() == null
        ? rows
        : rows.with(
            rows.z(),
            IntStream.range(0, rows.rows())
                .mapToDouble(outcomes(rows, true, row -> true))
                .toArray(),
            rows.p(),
            null);
  }
}
