package org.clipogd.internal.intake;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.clipogd.Message;
import org.clipogd.Observations;
import org.clipogd.PerUnit;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.table.column.Column;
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
      Observations observations,
      List<Column> kept,
      List<MissingCovariate> filled,
      String columns,
      List<Message> warnings) {}

  /** Reads a table that has outcomes. If it has no arms, every row is a control. */
  public Finished read(Table table) {
    return new ExperimentTable(this, table, false, false).finish(name -> Optional.empty());
  }

  /**
   * Reads a look at a running test. Unless it stands for a number, a missing outcome is pending.
   */
  public Finished readLook(Table table) {
    return new ExperimentTable(this, table, false, Double.isNaN(missingAs))
        .finish(name -> Optional.empty());
  }

  /**
   * Reads likewise the log that a design is to follow, which may have only just begun.
   *
   * @param upcoming gives the next unit's cell in the column of a name, if there is one
   */
  public Finished readRunning(Table table, Function<String, Optional<String>> upcoming) {
    if (table.find(Role.COUNT).or(() -> table.find(Role.TRIALS)).isPresent()) {
      throw Reason.INVALID_DATA.refusal(
          "A design learns from the units in their order, and counts have none. Give a row for each"
              + " unit.");
    }
    return new ExperimentTable(this, table, true, Double.isNaN(missingAs)).finish(upcoming);
  }
}
