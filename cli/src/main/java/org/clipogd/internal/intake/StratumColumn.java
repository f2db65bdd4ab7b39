package org.clipogd.internal.intake;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.Cells;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.TextColumn;

/** A column within whose values the probability is the treated share. */
final class StratumColumn {
  private final TextColumn column;
  private final RowSelection selection;

  /** Leaves out the rows that lack a value there. */
  StratumColumn(Column cells, RowSelection selection) {
    column = cells.asText();
    this.selection = selection;
    selection.lackTexts(column, String::isEmpty, Text.EMPTY);
  }

  /**
   * A number for the value of each row in use. It refuses a value that has one arm alone.
   *
   * @param hasUnits whether a row stands for any unit
   */
  int[] strata(double[] z, IntPredicate hasUnits) {
    Map<String, Integer> numbers = new HashMap<>();
    int[] byCode =
        column.texts().stream()
            .mapToInt(text -> numbers.computeIfAbsent(Cells.key(text), key -> numbers.size()))
            .toArray();
    IntUnaryOperator stratum = row -> byCode[column.codes()[row]];
    int[][] rowsByArm = new int[2][numbers.size()];
    BitSet filled = selection.where(hasUnits);
    filled.stream().forEach(row -> rowsByArm[(int) z[row]][stratum.applyAsInt(row)]++);
    int[] lonely =
        filled.stream()
            .filter(row -> rowsByArm[1 - (int) z[row]][stratum.applyAsInt(row)] == 0)
            .toArray();
    if (lonely.length > 0) {
      int first = lonely[0];
      int alike = rowsByArm[(int) z[first]][stratum.applyAsInt(first)];
      throw Reason.INVALID_DATA.refusal(
          "%s has only %s, so there is nothing to compare %s with.%s Leave such rows out, or give"
              + " {p-by} a coarser column.",
          column.place(first),
          Numbers.counted(alike, z[first] == 1 ? "treated row" : "control row"),
          alike == 1 ? "it" : "them",
          Text.onlyIf(
              lonely.length > alike,
              " Other values have one arm alone too, in %s.",
              Numbers.counted(lonely.length - alike, "row")));
    }
    return selection.used().stream().map(stratum).toArray();
  }
}
