package org.clipogd.internal.table.column;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clipogd.internal.math.Doubles;

/**
 * Reads the numbers of one table, and learns from them whether its decimal mark is a point or a
 * comma. A number like {@code 1,234} could be either, so it is read as a decimal for now and marked
 * as doubtful; the rest of the table then decides. Not thread-safe.
 */
public final class DecimalMarks {
  public static final char UNKNOWN = 0;

  private static final int LONGEST = 1100;
  private static final Pattern GROUPED =
      Pattern.compile(
          "[+-]?[1-9]\\d{0,2}([,.'’\\p{Zs}])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)([.,])\\d*)?");

  private final char declared;
  private char shown;
  private char doubtful;

  /** Reads by the {@code declared} mark, or by either if that is {@link #UNKNOWN}. */
  public DecimalMarks(char declared) {
    this.declared = declared;
  }

  public static boolean isNumber(String cell) {
    return !Double.isNaN(Cells.number(cell));
  }

  static char other(char mark) {
    return mark == '.' ? ',' : '.';
  }

  /** The decimal mark that the last number proved, if any. */
  char shown() {
    return shown;
  }

  /** The last number's mark, if it might instead separate thousands. */
  char doubtful() {
    return doubtful;
  }

  /** Takes back what the last number showed. */
  void forget() {
    shown = UNKNOWN;
    doubtful = UNKNOWN;
  }

  /** The number in a clean cell, or NaN. */
  double parse(String cell) {
    forget();
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return Double.NaN;
    }
    String text = cell.replace('−', '-').replace('–', '-');
    if (text.startsWith("(") && text.endsWith(")")) {
      // A spreadsheet's accounting format.
      text = "-" + text.substring(1, text.length() - 1);
    }
    double value = plain(text);
    if (Double.isNaN(value)) {
      value = grouped(text);
    }
    return declared != UNKNOWN && shown == other(declared)
        ? Double.NaN
        : Doubles.withUnsignedZero(value);
  }

  /** A number that a sheet stores as one. It says nothing of the marks in the sheet's text. */
  public double parseStored(String cell) {
    double value = Doubles.withUnsignedZero(plain(cell));
    forget();
    return value;
  }

  /** Scanned by hand: a regular expression would double the time to read a large file. */
  private double plain(String text) {
    int start = afterSign(text, 0);
    int markAt = afterDigits(text, start);
    char mark = markAt < text.length() ? text.charAt(markAt) : UNKNOWN;
    boolean marked = mark == '.' || mark == ',';
    int end = marked ? afterDigits(text, markAt + 1) : markAt;
    if (end - start == (marked ? 1 : 0) || !endsWell(text, end)) {
      return Double.NaN;
    }
    if (marked && couldBeThousands(text, start, markAt, end)) {
      doubtful = mark;
    } else if (marked) {
      shown = mark;
    }
    return NumberInput.parseDouble(mark == ',' ? text.replace(',', '.') : text, true);
  }

  private static boolean couldBeThousands(String text, int start, int markAt, int end) {
    int leading = markAt - start;
    return end == text.length()
        && end - markAt == 4
        && leading >= 1
        && leading <= 3
        && text.charAt(start) != '0';
  }

  /** Whether nothing but an exponent follows. */
  private static boolean endsWell(String text, int at) {
    if (at == text.length()) {
      return true;
    }
    int digits = afterSign(text, at + 1);
    return (text.charAt(at) == 'e' || text.charAt(at) == 'E')
        && digits < text.length()
        && afterDigits(text, digits) == text.length();
  }

  private double grouped(String text) {
    Matcher number = GROUPED.matcher(text);
    if (!number.matches()) {
      return Double.NaN;
    }
    char separator = number.group(1).charAt(0);
    if (number.group(2) != null) {
      shown = number.group(2).charAt(0);
    } else if (separator == '.' || separator == ',') {
      shown = other(separator);
    }
    return Double.parseDouble(text.replace(number.group(1), "").replace(',', '.'));
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
