package org.clipogd.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.clipogd.Imputation;
import org.clipogd.Message;
import org.clipogd.Observations;
import org.clipogd.Population;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.intake.ExperimentIntake;
import org.clipogd.internal.intake.UnusedColumns;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.option.DataOptions;
import org.clipogd.internal.option.Request;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.output.Csv;
import org.clipogd.internal.output.Field;
import org.clipogd.internal.output.ResultTable;
import org.clipogd.internal.report.Answer;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.Heap;
import org.clipogd.internal.table.column.NumberColumn;

/** The command {@code impute}. */
final class ImputeCommand {
  private ImputeCommand() {}

  static Answer answer(Request request, Context context) {
    boolean isShift = request.get(RunOptions.IMPUTE_METHOD) == RunOptions.ImputeMethod.SHIFT;
    long copies = request.get(RunOptions.COPIES);
    Imputation imputation =
        imputation(request, isShift)
            .withCopies(copies, request.get(RunOptions.SHUFFLE))
            .withSeed(request.get(RunOptions.SEED));
    ExperimentIntake.Finished read =
        ExperimentReader.read(request, context, DataOptions.FILE, ExperimentReader.Need.IMPUTATION);
    long observed =
        Limits.check("the number of units", read.observations().units(), 1, Limits.UNITS);
    long units = Limits.check("units (copies times rows)", copies * observed, 1, Limits.UNITS);
    if (units + observed > Heap.rowsThatFit(3)) {
      throw Reason.OUT_OF_MEMORY.refusal(
          "%,d units are more than fit in memory. %s", units, Heap.advice());
    }
    Observations.Imputed imputed = read.observations().impute(imputation);
    Population population = LoadedPopulation.scaled(imputed.population(), request);
    List<Message> warnings = new ArrayList<>(read.warnings());
    imputed.messages().stream()
        .map(
            warning ->
                warning.code().equals("split_changes")
                    ? Text.of(
                        "%s impute takes no notice of them: give the file to the next command as"
                            + " {pilot}.",
                        warning)
                    : warning)
        .forEach(warnings::add);
    read.kept().stream()
        .filter(column -> !isShift && !isId(column))
        .findFirst()
        .map(ImputeCommand::warnOfKept)
        .ifPresent(warnings::add);
    warnings.addAll(population.messages());
    ResultTable<Population.Unit> table =
        new ResultTable<>(
            fields(read.kept(), imputed.sourceRow()),
            action ->
                population.forEach(
                    units,
                    unit -> {
                      context.checkCancelled();
                      action.accept(unit);
                    }));
    return Answer.ofLongTable(table, units, warnings);
  }

  private static Imputation imputation(Request request, boolean isShift) {
    Optional<Double> effect = request.find(RunOptions.ASSUMED_EFFECT);
    if (isShift) {
      return Imputation.byShift(
          effect.orElseThrow(
              () ->
                  Reason.MISSING_OPTION.refusal(
                      "impute needs {effect}, the effect to assume. Or use {method=resample}, which"
                          + " keeps the observed one.")),
          request.get(RunOptions.NOISE));
    }
    request.refuse(
        List.of(RunOptions.NOISE),
        Text.of("belongs to {method=shift}. Leave it out: resampled effects vary by themselves."));
    return Imputation.byResampling(effect.stream().mapToDouble(Double::doubleValue).findFirst());
  }

  private static List<Field<Population.Unit>> fields(
      List<Column> kept, IntUnaryOperator sourceRow) {
    List<Field<Population.Unit>> fields =
        new ArrayList<>(
            List.of(
                Field.of("unit", Population.Unit::number),
                Field.of("y1", Population.Unit::y1),
                Field.of("y0", Population.Unit::y0)));
    for (Column column : kept) {
      if (!ResultTable.freeName(column.name(), fields).equals(column.name())) {
        throw Reason.CONFLICTING_OPTIONS.refusal(
            "{keep} would give the output a second column %s. Leave it out, or rename it.",
            Text.quote(column.name()));
      }
      Function<Population.Unit, String> cell =
          unit -> {
            int row = sourceRow.applyAsInt((int) unit.number() - 1);
            return column instanceof NumberColumn numbers
                ? Csv.cell(numbers.values()[row])
                : column.text(row);
          };
      fields.add(Field.of(column.name(), cell).within("keep"));
    }
    return fields;
  }

  private static Message warnOfKept(Column column) {
    return Text.warning(
        "kept_column_ignored",
        "The other outcome is dealt with no regard to %s. As a covariate, a kept column so loses"
            + " about half of its correlation, and as a group half of its effect's difference. To"
            + " keep those, give the file to the next command as {pilot}, with {covariate} or"
            + " {group}.",
        Text.quote(column.name()));
  }

  /** A name such as "member" may be an id's, or a group's. */
  private static boolean isId(Column column) {
    return UnusedColumns.namesId(column.name())
        && IntStream.range(0, column.size())
            .mapToObj(column::text)
            .distinct()
            .skip(2)
            .findAny()
            .isPresent();
  }
}
