package org.clipogd.internal.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.clipogd.Message;
import org.clipogd.PerUnit;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.jspecify.annotations.Nullable;

/**
 * Makes one row of each unit's. A unit was assigned when it was first seen, so its place in the
 * order, its probability, its covariates and its groups are those of its first row.
 */
final class RepeatedUnits {
  private final LogColumns rows;
  private final PerUnit perUnit;

  // By unit.
  private final int[] firstRows;
  private final int[] sizes;
  private final double[] outcomes;

  /** At each unit's first row, the sum of its denominators, if there are any. */
  private final double @Nullable [] denominators;

  private final BitSet inBothArms = new BitSet();
  private final BitSet changing = new BitSet();

  RepeatedUnits(LogColumns rows, int[] unitOfRow, PerUnit perUnit) {
    Limits.checkLength("units", unitOfRow.length, rows.rows());
    if (rows.denominators() != null && perUnit != PerUnit.SUM) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "{per} adds up both columns of a unit's rows. Use {per-unit=sum}, which is then the"
              + " default.");
    }
    this.rows = rows;
    denominators = rows.denominators() == null ? null : rows.denominators().clone();
    this.perUnit = perUnit;
    int units = Arrays.stream(unitOfRow).max().orElseThrow() + 1;
    firstRows = new int[units];
    sizes = new int[units];
    outcomes = new double[units];
    for (int row = 0; row < unitOfRow.length; row++) {
      add(row, unitOfRow[row]);
    }
  }

  private void add(int row, int unit) {
    double y = rows.y()[row];
    if (sizes[unit]++ == 0) {
      firstRows[unit] = row;
      outcomes[unit] = y;
      return;
    }
    outcomes[unit] =
        switch (perUnit) {
          // Updated so, the mean of equal outcomes is exactly that outcome.
          case MEAN -> outcomes[unit] + (y - outcomes[unit]) / sizes[unit];
          case SUM -> outcomes[unit] + y;
          case MAX -> Math.max(outcomes[unit], y);
        };
    if (denominators != null) {
      denominators[firstRows[unit]] += denominators[row];
    }
    if (rows.z()[row] != rows.z()[firstRows[unit]]) {
      inBothArms.set(unit);
    } else if (differ(row, firstRows[unit])) {
      changing.set(unit);
    }
  }

  private boolean differ(int row, int first) {
    double[] p = rows.p();
    boolean differ = p != null && p[row] != p[first];
    for (double[] covariate : rows.covariates().values()) {
      differ |= covariate[row] != covariate[first];
    }
    for (BitSet members : rows.groups().values()) {
      differ |= members.get(row) != members.get(first);
    }
    return differ;
  }

  LogColumns merge(Consumer<Message> warnings) {
    BitSet firsts = new BitSet();
    double[] byRow = new double[rows.rows()];
    for (int unit = 0; unit < sizes.length; unit++) {
      if (sizes[unit] > 0 && !inBothArms.get(unit)) {
        // A unit is pending while any of its rows is.
        if (Math.abs(outcomes[unit]) > Limits.OUTCOME) {
          throw Limits.badOutcome("The sum of a unit's outcomes", outcomes[unit]);
        }
        firsts.set(firstRows[unit]);
        byRow[firstRows[unit]] = outcomes[unit];
      }
    }
    if (firsts.isEmpty()) {
      throw Reason.INVALID_DATA.refusal(
          "Every unit is seen in both arms, so none is left. Give {unit} the column of what was"
              + " assigned to an arm, and any column within which its ids start anew.");
    }
    if (!inBothArms.isEmpty()) {
      warnings.accept(
          Text.warning(
              "units_in_both_arms",
              "Left out %s seen in both arms, and kept %,d. If they are many, either the ids start"
                  + " anew in each site, and {unit} needs that column too; or the assignment"
                  + " leaked, and those that remain may not compare fairly.",
              Numbers.counted(inBothArms.cardinality(), "unit"),
              firsts.cardinality()));
    }
    changing.andNot(inBothArms);
    if (!changing.isEmpty()) {
      warnings.accept(
          Text.warning(
              "unit_changes",
              "The probability, a covariate or a group changes between the rows of %s. Each takes"
                  + " its first row's, so the rows must be in the order of time.",
              Numbers.counted(changing.cardinality(), "unit")));
    }
    int[] kept = firsts.stream().toArray();
    return rows.with(rows.z(), rows.y(), rows.p(), denominators)
        .select(kept, Doubles.select(byRow, kept), null);
  }
}
