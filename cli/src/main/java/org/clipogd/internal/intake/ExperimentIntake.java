package org.clipogd.internal.intake;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.clipogd.Message;
import org.clipogd.Observations;
import org.clipogd.PerUnit;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Rows;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.Cells;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.NumberColumn;
import org.clipogd.internal.table.column.Role;
import org.clipogd.internal.table.column.Table;
import org.jspecify.annotations.Nullable;

/**
 * How to make an experiment of a table. Every command that reads one does it here.
 *
 * @param event the label of the outcome that counts as 1, if outcomes are labels
 * @param missingAs the number that a missing outcome stands for, or NaN
 * @param perUnit null for the mean
 * @param probabilities null for a command that has no use for them
 */
public record ExperimentIntake(
    ArmLabels labels,
    @Nullable String event,
    double missingAs,
    @Nullable PerUnit perUnit,
    @Nullable ProbabilityColumn probabilities,
    boolean dropsMissing) {
  /**
   * An experiment, read.
   *
   * @param kept the columns to carry along, with a cell for each row of the observations
   * @param columns names those that were used
   */
  public record Finished(
      Observations observations, List<Column> kept, String columns, List<Message> warnings) {}

  /** Reads a table that has outcomes. If it has no arms, every row is a control. */
  public Finished read(Table table) {
    return read(table, false, false);
  }

  /**
   * Reads a look at a running test. Unless it stands for a number, a missing outcome is pending.
   */
  public Finished readLook(Table table) {
    return read(table, false, Double.isNaN(missingAs));
  }

  /** Reads likewise the log that a design is to follow, which may have only just begun. */
  public Finished readRunning(Table table) {
    if (table.find(Role.COUNT).or(() -> table.find(Role.TRIALS)).isPresent()) {
      throw Reason.INVALID_DATA.refusal(
          "A design learns from the units in their order, and counts have none. Give a row for each"
              + " unit.");
    }
    return read(table, true, Double.isNaN(missingAs));
  }

  private Finished read(Table table, boolean isRunning, boolean mayBePending) {
    double blank = mayBePending ? 0 : missingAs;
    List<Message> warnings = new ArrayList<>();
    RowSelection selection = new RowSelection(table, dropsMissing);
    Column outcomes =
        event == null ? table.get(Role.OUTCOME).asNumbers(Role.OUTCOME) : table.get(Role.OUTCOME);
    Optional<Column> arms = table.find(Role.ARM);
    double[] z =
        arms.isEmpty()
            ? new double[table.rows()]
            : new ArmColumn(arms.get().asText(), selection).read(labels, isRunning, warnings::add);
    ProbabilityColumn chances = arms.isEmpty() ? null : probabilities;
    double[] p = chances == null ? null : chances.read(table, z, selection);
    double[] y =
        event == null
            ? NumericColumns.read(outcomes, Role.OUTCOME, selection, blank)
            : new EventColumn(outcomes.asText(), event, selection)
                .read(blank, isRunning, warnings::add);
    UnaryOperator<Observations> granularity = GranularityColumn.read(table, y, perUnit, selection);
    FeatureColumns known = new FeatureColumns(table, selection);

    selection.requireSome("row", row -> true);
    selection.requireSome("control row", row -> z[row] == 0);
    selection.requireSome("treated row", row -> z[row] == 1);
    warnings.addAll(selection.settle(() -> ofDropped(outcomes, z, y, selection)));

    double[] usedArms = selection.keep(z);
    double[] usedOutcomes = selection.keep(y);
    Observations rows =
        Observations.wrap(
            usedArms,
            usedOutcomes,
            p == null ? null : selection.keep(p),
            known.covariates(),
            known.groups(Limits.ANALYZED_GROUPS));
    UnusedColumns unused = new UnusedColumns(table, selection, usedArms, usedOutcomes);
    if (GranularityColumn.rolesIn(table).isEmpty() && usedArms.length > 0) {
      unused.ofGranularity().ifPresent(warnings::add);
    }
    if (arms.isPresent() && table.find(Role.PROBABILITY).isEmpty()) {
      unused.ofProbabilities(chances != null).ifPresent(warnings::add);
    }
    if (mayBePending) {
      BitSet pending = pending(outcomes);
      int[] used = selection.rows();
      rows = rows.withPending(Rows.where(used.length, row -> pending.get(used[row])));
    }
    List<Column> kept =
        table.all(Role.KEPT).stream().map(column -> column.select(selection.rows())).toList();
    return new Finished(granularity.apply(rows), kept, ColumnsUsed.of(table), warnings);
  }

  private BitSet pending(Column outcomes) {
    if (event == null && outcomes instanceof NumberColumn numbers) {
      return Rows.where(
          numbers.size(),
          row -> Double.isNaN(numbers.values()[row]) && Cells.isMissing(numbers.text(row)));
    }
    return outcomes.asText().rowsWhere(Cells::isBlankValue);
  }

  private static Text ofDropped(Column outcomes, double[] z, double[] y, RowSelection selection) {
    boolean hasBlanks =
        selection.countLacking(row -> Double.isNaN(y[row]) && Cells.isMissing(outcomes.text(row)))
            > 0;
    return Text.of(
        " They held %s and %,d treated.%s",
        Numbers.counted(selection.countLacking(row -> z[row] == 0), "control"),
        selection.countLacking(row -> z[row] == 1),
        Text.onlyIf(
            hasBlanks, " %s To drop such units biases the estimate.", NumericColumns.IF_ZERO));
  }
}
