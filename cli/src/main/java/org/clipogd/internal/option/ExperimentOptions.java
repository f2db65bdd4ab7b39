package org.clipogd.internal.option;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.clipogd.PerUnit;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.intake.ArmLabels;
import org.clipogd.internal.intake.ExperimentIntake;
import org.clipogd.internal.intake.ProbabilityColumn;
import org.clipogd.internal.intake.UnusedColumns;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.table.ColumnRequest;
import org.clipogd.internal.table.ReadOptions;
import org.clipogd.internal.table.Role;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how a table records a finished experiment. */
public final class ExperimentOptions {
  @Option(
      names = "--treated",
      paramLabel = "LABEL",
      description = "What the table calls the treated arm. Rows of third arms are left out.")
  @Nullable String treated;

  @Option(
      names = "--control",
      paramLabel = "LABEL",
      description = "What it calls the control arm. Of two labels, either is enough.")
  @Nullable String control;

  @Option(
      names = "--event",
      paramLabel = "LABEL",
      description = "For outcomes that are text: the one that counts as 1. All others are 0.")
  @Nullable String event;

  @Option(
      names = "--missing-as",
      paramLabel = "NUMBER",
      description = "What an empty outcome means, such as 0 for no purchase.")
  @Nullable Double missingAs;

  @Option(names = "--count", paramLabel = "COL", description = "Each row stands for so many units.")
  @Nullable String count;

  @Option(
      names = "--trials",
      paramLabel = "COL",
      description = "Each row stands for so many units, and its outcome is how many converted.")
  @Nullable String trials;

  @Option(
      names = "--unit",
      paramLabel = "COL",
      description = "Rows with one value there are one unit, such as a user.")
  @Nullable String unit;

  @Option(
      names = "--per-unit",
      paramLabel = "mean|sum|max",
      description = "How a unit's rows become its outcome. Default: mean.")
  @Nullable PerUnit perUnit;

  @Mixin TableOptions table = new TableOptions();

  /**
   * How to read a file's arms and outcomes, a command's other columns, and those of these options.
   */
  public ReadOptions reading(
      ColumnRequest arm, ColumnRequest outcome, List<ColumnRequest> others, boolean completeRows) {
    List<ColumnRequest> columns = new ArrayList<>(others);
    columns.add(arm.withLabels(labels().given()));
    columns.add(event == null ? outcome : outcome.withLabels(List.of()));
    columns.addAll(granularitys());
    columns.sort(Comparator.comparing(ColumnRequest::role));
    return table.reading(columns, completeRows, UnusedColumns::typeOf);
  }

  private List<ColumnRequest> granularitys() {
    return Stream.of(
            ColumnRequest.of(Role.COUNT, "count", count),
            ColumnRequest.of(Role.TRIALS, "trials", trials),
            ColumnRequest.of(Role.UNIT, "unit", unit))
        .filter(column -> column.chosen() != null)
        .toList();
  }

  /** Refuses the names of columns, where a request has arrays and no file. */
  public void checkNoColumnIsNamed() {
    List<ColumnRequest> named = granularitys();
    if (!named.isEmpty()) {
      throw Reason.INVALID_VALUE.refusal(
          "%s can name only a column of a file. Beside arrays, give an array.",
          named.get(0).option());
    }
  }

  /** The intake that they ask for, with probabilities if the command has a use for them. */
  public ExperimentIntake intake(@Nullable ProbabilityColumn probabilities) {
    if (missingAs != null && !Limits.isOutcome(missingAs)) {
      throw Limits.badOutcome("--missing-as", missingAs);
    }
    if (event != null && missingAs != null && missingAs != 0 && missingAs != 1) {
      throw Reason.INVALID_VALUE.refusal(
          "With --event an outcome is 0 or 1. Give --missing-as one of those.");
    }
    return new ExperimentIntake(
        labels(),
        event,
        Objects.requireNonNullElse(missingAs, Double.NaN),
        perUnit,
        probabilities,
        table.dropMissing);
  }

  boolean namesArms() {
    return !labels().given().isEmpty();
  }

  /** Those that were given, but for the table's. */
  Given given() {
    return new Given()
        .with("treated", treated)
        .with("control", control)
        .with("event", event)
        .with("missing_as", missingAs)
        .with("count", count)
        .with("trials", trials)
        .with("unit", unit)
        .with("per_unit", perUnit);
  }

  private ArmLabels labels() {
    return new ArmLabels(treated, control);
  }
}
