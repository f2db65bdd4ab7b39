package org.clipogd.internal.intake;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.Role;
import org.clipogd.internal.table.column.Table;

/** A table's covariates and groups. */
final class FeatureColumns {
  private final RowSelection selection;
  private final Map<String, double[]> covariates = new LinkedHashMap<>();
  private final List<GroupColumn> groups = new ArrayList<>();

  /** Leaves out the rows that lack one. */
  FeatureColumns(Table table, RowSelection selection) {
    this.selection = selection;
    List<Column> ofGroups = table.all(Role.GROUP).stream().map(selection::aligned).toList();
    for (Column column : table.all(Role.COVARIATE).stream().map(selection::aligned).toList()) {
      if (covariates.put(column.name(), NumericColumns.read(column, Role.COVARIATE, selection))
          != null) {
        throw Limits.givenTwice("covariate", column.name());
      }
    }
    ofGroups.forEach(column -> groups.add(new GroupColumn(column.asText(), selection)));
  }

  /** Each covariate's values in the rows in use, by its name. */
  Map<String, double[]> covariates() {
    Map<String, double[]> kept = new LinkedHashMap<>(covariates);
    kept.replaceAll((name, values) -> selection.keep(values));
    return kept;
  }

  /** Each group's members among those rows, by its name. One column may give up to {@code most}. */
  Map<String, BitSet> groups(int most) {
    Map<String, BitSet> all = new LinkedHashMap<>();
    for (GroupColumn column : groups) {
      column
          .groups(selection, most)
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
