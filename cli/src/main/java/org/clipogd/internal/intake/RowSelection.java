package org.clipogd.internal.intake;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.clipogd.Message;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.math.Rows;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.Table;
import org.clipogd.internal.table.column.TextColumn;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table that are still in use, as its columns are read one by one.
 *
 * <p>A missing value is refused only at the end. By then it is known whether dropping such rows
 * would be a remedy, or would lose a whole arm.
 */
final class RowSelection {
  private static final Text WRITE_NUMBERS =
      Text.of("Check the column and {decimal}, and write the values as numbers, with 0 for none.");

  /**
   * A cell that lacks a value.
   *
   * @param fault what is wrong with it, such as "is a missing value"
   * @param remedy sentences that say what to do in place of dropping it, if anything
   */
  record Gap(Column column, int row, String fault, Text remedy) {
    /** Describes a cell that is empty or marked as missing. */
    static Gap missing(Column column, int row, Text remedy) {
      return new Gap(column, row, "is a missing value", remedy);
    }

    Text problem() {
      return Text.of("%s %s", column.place(row), fault);
    }
  }

  private final Table table;
  private final boolean dropsMissing;
  private final BitSet used = new BitSet();
  private final BitSet lacking = new BitSet();
  private @Nullable Gap firstGap;

  RowSelection(Table table, boolean dropsMissing) {
    this.table = table;
    this.dropsMissing = dropsMissing;
    used.set(0, table.rows());
  }

  boolean dropsMissing() {
    return dropsMissing;
  }

  /** The rows in use, which the caller must not change. */
  BitSet used() {
    return used;
  }

  /** Returns the rows in use that pass a test. */
  BitSet where(IntPredicate test) {
    BitSet found = Rows.where(table.rows(), test);
    found.and(used);
    return found;
  }

  /** How many of the rows that lacked a value pass a test. */
  long countLacking(IntPredicate test) {
    return lacking.stream().filter(test).count();
  }

  /** Leaves out rows that belong to another question. */
  void leaveOut(BitSet rows) {
    used.andNot(rows);
  }

  /** Uses rows again that were left out. */
  void takeBack(BitSet rows) {
    used.or(rows);
  }

  /** Leaves out the rows in use that lack a value. */
  void lack(IntPredicate lacksValue, IntFunction<Gap> explain) {
    BitSet rows = where(lacksValue);
    int first = rows.nextSetBit(0);
    if (first >= 0 && (firstGap == null || first < firstGap.row)) {
      firstGap = explain.apply(first);
    }
    lacking.or(rows);
    leaveOut(rows);
  }

  /** Leaves out the rows in use whose text is a missing value. */
  void lackTexts(TextColumn column, Predicate<String> isMissing, Text remedy) {
    lack(column.rowsWhere(isMissing)::get, row -> Gap.missing(column, row, remedy));
  }

  /** Refuses the first row in use that is not sound. Such a row is never dropped. */
  void require(Column column, IntPredicate isSound, Text fault) {
    int first = where(isSound.negate()).nextSetBit(0);
    if (first >= 0) {
      throw Reason.INVALID_DATA.refusal("%s %s", column.place(first), fault);
    }
  }

  /** A column for all rows. An array beside a file may have a value for just those in use. */
  Column aligned(Column column) {
    if (column.size() == table.rows()) {
      return column;
    }
    int[] rows = rows();
    Limits.checkLength(column.heading().label(), column.size(), rows.length);
    int[] places = new int[table.rows()];
    for (int place = 0; place < rows.length; place++) {
      places[rows[place]] = place;
    }
    return column.select(places);
  }

  /** Refuses a gap if it and its like leave none of some rows, which {@code kind} names. */
  void requireSome(String kind, IntPredicate isOfKind) {
    if (firstGap != null && countLacking(isOfKind) > 0 && where(isOfKind).isEmpty()) {
      throw Reason.MISSING_VALUE.refusal(
          "%s, and every %s lacks a value. %s",
          firstGap.problem(), kind, firstGap.remedy.isEmpty() ? WRITE_NUMBERS : firstGap.remedy);
    }
  }

  /**
   * Refuses missing values unless they are to be dropped, and returns the table's warnings.
   *
   * @param ofDropped sentences to follow the count of the dropped rows
   */
  List<Message> settle(Supplier<Text> ofDropped) {
    List<Message> warnings = new ArrayList<>(table.warnings());
    if (firstGap != null && !dropsMissing) {
      // A row of totals lacks values too, and that is the better thing to say of it.
      BitSet all = (BitSet) used.clone();
      all.or(lacking);
      table.origin().review(all);
      throw Reason.MISSING_VALUE.refusal(
          "%s. %s it, or leave such rows out with {drop-missing}.",
          firstGap.problem(),
          firstGap.remedy.isEmpty() ? "Correct" : Text.of("%s Otherwise correct", firstGap.remedy));
    }
    if (firstGap != null) {
      warnings.add(
          Text.warning(
              "dropped_rows",
              "Dropped %s with a missing or non-numeric value ({drop-missing}), the first %s.%s",
              Numbers.counted(lacking.cardinality(), "row"),
              table.origin().at(firstGap.row),
              ofDropped.get()));
    }
    warnings.addAll(table.origin().review(used));
    return warnings;
  }

  /** The rows in use, in order. */
  int[] rows() {
    return used.stream().toArray();
  }

  /** The values of the rows in use. It is the array itself if all are. */
  double[] keep(double[] values) {
    return used.cardinality() == values.length ? values : Doubles.select(values, rows());
  }
}
