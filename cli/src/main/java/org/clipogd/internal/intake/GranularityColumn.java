package org.clipogd.internal.intake;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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

/** Reads the columns that say what a row stands for, if a table has any. */
final class GranularityColumn {
  private final RowSelection selection;
  private final @Nullable Role role;
  private final PerUnit perUnit;

  /** This is empty unless the role is that of counts or trials. */
  private final double[] counts;

  private final List<TextColumn> ids;

  /** Leaves out the rows that lack a value there. */
  GranularityColumn(Table table, double[] y, @Nullable PerUnit perUnit, RowSelection selection) {
    List<Role> given =
        Stream.of(Role.COUNT, Role.TRIALS, Role.UNIT)
            .filter(own -> table.find(own).isPresent())
            .toList();
    if (given.size() > 1) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "{count}, {trials} and {unit} each say what a row stands for. Keep one.");
    }
    if (perUnit != null && !given.contains(Role.UNIT)) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "{per-unit} says how a unit's rows are merged. Add {unit=COL}, or leave it out.");
    }
    boolean isRatio = table.find(Role.DENOMINATOR).isPresent();
    if (isRatio && given.contains(Role.TRIALS)) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "{trials} makes each trial a unit, and {per} each row. Keep one.");
    }
    this.selection = selection;
    this.perUnit = Objects.requireNonNullElse(perUnit, isRatio ? PerUnit.SUM : PerUnit.MEAN);
    role = given.isEmpty() ? null : given.get(0);
    ids = table.all(Role.UNIT).stream().map(column -> ids(column, selection)).toList();
    counts = role == null || role == Role.UNIT ? new double[0] : counts(table, role, y, selection);
  }

  private static TextColumn ids(Column column, RowSelection selection) {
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
    return ids;
  }

  private static double[] counts(Table table, Role role, double[] y, RowSelection selection) {
    Column column = table.get(role);
    double[] counts = NumericColumns.numbers(column, role, selection, Double.NaN);
    Text ofRatio =
        Text.onlyIf(
            role == Role.TRIALS,
            " If each row is one unit, and the result is to be the outcomes' sum over this"
                + " column's, use {per=%s} instead.",
            column.heading().argument());
    selection.require(
        column,
        row -> Limits.isCount(counts[row]),
        Text.of(
            "is not a whole number of units, from 0 to 1e12. Weights are no counts: check the"
                + " column, and {decimal}.%s",
            ofRatio));
    if (role == Role.TRIALS) {
      selection.require(
          table.get(Role.OUTCOME),
          row -> Limits.isCount(y[row]) && y[row] <= counts[row],
          Text.of(
              "is not a whole number from 0 to that row's %s. With {trials}, the outcome is how"
                  + " many of the units converted.%s",
              Text.quote(column.name()), ofRatio));
    }
    return counts;
  }

  /** Whether each row is taken for one unit. */
  boolean isAbsent() {
    return role == null;
  }

  /** Whether a row stands for any unit at all. */
  boolean hasUnits(int row) {
    return counts.length == 0 || counts[row] > 0;
  }

  /**
   * A number for the unit of each row in use, if units have ids. Ask once the selection is final.
   */
  Optional<int[]> units() {
    return ids.stream()
        .map(column -> column.select(selection.rows()).codes())
        .reduce(GranularityColumn::paired);
  }

  /** Numbers the distinct pairs of two codes. */
  private static int[] paired(int[] first, int[] second) {
    Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    int[] codes = new int[first.length];
    Arrays.setAll(
        codes,
        row ->
            numbers.computeIfAbsent(
                ((long) first[row] << Integer.SIZE) | second[row], (long pair) -> numbers.size()));
    return codes;
  }

  /** Tells the rows in use what they stand for, given their {@link #units}. */
  Observations applyTo(Observations rows, Optional<int[]> units) {
    if (role == null || role == Role.UNIT) {
      return units.map(codes -> rows.withUnits(codes, perUnit)).orElse(rows);
    }
    long[] wholes =
        Arrays.stream(selection.keep(counts)).mapToLong(count -> (long) count).toArray();
    return role == Role.COUNT ? rows.withCounts(wholes) : rows.withTrials(wholes);
  }
}
