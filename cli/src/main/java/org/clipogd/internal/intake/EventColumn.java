package org.clipogd.internal.intake;

import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.clipogd.Message;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.Cells;
import org.clipogd.internal.table.column.TextColumn;

/** Reads a column of outcomes that are labels, of which one counts as 1. */
final class EventColumn {
  private final TextColumn column;
  private final String label;
  private final RowSelection selection;

  EventColumn(TextColumn column, String label, RowSelection selection) {
    this.column = column;
    this.label = label;
    this.selection = selection;
  }

  /**
   * 1 or 0 for each row that stays in use.
   *
   * @param missingAs the number that a missing outcome stands for, or NaN
   * @param isRunning whether the first event may be yet to come
   */
  double[] read(double missingAs, boolean isRunning, Consumer<Message> warnings) {
    String key = Cells.key(label);
    if (!isRunning) {
      Labels.require(
          column, selection.used(), "outcome", label, Text.of("Give {event} one of those."));
    }
    Predicate<String> isOther = cell -> !Cells.key(cell).equals(key);
    Predicate<String> isBlank = isOther.and(Cells::isBlankValue);
    if (Double.isNaN(missingAs)) {
      selection.lackTexts(column, isBlank, NumericColumns.IF_ZERO);
    }
    // A third value may be a slip of the pen, or an outcome that is not yet known.
    BitSet zeros = selection.where(column.rowsWhere(isOther.and(isBlank.negate()))::get);
    if (Labels.of(column, zeros).size() > 1) {
      warnings.accept(
          Text.warning(
              "several_non_events",
              "These outcomes are not %s, so they all count as 0: %s.",
              Text.quote(label),
              Labels.listed(column, zeros)));
    }
    return Labels.decode(
        column, cell -> isBlank.test(cell) ? missingAs : isOther.test(cell) ? 0 : 1);
  }
}
