package org.clipogd.internal.command;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.intake.ArmLabels;
import org.clipogd.internal.intake.ExperimentIntake;
import org.clipogd.internal.intake.ProbabilityColumn;
import org.clipogd.internal.intake.UnusedColumns;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.option.Command;
import org.clipogd.internal.option.DataOptions;
import org.clipogd.internal.option.Option;
import org.clipogd.internal.option.Request;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.table.TableSource;
import org.clipogd.internal.table.column.CellType;
import org.clipogd.internal.table.column.Cells;
import org.clipogd.internal.table.column.Table;
import org.clipogd.internal.table.layout.ColumnRequest;
import org.clipogd.internal.table.layout.ReadOptions;

/** Reads the table of a finished or running experiment, as a request's options describe it. */
final class ExperimentReader {
  /** A whole number is a column's position. */
  private static final Pattern CONSTANT =
      Pattern.compile("0|[+-]?\\d*\\.\\d+([eE][+-]?\\d+)?|\\d+[eE]-\\d+");

  private static final Pattern PERCENT = Pattern.compile("(\\d*\\.?\\d+) ?%");

  /** What a command needs of an experiment. */
  enum Need {
    /** Arms, and probabilities strictly between 0 and 1. */
    WEIGHTS,
    /** Arms. Any probabilities are used. */
    ARMS,
    /** Outcomes. Any arms and probabilities are used. */
    OUTCOMES,
    /** Arms and probabilities, of as many rows as there are yet. Outcomes may be pending. */
    HISTORY,
    /** Arms, and the columns to keep. Probabilities are not used. */
    IMPUTATION
  }

  private ExperimentReader() {}

  /** Reads the table that an option names, or else the request's own columns. */
  static ExperimentIntake.Finished read(
      Request request, Context context, Option<TableSource> table, Need need) {
    boolean imputes = need == Need.IMPUTATION;
    Option<String> outcomes = imputes ? DataOptions.OUTCOME : DataOptions.Y;
    if (!request.isGiven(table) && !request.isSent(outcomes)) {
      throw Reason.MISSING_OPTION.refusal(
          "%s needs one %s: a table, or the values of its arms and outcomes.",
          request.command().word(), imputes ? "experiment" : "log");
    }
    ArmLabels labels =
        new ArmLabels(
            request.find(DataOptions.TREATED).orElse(null),
            request.find(DataOptions.CONTROL).orElse(null));
    ColumnRequest arms =
        request.column(imputes ? DataOptions.TREATMENT : DataOptions.Z).withLabels(labels.given());
    boolean mayLackArms =
        need == Need.OUTCOMES && !request.isGiven(DataOptions.Z) && labels.given().isEmpty();
    List<ColumnRequest> columns =
        request.columns(
            DataOptions.COUNT,
            DataOptions.TRIALS,
            DataOptions.PER,
            DataOptions.P_BY,
            DataOptions.UNIT,
            DataOptions.COVARIATE,
            DataOptions.GROUP,
            DataOptions.KEEP);
    columns.add(mayLackArms ? arms.ifPresent() : arms);
    columns.add(
        request.isGiven(DataOptions.EVENT)
            ? request.column(outcomes).withLabels(List.of())
            : request.column(outcomes));
    if (request.isGiven(DataOptions.P_BY)) {
      checkNoOtherProbability(request);
    } else if (!imputes) {
      columns.add(probabilities(request, need));
    }
    if (request.all(DataOptions.UNIT).size() == 1) {
      // The echo has a list only for several, as programs expect.
      request.settle(DataOptions.UNIT, request.get(DataOptions.UNIT));
    }
    columns.sort(Comparator.comparing(ColumnRequest::role));
    ExperimentIntake intake = intake(request, labels, need);
    Function<Table, ExperimentIntake.Finished> reading =
        need == Need.HISTORY
            ? read -> intake.readRunning(read, NextUnit.of(request)::cell)
            : request.isGiven(RunOptions.PLANNED) ? intake::readLook : intake::read;
    return gather(
        request,
        context,
        table,
        columns,
        name -> UnusedColumns.typeOf(name, request.isGiven(DataOptions.UNIT)),
        reading);
  }

  /**
   * Gathers some columns for an intake, and tells how a file was understood where that was not
   * plain.
   */
  static <T> T gather(
      Request request,
      Context context,
      Option<TableSource> table,
      List<ColumnRequest> columns,
      Function<String, Optional<CellType>> unused,
      Function<Table, T> intake) {
    char mark =
        request
            .find(DataOptions.DECIMAL)
            .map(own -> own == DataOptions.Decimal.POINT ? '.' : ',')
            .orElse((char) 0);
    ReadOptions options =
        new ReadOptions(
            columns,
            request.find(DataOptions.SHEET).orElse(null),
            mark,
            request.get(DataOptions.COMPLETE_ROWS),
            unused,
            request.command() == Command.NEXT);
    return TableSource.gather(
        request.find(table).orElse(null),
        options,
        context.in(),
        read -> {
          read.notes().forEach(note -> context.tell(Text.of("Note: %s", note)));
          return intake.apply(read);
        });
  }

  private static void checkNoOtherProbability(Request request) {
    if (request.isGiven(DataOptions.P)
        && !request.find(DataOptions.P).orElse("").equalsIgnoreCase("observed")) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "{p} and {p-by} each give the probabilities. Keep one.");
    }
  }

  /** Says which columns were read, and where. */
  static String describe(String columns, Request request, Option<TableSource> table) {
    return columns
        + " in "
        + request.find(table).map(TableSource::describe).orElse("the given columns");
  }

  private static ExperimentIntake intake(Request request, ArmLabels labels, Need need) {
    double missingAs = request.find(DataOptions.MISSING_AS).orElse(Double.NaN);
    if (Math.abs(missingAs) > Limits.OUTCOME) {
      throw Limits.badOutcome(Text.of("{missing-as}"), missingAs);
    }
    if (request.isGiven(DataOptions.EVENT)
        && !Double.isNaN(missingAs)
        && missingAs != 0
        && missingAs != 1) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "With {event} an outcome is 0 or 1. Give {missing-as} one of those.");
    }
    ProbabilityColumn probabilities =
        new ProbabilityColumn(
            constant(request),
            request.get(DataOptions.PROBABILITY_OF) == DataOptions.ProbabilityOf.ASSIGNED,
            need == Need.WEIGHTS || need == Need.OUTCOMES);
    return new ExperimentIntake(
        labels,
        request.find(DataOptions.EVENT).orElse(null),
        missingAs,
        request.find(DataOptions.PER_UNIT).orElse(null),
        need == Need.IMPUTATION ? null : probabilities,
        request.get(DataOptions.DROP_MISSING));
  }

  /** Where the option gives the probabilities in another way, a column of that name still wins. */
  private static ColumnRequest probabilities(Request request, Need need) {
    boolean isOptional =
        request
            .find(DataOptions.P)
            .map(text -> text.equalsIgnoreCase("observed") || constant(request).isPresent())
            .orElse(need != Need.WEIGHTS && need != Need.HISTORY);
    return isOptional ? request.column(DataOptions.P).ifPresent() : request.column(DataOptions.P);
  }

  private static OptionalDouble constant(Request request) {
    String text = request.find(DataOptions.P).orElse("");
    Matcher percent = PERCENT.matcher(text);
    if (percent.matches()) {
      return OptionalDouble.of(Cells.percent(Numbers.real("p", percent.group(1))));
    }
    double value =
        CONSTANT.matcher(text).matches() ? Numbers.real("p", text) : Cells.fraction(text);
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
