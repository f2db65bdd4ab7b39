package org.clipogd.internal.intake;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.Cells;
import org.clipogd.internal.table.column.TextColumn;

/** A column that gives groups: one, if it says who is a member, and else one for each category. */
final class GroupColumn {
  /** Numbers in their order, and then words in theirs. */
  private static final Comparator<String> BY_VALUE =
      Comparator.comparingDouble(Cells::number).thenComparing(Comparator.naturalOrder());

  private final TextColumn column;
  private final boolean isMembership;

  /** Leaves out the rows that it says nothing of. */
  GroupColumn(TextColumn column, RowSelection selection) {
    this.column = column;
    List<String> labels =
        Labels.of(column, selection.used()).keySet().stream()
            .filter(key -> !Cells.isMissing(key))
            .toList();
    List<String> others = labels.stream().filter(key -> Double.isNaN(membership(key))).toList();
    // With --drop-missing, a stray word among ones and zeros is a value that is not a number.
    isMembership =
        others.isEmpty()
            || (selection.dropsMissing()
                && others.stream().noneMatch(key -> Double.isFinite(Cells.number(key)))
                && labels.stream().anyMatch(key -> membership(key) == 1)
                && labels.stream().anyMatch(key -> membership(key) == 0));
    selection.lackTexts(
        column,
        isMembership ? text -> Double.isNaN(membership(text)) : Cells::isBlankValue,
        Text.EMPTY);
  }

  /** 1 or 0 for a cell that says so, else NaN. */
  private static double membership(String cell) {
    double number = Cells.number(cell);
    return number == 0 || number == 1 ? number : Cells.yesOrNo(cell);
  }

  /** The members of each group among the rows in use, which are counted anew from 0. */
  Map<String, BitSet> groups(RowSelection selection, int most) {
    TextColumn used = column.select(selection.rows());
    if (isMembership) {
      return Map.of(column.name(), used.rowsWhere(text -> membership(text) == 1));
    }
    Map<String, Labels.Label> categories = Labels.of(column, selection.used());
    if (categories.size() > most) {
      throw Reason.PAST_LIMIT.refusal(
          "%s has %,d categories, past the limit of %d groups. Merge some; or if it measures"
              + " something, make it a {covariate}.",
          column.heading().label(), categories.size(), most);
    }
    Map<String, BitSet> groups = new LinkedHashMap<>();
    categories.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(BY_VALUE))
        .forEach(
            each ->
                groups.put(
                    column.name() + "=" + each.getValue().text(),
                    used.rowsWhere(text -> Cells.key(text).equals(each.getKey()))));
    return groups;
  }
}
