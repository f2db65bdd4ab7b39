package org.clipogd.internal.intake;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.clipogd.Observations;
import org.clipogd.PerUnit;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.Cells;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.NumberColumn;
import org.clipogd.internal.table.column.Role;
import org.clipogd.internal.table.column.Table;
import org.clipogd.internal.table.column.TextColumn;
import org.jspecify.annotations.Nullable;

/** Reads the column that says what a row stands for, if a table has one. */
final class GranularityColumn {
  private GranularityColumn() {}

  /** The roles of such columns in a table. */
  static List<Role> rolesIn(Table table) {
    return Stream.of(Role.COUNT, Role.TRIALS, Role.UNIT)
        .filter(role -> table.find(role).isPresent())
        .toList();
  }

  /** Leaves out the rows that lack a value there. Apply the result once the selection is final. */
  static UnaryOperator<Observations> read(
      Table table, double[] y, @Nullable PerUnit perUnit, RowSelection selection) {
    List<Role> given = rolesIn(table);
    if (given.size() > 1) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "{count}, {trials} and {unit} each say what a row stands for. Keep one.");
    }
    if (perUnit != null && !given.contains(Role.UNIT)) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "{per-unit} says how a unit's rows are merged. Add {unit=COL}, or leave it out.");
    }
    if (given.isEmpty()) {
      return UnaryOperator.identity();
    }
    Role role = given.get(0);
    Column column = table.get(role);
    if (role == Role.UNIT) {
      if (column instanceof NumberColumn numbers) {
        selection.require(
            column,
            row -> !(Math.abs(numbers.values()[row]) >= 0x1p53),
            Text.of(
                "is too large to be exact as a double, so two ids may have become one. Give them as"
                    + " strings."));
      }
      TextColumn ids = column.asText();
      selection.lackTexts(ids, Cells::isBlankValue, Text.EMPTY);
      return rows ->
          rows.withUnits(
              ids.select(selection.rows()).codes(),
              Objects.requireNonNullElse(perUnit, PerUnit.MEAN));
    }

    double[] counts = NumericColumns.numbers(column, role, selection, Double.NaN);
    selection.require(
        column,
        row -> Limits.isCount(counts[row]),
        Text.of(
            "is not a whole number of units, from 0 to 1e12. Weights are no counts: check the"
                + " column, and {decimal}."));
    if (role == Role.COUNT) {
      return rows -> rows.withCounts(wholes(selection.keep(counts)));
    }
    selection.require(
        table.get(Role.OUTCOME),
        row -> Limits.isCount(y[row]) && y[row] <= counts[row],
        Text.of(
            "is not a whole number from 0 to that row's %s. With {trials}, the outcome is how many"
                + " of the units converted.",
            Text.quote(column.name())));
    return rows -> rows.withTrials(wholes(selection.keep(counts)));
  }

  private static long[] wholes(double[] counts) {
    return Arrays.stream(counts).mapToLong(count -> (long) count).toArray();
  }
}
