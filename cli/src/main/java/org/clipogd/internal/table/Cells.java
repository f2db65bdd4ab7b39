package org.clipogd.internal.table;

import java.util.Locale;
import java.util.Set;

/** What the text of one cell means, numbers apart. */
final class Cells {
  private static final Set<String> MISSING =
      Set.of("", ".", "-", "na", "n/a", "#n/a", "<na>", "nan", "null", "none", "missing");
  private static final Set<String> WORDS = Set.of("-", "none", "missing");
  private static final Set<String> TREATED = Set.of("treatment", "treated");
  private static final Set<String> CONTROL = Set.of("control", "untreated", "c");

  private static final Set<String> YES = Set.of("true", "t", "yes", "y");
  private static final Set<String> NO = Set.of("false", "f", "no", "n");

  private Cells() {}

  /** 1 or 0 for an outcome that is written as a word, else NaN. */
  static double yesOrNo(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    return YES.contains(word) ? 1 : NO.contains(word) ? 0 : Double.NaN;
  }

  /** Without the spaces, invisible characters and leftover quotes around it. */
  static String clean(String cell) {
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

  static boolean isMissing(String cell) {
    return MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Missing beyond doubt. In a column of text, a word such as "none" is a value. */
  static boolean isBlankValue(String cell) {
    return isMissing(cell) && !WORDS.contains(cell.toLowerCase(Locale.ROOT));
  }

  static boolean isArmWord(String cell) {
    return !Double.isNaN(armWord(cell));
  }

  /** 1 or 0 for a word that names an arm, else NaN. */
  static double armWord(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    return TREATED.contains(word) ? 1 : CONTROL.contains(word) ? 0 : yesOrNo(word);
  }
}
