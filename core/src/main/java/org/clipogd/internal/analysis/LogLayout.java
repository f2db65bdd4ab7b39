package org.clipogd.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.clipogd.Message;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.jspecify.annotations.Nullable;

/**
 * What turns the rows of a log into its units, beside their own columns. The arrays have a value
 * for each row, and are not copied.
 *
 * @param denominators null unless the result is a ratio of sums
 * @param strata numbers from 0, within each of which the probability is the treated share; or null
 * @param otherArms the rows that took a third arm
 */
@SuppressWarnings("ArrayRecordComponent") // It is only passed along, and never compared.
public record LogLayout(
    Granularity granularity,
    double @Nullable [] denominators,
    int @Nullable [] strata,
    BitSet otherArms) {
  /** A row for each unit. */
  public static final LogLayout PLAIN = new LogLayout(Granularity.UNITS, null, null, new BitSet());

  /**
   * The units of a log.
   *
   * @param all with any that took a third arm
   * @param warnings what came up as they were made
   */
  public record Units(LogColumns all, List<Message> warnings) {
    /** The units of the two arms, each with one outcome whose mean is the result. */
    public LogColumns plain() {
      return RatioOfSums.linearized(all);
    }

    /** Returns these units, unless an arm has no ratio. */
    public Units finished() {

      RatioOfSums.check(all);
      return this;
    }
  }

  public LogLayout with(Granularity other) {
    return new LogLayout(other, denominators, strata, otherArms);
  }

  public LogLayout withDenominators(double[] values) {
    for (int row = 0; row < values.length; row++) {
      if (!(values[row] >= 0 && Limits.isOutcome(values[row]))) {
        throw Reason.INVALID_DATA.refusal(
            "%s is %s. A denominator must be a number from 0 to 1e50.",
            Text.element("denominators", row), values[row]);
      }
    }
    return new LogLayout(granularity, values, strata, otherArms);
  }

  public LogLayout withStrata(int[] codes) {
    Limits.check(
        "the least code of a stratum", Arrays.stream(codes).min().orElse(0), 0, Limits.UNITS);
    return new LogLayout(granularity, denominators, codes, otherArms);
  }

  public LogLayout withOtherArms(BitSet rows) {
    return new LogLayout(granularity, denominators, strata, rows);
  }

  /** Makes the units of some rows. */
  public Units units(LogColumns rows) {
    if (!otherArms.isEmpty() && (rows.p() == null || strata != null)) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "Rows of other arms count only beside the probabilities that were logged. Give those, or"
              + " leave the rows out.");
    }
    double[] arms =
        otherArms.isEmpty()
            ? rows.z()
            : IntStream.range(0, rows.rows())
                .mapToDouble(row -> otherArms.get(row) ? LogColumns.OTHER_ARM : rows.z()[row])
                .toArray();
    LogColumns given = rows.with(arms, rows.y(), rows.p(), denominators);
    if (rows.rows() == 0) {
      return new Units(given, List.of());
    }
    List<Message> warnings = new ArrayList<>();
    LogColumns units = granularity.units(given, warnings::add);
    if (strata != null) {
      units = units.with(units.z(), units.y(), sharesWithin(strata, units), units.denominators());
    } else if (units.counts() == null && otherArms.isEmpty()) {
      SplitCheck.ofUnits(units).ifPresent(warnings::add);
    }
    // The probabilities of rows that count trials may be given by strata, and then their split is
    // free to change.
    warnings.removeIf(warning -> strata != null && warning.code().equals("split_changes"));
    return new Units(units, List.copyOf(warnings));
  }

  private static double[] sharesWithin(int[] strata, LogColumns units) {
    int count = Arrays.stream(strata).max().orElse(0) + 1;
    double[] treated = new double[count];
    double[] all = new double[count];
    IntUnaryOperator stratum = row -> strata[units.sourceRow().applyAsInt(row)];
    for (int row = 0; row < units.rows(); row++) {
      treated[stratum.applyAsInt(row)] += units.z()[row] * (double) units.count(row);
      all[stratum.applyAsInt(row)] += (double) units.count(row);
    }
    double[] p = new double[units.rows()];
    for (int row = 0; row < p.length; row++) {
      p[row] = treated[stratum.applyAsInt(row)] / all[stratum.applyAsInt(row)];
      if (p[row] == 0 || p[row] == 1) {
        throw Reason.INVALID_DATA.refusal(
            "All units with the same {p-by} as %s are %s, so they have none to be compared with."
                + " Leave those rows out, or merge them with others.",
            Text.position(units.sourceRow().applyAsInt(row)), p[row] == 1 ? "treated" : "controls");
      }
    }
    return p;
  }
}
