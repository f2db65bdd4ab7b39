package org.clipogd.internal.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.clipogd.Estimate;
import org.clipogd.Interval;
import org.clipogd.internal.math.Normal;
import org.clipogd.internal.message.Numbers;

/** Numbers as people read them. What is missing shows as a dash. */
public final class Display {
  private static final String MISSING = "-";
  private static final int MOST_DIGITS = 6;
  private static final int DIGITS_OF_DOUBLE = 17;
  private static final double LARGEST_GROUPED = 1e13;
  private static final double WILSON_Z = Normal.criticalValue(0.95);

  private Display() {}

  /** Writes any plain value in its usual form. */
  static String value(Object value) {
    if (value instanceof Double number) {
      return number(number);
    }
    return value instanceof Long count ? Numbers.grouped(count) : value.toString();
  }

  /** Writes an interval, or nothing if there is none. */
  public static String interval(Interval interval) {
    return Double.isNaN(interval.lower())
        ? ""
        : "["
            + within(interval.lower(), interval)
            + ", "
            + within(interval.upper(), interval)
            + "]";
  }

  /** Four significant digits. */
  public static String number(double value) {
    return Double.isFinite(value) ? Numbers.rounded(value, 4) : MISSING;
  }

  /**
   * Writes numbers to three digits, or as many more as tell all of these apart. Any other value
   * stays as it is.
   */
  public static Function<Object, String> distinctly(Collection<?> values) {
    IntFunction<Function<Object, String>> toDigits =
        digits ->
            value -> {
              if (!(value instanceof Double number)) {
                return value.toString();
              }
              return Field.wholeIfAble(number) instanceof Long whole
                      && Math.abs(whole) < LARGEST_GROUPED
                  ? Numbers.grouped(whole)
                  : Numbers.rounded(number, digits);
            };
    return IntStream.range(3, DIGITS_OF_DOUBLE)
        .mapToObj(toDigits)
        .filter(shown -> values.stream().map(shown).distinct().count() == values.size())
        .findFirst()
        .orElse(toDigits.apply(DIGITS_OF_DOUBLE));
  }

  /** The value down to its standard error's first digit, and that error in brackets. */
  public static String estimate(Estimate estimate) {
    double value = estimate.value();
    double error = estimate.standardError();
    if (estimate.isMissing()) {
      return MISSING;
    }
    if (!(error > 0)) {
      return Numbers.rounded(value, MOST_DIGITS);
    }
    int reach =
        (int)
            (Math.floor(Math.log10(Math.max(Math.abs(value), error)))
                - Math.floor(Math.log10(error)));
    return Numbers.padded(value, Math.max(2, Math.min(reach + 1, MOST_DIGITS)))
        + " ("
        + Numbers.rounded(error, reach == 0 ? 2 : 1)
        + ")";
  }

  /** A value down to the fourth digit of an interval's width, however far from zero it lies. */
  public static String within(double value, Interval interval) {
    double width = interval.upper() - interval.lower();
    if (!(width > 0 && Double.isFinite(width) && Double.isFinite(value))) {
      return estimate(new Estimate(value, Double.NaN));
    }
    int decimals = 3 - (int) Math.floor(Math.log10(width));
    return Numbers.rounded(
        BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue(), 15);
  }

  /** A p-value to three digits. Far out, no approximation is good for more than saying so. */
  public static String pValue(double value) {
    if (Double.isNaN(value)) {
      return MISSING;
    }
    return value < 1e-4 ? "< 0.0001" : Numbers.rounded(value, 3);
  }

  /** A share as a percentage. */
  public static String percent(double share, int decimals) {
    if (!Double.isFinite(share)) {
      return MISSING;
    }
    return Math.abs(share) < 100
        ? String.format(Locale.ROOT, "%." + decimals + "f%%", 100 * share)
        : Numbers.rounded(100 * share, 3) + "%";
  }

  /** A share as a percentage, and any standard error in points. */
  public static String percent(Estimate share) {
    return share.isMissing()
        ? MISSING
        : percent(share.value(), 1)
            + (Double.isNaN(share.standardError())
                ? ""
                : String.format(Locale.ROOT, " (%.1f)", 100 * share.standardError()));
  }

  /**
   * Writes a share that was counted in this many independent trials. If it is 0 or 1, it has
   * Wilson's 95% limit in place of a standard error of 0, which would pass it off as exact. One
   * that was not counted has no trials.
   */
  public static String share(Estimate share, long trials) {
    if ((share.value() != 0 && share.value() != 1) || trials == 0) {
      return percent(share);
    }
    double reach = 100 * WILSON_Z * WILSON_Z / ((double) trials + WILSON_Z * WILSON_Z);
    BigDecimal limit = BigDecimal.valueOf(reach).round(new MathContext(2, RoundingMode.UP));
    return share.value() == 0
        ? "0% (<" + limit.toPlainString() + ")"
        : "100% (>" + BigDecimal.valueOf(100).subtract(limit).toPlainString() + ")";
  }

  /** A whole number, and any standard error to two digits. */
  public static String count(Estimate count) {
    if (count.isMissing()) {
      return MISSING;
    }
    if (Double.isNaN(count.standardError())) {
      return Numbers.grouped((long) count.value());
    }
    double error = Double.parseDouble(Numbers.rounded(count.standardError(), 2));
    return Numbers.grouped(Math.round(count.value()))
        + " ("
        + (error < 100 ? Numbers.rounded(error, 2) : Numbers.grouped((long) error))
        + ")";
  }

  /** A confidence level, such as 95%. */
  public static String level(double confidence) {
    return Numbers.rounded(100 * confidence, 10) + "%";
  }

  /** Rounds a second. */
  public static String rate(double roundsPerSecond) {
    return Numbers.rounded(roundsPerSecond / 1e6, 3) + " million rounds/s";
  }

  /** A span of time, in its two largest units. */
  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return whole + " s";
    }
    if (whole < 3600) {
      return whole / 60 + " min " + whole % 60 + " s";
    }
    return whole < 86_400
        ? whole / 3600 + " h " + whole % 3600 / 60 + " min"
        : whole / 86_400 + " d " + whole % 86_400 / 3600 + " h";
  }
}
