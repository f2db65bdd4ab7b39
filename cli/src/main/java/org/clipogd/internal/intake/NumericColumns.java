package org.clipogd.internal.intake;

import java.util.Arrays;
import java.util.BitSet;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Rows;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.Cells;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.Dates;
import org.clipogd.internal.table.column.NumberColumn;
import org.clipogd.internal.table.column.Role;
import org.clipogd.internal.table.column.TextColumn;

/** Reads a column of numbers for a role. Rows that lack one are left out. */
final class NumericColumns {
  static final Text IF_ZERO =
      Text.of(
          "A blank outcome may mean 0, as for a customer who bought nothing: then use"
              + " {missing-as=0}.");

  private NumericColumns() {}

  /** An outcome or a covariate, for every row. */
  static double[] read(Column column, Role role, RowSelection selection) {
    return read(column, role, selection, Double.NaN);
  }

  /** Reads a column in which a missing value stands for {@code missingAs}, unless that is NaN. */
  static double[] read(Column column, Role role, RowSelection selection, double missingAs) {
    double[] values = numbers(column, role, selection, missingAs);
    String noun =
        role == Role.COVARIATE ? "covariate" : role == Role.DENOMINATOR ? "denominator" : "outcome";
    selection.require(
        column,
        row -> Limits.isOutcome(values[row]),
        Text.of("is past the limit of 1e50 on any %s's magnitude. Rescale the %ss.", noun, noun));
    return values;
  }

  /** The rows whose cells say that their values are missing. */
  static BitSet blanks(NumberColumn column) {
    TextColumn words = column.words();
    BitSet blanks = words == null ? new BitSet() : words.rowsWhere(Cells::isMissing);
    return Rows.where(
        blanks.length(), row -> blanks.get(row) && Double.isNaN(column.values()[row]));
  }

  /** Any numbers, which the caller checks. */
  static double[] numbers(Column column, Role role, RowSelection selection, double missingAs) {
    NumberColumn cells = column.asNumbers(role);
    TextColumn words = cells.words();
    double[] read = cells.values();
    if (words == null) {
      return read;
    }
    // Beside other numbers than 0 and 1, a "no" may mean anything.
    boolean takesWords =
        role.takesWords()
            && selection
                .where(row -> !Double.isNaN(read[row]) && read[row] != 0 && read[row] != 1)
                .isEmpty();
    double[] values =
        Labels.decode(
            words,
            word ->
                Cells.isMissing(word) ? missingAs : takesWords ? Cells.yesOrNo(word) : Double.NaN);
    Arrays.setAll(values, row -> Double.isNaN(read[row]) ? values[row] : read[row]);
    selection.lack(
        row -> Double.isNaN(values[row]), row -> gap(cells, words, role, row, selection));
    return values;
  }

  private static RowSelection.Gap gap(
      NumberColumn column, TextColumn words, Role role, int row, RowSelection selection) {
    String cell = words.text(row);
    if (!Double.isNaN(Dates.days(cell))) {
      return new RowSelection.Gap(
          column,
          row,
          "is a date, and not a number",
          Text.of(
              "A spreadsheet turns some numbers into dates: if it did, type the number again."));
    }
    boolean isText =
        selection.where(each -> !Double.isNaN(column.values()[each])).isEmpty()
            && words.texts().stream()
                .anyMatch(word -> !Cells.isMissing(word) && Double.isNaN(Cells.yesOrNo(word)));
    Text remedy = Text.EMPTY;
    if (role == Role.OUTCOME && isText) {
      remedy =
          Text.of(
              "The column holds %s. Name the one that counts as 1 with {event=LABEL}.",
              Labels.listed(words, selection.used()));
    } else if (role == Role.OUTCOME && Cells.isMissing(cell)) {
      remedy = IF_ZERO;
    } else if (role == Role.COVARIATE && !Cells.isMissing(cell)) {
      remedy = Text.of("A category needs a column of 0 or 1 for each of its values.");
    }
    return Cells.isMissing(cell)
        ? RowSelection.Gap.missing(column, row, remedy)
        : new RowSelection.Gap(column, row, "is not a number", remedy);
  }
}
