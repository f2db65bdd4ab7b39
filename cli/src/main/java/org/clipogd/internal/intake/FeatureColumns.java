package org.clipogd.internal.intake;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.NumberColumn;
import org.clipogd.internal.table.column.Role;
import org.clipogd.internal.table.column.Table;

/** A table's covariates and groups. */
final class FeatureColumns {
  private final RowSelection selection;
  private final Map<String, double[]> covariates = new LinkedHashMap<>();
  private final List<GroupColumn> groups = new ArrayList<>();

  /**
   * Leaves out the rows that lack one.
   *
   * @param keepsBlanks whether a covariate that is missing is NaN instead
   * @param upcoming gives the next unit's cell in the column of a name, if there is one
   */
  FeatureColumns(
      Table table,
      RowSelection selection,
      boolean keepsBlanks,
      Function<String, Optional<String>> upcoming) {
    this.selection = selection;
    List<Column> ofGroups = table.all(Role.GROUP).stream().map(selection::aligned).toList();
    for (Column column : table.all(Role.COVARIATE).stream().map(selection::aligned).toList()) {
      if (covariates.put(
              column.name(),
              keepsBlanks
                  ? withBlanks(column)
                  : NumericColumns.read(column, Role.COVARIATE, selection))
          != null) {
        throw Limits.givenTwice("covariate", column.name());
      }
    }
    ofGroups.forEach(
        column ->
            groups.add(new GroupColumn(column.asText(), upcoming.apply(column.name()), selection)));
  }

  private double[] withBlanks(Column column) {
    NumberColumn cells = column.asNumbers(Role.COVARIATE);
    BitSet blanks = NumericColumns.blanks(cells);
    // A column with no value at all is refused.
    boolean isKept = !blanks.isEmpty() && !selection.where(row -> !blanks.get(row)).isEmpty();
    double[] values =
        NumericColumns.read(cells, Role.COVARIATE, selection, isKept ? 0 : Double.NaN);
    blanks.stream().forEach(row -> values[row] = Double.NaN);
    return values;
  }

  /** Each covariate's values in the rows in use, by its name. */
  Map<String, double[]> covariates() {
    Map<String, double[]> kept = new LinkedHashMap<>(covariates);
    kept.replaceAll((name, values) -> selection.keep(values));
    return kept;
  }

  /** Each group's members among those rows, by its name. One column may give up to {@code most}. */
  Map<String, BitSet> groups(int most, boolean isRunning) {
    Map<String, BitSet> all = new LinkedHashMap<>();
    for (GroupColumn column : groups) {
      column
          .groups(selection, most, isRunning)
          .forEach(
              (name, members) -> {
                if (all.put(name, members) != null) {
                  throw Limits.givenTwice("group", name);
                }
              });
    }
    return all;
  }
}
