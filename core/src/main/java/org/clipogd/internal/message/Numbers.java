package org.clipogd.internal.message;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads and writes the numbers of options and messages, the same in every locale. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d{1,400}(\\.\\d{0,400})?|\\.\\d{1,400})([eE][+-]?\\d{1,3})?");

  private Numbers() {}

  /** Whether a text has the form of a number. */
  public static boolean isDecimal(String text) {
    return DECIMAL.matcher(bare(text)).matches();
  }

  private static String bare(String text) {
    return text.strip().replace("_", "");
  }

  /** Reads a finite decimal number. */
  public static double real(Object field, String text) {
    double value = decimal(field, text, "a number, such as 0.25").doubleValue();
    if (Double.isInfinite(value)) {
      throw tooLarge(field, text);
    }
    return value;
  }

  /** Reads a whole number typed as {@code 50000}, {@code 50_000} or {@code 5e4}. */
  public static long whole(Object field, String text) {
    String wanted = "a whole number, such as 50000, 50_000 or 5e4";
    BigDecimal value = decimal(field, text, wanted);
    if (value.stripTrailingZeros().scale() > 0) {
      throw notA(field, text, wanted);
    }
    if (value.toBigInteger().bitLength() >= Long.SIZE) {
      throw tooLarge(field, text);
    }
    return value.longValue();
  }

  /** Rounds to {@code digits} significant digits, in a form that {@link #real} reads. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? write(new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros())
        : Double.toString(value);
  }

  /** Rounds a finite value like {@link #rounded}, but keeps the zeros that show its precision. */
  public static String padded(double value, int digits) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
    return write(
        rounded.setScale(rounded.scale() + digits - rounded.precision(), RoundingMode.UNNECESSARY));
  }

  private static String write(BigDecimal rounded) {
    double size = Math.abs(rounded.doubleValue());
    if (size == 0 || (size >= 1e-4 && size < 1e7)) {
      return rounded.toPlainString();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Writes a share as a percentage of this many significant digits. */
  public static String percent(double share, int digits) {
    return rounded(100 * share, digits) + "%";
  }

  /** Writes a count with its thousands grouped. */
  public static String grouped(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Writes a count down to its standard error's first digit, such as "62,500 +/- 600". */
  public static String withError(double count, double error) {
    if (!(error > 0)) {
      return grouped(Math.round(count));
    }
    BigDecimal reach = new BigDecimal(error).round(new MathContext(1)).stripTrailingZeros();
    long shown =
        new BigDecimal(count)
            .setScale(Math.min(0, reach.scale()), RoundingMode.HALF_UP)
            .longValue();
    return grouped(shown)
        + " +/- "
        + (reach.scale() > 0 ? reach.toPlainString() : grouped(reach.longValue()));
  }

  /** Writes a count and its noun, such as "1 row" or "1,200 rows". */
  public static String counted(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  private static BigDecimal decimal(Object field, String text, String wanted) {
    if (!isDecimal(text)) {
      throw notA(field, text, wanted);
    }
    return new BigDecimal(bare(text));
  }

  private static BadInput notA(Object field, String text, String wanted) {
    return Reason.INVALID_VALUE.refusal(
        "%s must be %s, but is %s.", field, wanted, Text.quote(text));
  }

  private static BadInput tooLarge(Object field, String text) {
    return Reason.PAST_LIMIT.refusal(
        "%s is %s, past the limit of a 64-bit number. Ask for less.", field, Text.quote(text));
  }
}
