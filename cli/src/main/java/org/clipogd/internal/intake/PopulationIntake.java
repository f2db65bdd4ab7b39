package org.clipogd.internal.intake;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clipogd.Message;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.population.ListedUnits;
import org.clipogd.internal.table.Column;
import org.clipogd.internal.table.Role;
import org.clipogd.internal.table.RowOrigin;
import org.clipogd.internal.table.Table;

/**
 * A table of potential outcomes, read.
 *
 * @param columns names those that were used
 */
public record PopulationIntake(ListedUnits units, String columns, List<Message> warnings) {
  /** Independent outcomes that never meet in so many expected chances are no accident. */
  private static final int EXPECTED_MEETINGS = 10;

  /** Reads a table that has both outcomes. */
  public static PopulationIntake of(Table table, boolean dropsMissing) {
    RowSelection selection = new RowSelection(table, dropsMissing);
    Column treated = table.get(Role.TREATED_OUTCOME);
    Column control = table.get(Role.CONTROL_OUTCOME);
    double[] y1 = NumericColumns.read(treated, Role.TREATED_OUTCOME, selection);
    double[] y0 = NumericColumns.read(control, Role.CONTROL_OUTCOME, selection);
    FeatureColumns known = new FeatureColumns(table, selection);
    selection.requireSome("row", row -> true);
    List<Message> warnings = selection.settle(() -> Text.EMPTY);

    ListedUnits outcomes = ListedUnits.adopt(selection.keep(y1), selection.keep(y0));
    if (table.origin() != RowOrigin.ARRAYS && marksArms(outcomes)) {
      warnings.add(
          Text.warning(
              "columns_mark_arms",
              "The columns %s and %s hold only 0 and 1, and never both 1, so they seem to mark each"
                  + " unit's arm. They were taken for its two outcomes. If this is a finished"
                  + " experiment, use analyze, or make its potential outcomes with impute.",
              Text.quote(treated.name()),
              Text.quote(control.name())));
    }
    Map<String, double[]> covariates = known.covariates();
    Map<String, BitSet> groups = known.groups(Limits.FEATURES);
    Features features =
        new Features(List.copyOf(covariates.keySet()), List.copyOf(groups.keySet()));
    List<double[]> values = new ArrayList<>(covariates.values());
    for (BitSet members : groups.values()) {
      values.add(
          IntStream.range(0, outcomes.size())
              .mapToDouble(unit -> members.get(unit) ? 1 : 0)
              .toArray());
    }
    return new PopulationIntake(outcomes.with(features, values), ColumnsUsed.of(table), warnings);
  }

  /** Whether one of the two is 1 for every unit, or for all but those of further arms. */
  private static boolean marksArms(ListedUnits units) {
    double treated = 0;
    double control = 0;
    for (int unit = 0; unit < units.size(); unit++) {
      if (units.y1(unit) * units.y0(unit) != 0) {
        return false;
      }
      treated += units.y1(unit);
      control += units.y0(unit);
    }
    double meetings = treated * control / units.size();
    return units.isBinary()
        && (meetings >= EXPECTED_MEETINGS || (meetings >= 1 && treated + control == units.size()));
  }
}
