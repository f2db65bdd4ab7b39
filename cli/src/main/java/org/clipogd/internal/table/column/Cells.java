package org.clipogd.internal.table.column;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the text of one cell means, taken by itself. */
public final class Cells {
  private static final Set<String> MISSING =
      Set.of("", ".", "-", "na", "n/a", "#n/a", "<na>", "nan", "null", "none", "missing");
  private static final int LONGEST_MISSING =
      MISSING.stream().mapToInt(String::length).max().orElseThrow();
  private static final Set<String> WORDS = Set.of("-", "none", "missing");
  private static final Set<String> TREATED = Set.of("treatment", "treated");
  private static final Set<String> CONTROL = Set.of("control", "untreated", "c");

  private static final Set<String> YES = Set.of("true", "t", "yes", "y");
  private static final Set<String> NO = Set.of("false", "f", "no", "n");

  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Zs}]+");
  private static final Pattern WHOLE = Pattern.compile("^(-?\\d+)[.,]0+$");
  private static final Pattern FRACTION = Pattern.compile("(\\d{1,15}) ?/ ?(\\d{1,15})");

  private Cells() {}

  /**
   * Returns one key for all spellings of a label: case, stray spaces and a number's ".0" do not
   * matter.
   */
  public static String key(String label) {
    String text = SPACES.matcher(clean(label)).replaceAll(" ");
    return WHOLE
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT))
        .replaceFirst("$1");
  }

  /** The number in a cell, with either decimal mark; else NaN. */
  public static double number(String cell) {
    return new DecimalMarks(DecimalMarks.UNKNOWN).parse(cell);
  }

  /** The value of a fraction such as 2/3, else NaN. */
  public static double fraction(String cell) {
    Matcher parts = FRACTION.matcher(cell);
    return parts.matches()
        ? Double.parseDouble(parts.group(1)) / Double.parseDouble(parts.group(2))
        : Double.NaN;
  }

  /**
   * Converts a percentage to a share in decimals, so that 33.3% is the very number that 0.333 is.
   */
  public static double percent(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).scaleByPowerOfTen(-2).doubleValue()
        : number;
  }

  /** Whether a cell that starts with "#" ends as a spreadsheet's errors do, such as #NAME?. */
  public static boolean isError(String cell) {
    return cell.endsWith("!") || (cell.endsWith("?") && cell.indexOf(' ') < 0);
  }

  /** 1 or 0 for an outcome that is written as a word, else NaN. */
  public static double yesOrNo(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    return YES.contains(word) ? 1 : NO.contains(word) ? 0 : Double.NaN;
  }

  /** Strips spaces, invisible characters and leftover quotes from around a cell. */
  public static String clean(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isPadding(cell.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(cell.charAt(end - 1))) {
      end--;
    }
    boolean quoted =
        end - start >= 2
            && (cell.charAt(start) == '"' || cell.charAt(start) == '\'')
            && cell.charAt(end - 1) == cell.charAt(start);
    return quoted ? cell.substring(start + 1, end - 1).strip() : cell.substring(start, end);
  }

  private static boolean isPadding(char c) {
    return c <= ' '
        || (c >= 0x80 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  /** Whether it says that its value is missing. */
  public static boolean isMissing(String cell) {
    return cell.length() <= LONGEST_MISSING && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Missing beyond doubt. In a column of text, a word such as "none" is a value. */
  public static boolean isBlankValue(String cell) {
    return isMissing(cell) && !WORDS.contains(cell.toLowerCase(Locale.ROOT));
  }

  public static boolean isArmWord(String cell) {
    return !Double.isNaN(armWord(cell));
  }

  /** 1 or 0 for a word that names an arm, else NaN. */
  public static double armWord(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    return TREATED.contains(word) ? 1 : CONTROL.contains(word) ? 0 : yesOrNo(word);
  }
}
