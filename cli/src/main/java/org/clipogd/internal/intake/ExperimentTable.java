package org.clipogd.internal.intake;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.clipogd.Message;
import org.clipogd.Observations;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Rows;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.Cells;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.NumberColumn;
import org.clipogd.internal.table.column.Role;
import org.clipogd.internal.table.column.Table;
import org.jspecify.annotations.Nullable;

/**
 * One table on its way to becoming an experiment. Its arms, probabilities and outcomes are read
 * first.
 */
final class ExperimentTable {
  private final ExperimentIntake intake;
  private final Table table;
  private final boolean isRunning;
  private final RowSelection selection;
  private final List<Message> warnings = new ArrayList<>();
  private final Column outcomes;
  private final double[] z;
  private final double @Nullable [] p;
  private final double[] y;
  private final double @Nullable [] denominators;

  /** The rows whose outcomes have yet to come. */
  private final BitSet pending = new BitSet();

  /**
   * The rows of third arms that still count among all units. They stand in the columns as controls.
   */
  private final BitSet otherArms = new BitSet();

  /**
   * Reads those columns.
   *
   * @param isRunning whether it may have yet to show an arm, or an event
   * @param mayBePending whether a missing outcome has yet to come
   */
  ExperimentTable(ExperimentIntake intake, Table table, boolean isRunning, boolean mayBePending) {
    this.intake = intake;
    this.table = table;
    this.isRunning = isRunning;
    selection = new RowSelection(table, intake.dropsMissing());
    String event = intake.event();
    outcomes =
        event == null ? table.get(Role.OUTCOME).asNumbers(Role.OUTCOME) : table.get(Role.OUTCOME);
    Optional<Column> arms = table.find(Role.ARM);
    z =
        arms.isEmpty()
            ? new double[table.rows()]
            : new ArmColumn(arms.get().asText(), selection)
                .read(intake.labels(), isRunning, warnings::add);
    ProbabilityColumn chances = arms.isEmpty() ? null : intake.probabilities();
    p = chances == null ? null : chances.read(table, z, selection);
    double blank = mayBePending ? 0 : intake.missingAs();
    y =
        event == null
            ? NumericColumns.read(outcomes, Role.OUTCOME, selection, blank)
            : new EventColumn(outcomes.asText(), event, selection)
                .read(blank, isRunning, warnings::add);
    if (mayBePending) {
      pending.or(
          event == null && outcomes instanceof NumberColumn numbers
              ? NumericColumns.blanks(numbers)
              : outcomes.asText().rowsWhere(Cells::isBlankValue));
    }
    denominators =
        table
            .find(Role.DENOMINATOR)
            .map(column -> denominators(column.asNumbers(Role.DENOMINATOR), blank, mayBePending))
            .orElse(null);
    if (chances != null && chances.isOfAssigned() && chances.needsPositivity()) {
      otherArms.or(Rows.where(z.length, row -> z[row] == ArmColumn.OTHER));
    }
  }

  /** Where a blank outcome means 0 or is pending, so does a blank here. */
  private double[] denominators(NumberColumn column, double blank, boolean mayBePending) {
    double[] values =
        NumericColumns.read(column, Role.DENOMINATOR, selection, blank == 0 ? 0 : Double.NaN);
    selection.require(
        column,
        row -> values[row] >= 0,
        Text.of("is negative, and a denominator must be 0 or more. Check {per}."));
    if (mayBePending) {
      pending.or(NumericColumns.blanks(column));
    }
    for (int arm = 0; !isRunning && arm <= 1; arm++) {
      int own = arm;
      IntPredicate isInArm = row -> z[row] == own && !pending.get(row);
      if (selection.used().stream().noneMatch(row -> isInArm.test(row) && values[row] > 0)) {
        selection.require(
            column,
            isInArm.negate(),
            Text.of(
                "is 0, as it is in all %s, so that arm has no ratio. Check {per}.",
                Numbers.counted(
                    selection.where(isInArm).cardinality(),
                    arm == 1 ? "treated row" : "control row")));
      }
    }
    return values;
  }

  /**
   * Reads the other columns, and makes the experiment.
   *
   * @param upcoming gives the next unit's cell in the column of a name, if there is one
   */
  ExperimentIntake.Finished finish(Function<String, Optional<String>> upcoming) {
    takeBackOtherArms();
    GranularityColumn granularity = new GranularityColumn(table, y, intake.perUnit(), selection);
    Optional<StratumColumn> strata =
        table.find(Role.STRATUM).map(column -> new StratumColumn(column, selection));
    FeatureColumns known = new FeatureColumns(table, selection, !intake.dropsMissing(), upcoming);
    selection.requireSome("row", row -> true);
    selection.requireSome("control row", row -> z[row] == 0 && !otherArms.get(row));
    selection.requireSome("treated row", row -> z[row] == 1);
    warnings.addAll(selection.settle(this::ofDropped));

    Map<String, double[]> covariates = known.covariates();
    List<MissingCovariate> filled = MissingCovariate.fill(covariates, warnings::add);
    double[] usedArms = selection.keep(z);
    double[] usedOutcomes = selection.keep(y);
    Observations rows =
        Observations.wrap(
            usedArms,
            usedOutcomes,
            p == null ? null : selection.keep(p),
            covariates,
            known.groups(Limits.ANALYZED_GROUPS, isRunning));
    rows = pending.isEmpty() ? rows : rows.withPending(amongUsed(pending));
    rows = otherArms.isEmpty() ? rows : rows.withOtherArms(amongUsed(otherArms));
    rows = denominators == null ? rows : rows.withDenominators(selection.keep(denominators));
    rows =
        strata.isEmpty()
            ? rows
            : rows.withProbabilitiesBy(strata.get().strata(z, granularity::hasUnits));
    Optional<int[]> units = granularity.units();
    checkUnused(new UnusedColumns(table, selection, usedArms, usedOutcomes), granularity, units);
    List<Column> kept =
        table.all(Role.KEPT).stream().map(column -> column.select(selection.rows())).toList();
    return new ExperimentIntake.Finished(
        granularity.applyTo(rows, units), kept, filled, ColumnsUsed.of(table), warnings);
  }

  /**
   * Their outcomes and probabilities are never used, so whatever stood there gives way to sound
   * values.
   */
  private void takeBackOtherArms() {
    otherArms.stream()
        .forEach(
            row -> {
              z[row] = 0;
              y[row] = 0;
              Objects.requireNonNull(p)[row] = 0.5;
              if (denominators != null) {
                denominators[row] = 0;
              }
            });
    selection.takeBack(otherArms);
  }

  private BitSet amongUsed(BitSet rows) {
    int[] used = selection.rows();
    return Rows.where(used.length, row -> rows.get(used[row]));
  }

  private void checkUnused(
      UnusedColumns unused, GranularityColumn granularity, Optional<int[]> units) {
    if (granularity.isAbsent() && !selection.used().isEmpty()) {
      unused.ofGranularity().ifPresent(warnings::add);
    }
    units
        .flatMap(
            codes ->
                unused.ofReusedIds(
                    codes,
                    Stream.of(Role.GROUP, Role.STRATUM)
                        .flatMap(role -> table.all(role).stream())
                        .filter(column -> column.size() == table.rows())
                        .map(column -> column.asText().select(selection.rows()))
                        .toList()))
        .ifPresent(warnings::add);
    if (table.find(Role.ARM).isPresent()
        && table.find(Role.PROBABILITY).or(() -> table.find(Role.STRATUM)).isEmpty()) {
      unused.ofProbabilities(intake.probabilities() != null).ifPresent(warnings::add);
    }
  }

  private Text ofDropped() {
    boolean hasBlanks =
        selection.countLacking(row -> Double.isNaN(y[row]) && Cells.isMissing(outcomes.text(row)))
            > 0;
    return Text.of(
        " They held %s and %,d treated.%s",
        Numbers.counted(
            selection.countLacking(row -> z[row] == 0 && !otherArms.get(row)), "control"),
        selection.countLacking(row -> z[row] == 1),
        Text.onlyIf(
            hasBlanks, " %s To drop such units biases the estimate.", NumericColumns.IF_ZERO));
  }
}
