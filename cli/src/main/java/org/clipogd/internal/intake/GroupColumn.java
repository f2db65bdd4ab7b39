package org.clipogd.internal.intake;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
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
  private final List<String> upcoming;

  /**
   * Leaves out the rows that it says nothing of, if those are to be dropped. Otherwise a blank is a
   * category like any other.
   *
   * @param upcoming the cell of the unit that comes next, if there is one
   */
  GroupColumn(TextColumn column, Optional<String> upcoming, RowSelection selection) {
    this.column = column;
    this.upcoming = upcoming.stream().toList();
    List<String> labels =
        Stream.concat(
                Labels.of(column, selection.used()).keySet().stream(),
                upcoming.map(Cells::key).stream())
            .filter(key -> !(selection.dropsMissing() && Cells.isMissing(key)))
            .toList();
    List<String> others = labels.stream().filter(key -> Double.isNaN(membership(key))).toList();
    // With --drop-missing, a stray word among ones and zeros is a value that is not a number.
    isMembership =
        others.isEmpty()
            || (selection.dropsMissing()
                && others.stream().noneMatch(key -> Double.isFinite(Cells.number(key)))
                && labels.stream().anyMatch(key -> membership(key) == 1)
                && labels.stream().anyMatch(key -> membership(key) == 0));
    if (selection.dropsMissing()) {
      selection.lackTexts(
          column,
          isMembership ? text -> Double.isNaN(membership(text)) : Cells::isBlankValue,
          Text.EMPTY);
    }
  }

  /** 1 or 0 for a cell that says so, else NaN. */
  private static double membership(String cell) {
    double number = Cells.number(cell);
    return number == 0 || number == 1 ? number : Cells.yesOrNo(cell);
  }

  /**
   * The members of each group among the rows in use, which are counted anew from 0.
   *
   * @param isRunning whether more categories may come. They then keep the order in which they first
   *     came, so that a design's g1 stays what it was.
   */
  Map<String, BitSet> groups(RowSelection selection, int most, boolean isRunning) {
    TextColumn used = column.select(selection.rows());
    if (isMembership) {
      return Map.of(column.name(), used.rowsWhere(text -> membership(text) == 1));
    }
    Map<String, String> categories = isRunning ? new LinkedHashMap<>() : new TreeMap<>(BY_VALUE);
    // A frame's codes need not follow its rows.
    Stream.concat(
            Arrays.stream(used.codes()).distinct().mapToObj(column.texts()::get), upcoming.stream())
        .forEach(text -> categories.putIfAbsent(Cells.key(text), text));
    if (categories.size() > most) {
      throw Reason.PAST_LIMIT.refusal(
          "%s has %,d categories, past the limit of %d groups. Merge some; or if it measures"
              + " something, make it a {covariate}.",
          column.heading().label(), categories.size(), most);
    }
    Map<String, BitSet> groups = new LinkedHashMap<>();
    categories.forEach(
        (key, label) ->
            groups.put(
                column.name() + "=" + label, used.rowsWhere(text -> Cells.key(text).equals(key))));
    return groups;
  }
}
