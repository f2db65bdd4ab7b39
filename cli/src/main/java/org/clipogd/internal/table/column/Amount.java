package org.clipogd.internal.table.column;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number that is written with a currency sign or %.
 *
 * @param number the cell without that sign
 */
public record Amount(String sign, String number) {
  static final String PERCENT = "%";

  /** Matches $5, -R$ 5, ($5.00), 5 € and 5%. Letters may tell one dollar from another. */
  private static final Pattern SIGNED =
      Pattern.compile(
          "(?<lead>[(+\u2212\u2013-]?)(?:(?<before>[A-Z]{0,3}\\p{Sc}|%)\\p{Zs}*+)?(?<digits>[^\\p{Sc}%]*?)"
              + "(?:\\p{Zs}?(?<after>[A-Z]{0,3}\\p{Sc}|%))?(?<trail>\\)?)");

  private static final int LONGEST = 80;

  /** The amount in a clean cell, if that has one sign. The rest may still be no number. */
  static Optional<Amount> of(String cell) {
    Matcher parts = SIGNED.matcher(cell);
    if (cell.length() > LONGEST
        || !parts.matches()
        || (parts.group("before") == null) == (parts.group("after") == null)) {
      return Optional.empty();
    }
    String sign = Objects.requireNonNullElse(parts.group("before"), parts.group("after"));
    String number = parts.group("lead") + parts.group("digits") + parts.group("trail");
    // A spreadsheet's accounting format writes 0 as a dash.
    return Optional.of(
        new Amount(sign, number.equals("-") && !sign.equals(PERCENT) ? "0" : number));
  }

  /** Whether a cell holds a number, with a sign or without. */
  public static boolean isNumber(String cell) {
    return DecimalMarks.isNumber(cell)
        || of(cell).filter(amount -> DecimalMarks.isNumber(amount.number)).isPresent();
  }
}
