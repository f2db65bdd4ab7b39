package org.clipogd.internal.intake;

import java.util.List;
import java.util.Optional;
import org.clipogd.Message;
import org.clipogd.Population;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.Role;
import org.clipogd.internal.table.column.RowOrigin;
import org.clipogd.internal.table.column.Table;

/**
 * A table of potential outcomes, read.
 *
 * @param columns names those that were used
 */
public record PopulationIntake(Population population, String columns, List<Message> warnings) {
  /**
   * Independent outcomes that never coincide where this many coincidences are expected are no
   * accident.
   */
  private static final int EXPECTED_MEETINGS = 10;

  /** Reads a table that has both outcomes. */
  public static PopulationIntake of(Table table, boolean dropsMissing) {
    RowSelection selection = new RowSelection(table, dropsMissing);
    Column treated = table.get(Role.TREATED_OUTCOME);
    Column control = table.get(Role.CONTROL_OUTCOME);
    double[] y1 = NumericColumns.read(treated, Role.TREATED_OUTCOME, selection);
    double[] y0 = NumericColumns.read(control, Role.CONTROL_OUTCOME, selection);
    FeatureColumns known = new FeatureColumns(table, selection, false, name -> Optional.empty());
    selection.requireSome("row", row -> true);
    List<Message> warnings = selection.settle(() -> Text.EMPTY);

    double[] used1 = selection.keep(y1);
    double[] used0 = selection.keep(y0);
    if (table.origin() != RowOrigin.ARRAYS && marksArms(used1, used0)) {
      warnings.add(
          Text.warning(
              "columns_mark_arms",
              "The columns %s and %s hold only 0 and 1, and never both 1, so they seem to mark each"
                  + " unit's arm. They were taken for its two outcomes. If this is a finished"
                  + " experiment, use analyze, or make its potential outcomes with impute.",
              Text.quote(treated.name()),
              Text.quote(control.name())));
    }
    return new PopulationIntake(
        Population.wrap(used1, used0, known.covariates(), known.groups(Limits.FEATURES, false)),
        ColumnsUsed.of(table),
        warnings);
  }

  /** Whether one of the two is 1 for every unit, or for all but those of further arms. */
  private static boolean marksArms(double[] y1, double[] y0) {
    double treated = 0;
    double control = 0;
    for (int unit = 0; unit < y1.length; unit++) {
      double sum = y1[unit] + y0[unit];
      if (y1[unit] * y0[unit] != 0 || (sum != 0 && sum != 1)) {
        return false;
      }
      treated += y1[unit];
      control += y0[unit];
    }
    double meetings = treated * control / y1.length;
    return meetings >= EXPECTED_MEETINGS || (meetings >= 1 && treated + control == y1.length);
  }
}
