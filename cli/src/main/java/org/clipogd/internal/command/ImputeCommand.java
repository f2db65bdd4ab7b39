package org.clipogd.internal.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.clipogd.internal.analysis.LogColumns;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.intake.ExperimentIntake;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.option.ExperimentOptions;
import org.clipogd.internal.option.Inline;
import org.clipogd.internal.option.ScalingOptions;
import org.clipogd.internal.output.Csv;
import org.clipogd.internal.output.Listing;
import org.clipogd.internal.population.HotDeckImputation;
import org.clipogd.internal.population.ImputedUnits;
import org.clipogd.internal.population.ListedUnits;
import org.clipogd.internal.population.ShiftImputation;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.study.StudyRequest;
import org.clipogd.internal.table.Column;
import org.clipogd.internal.table.ColumnRequest;
import org.clipogd.internal.table.Heap;
import org.clipogd.internal.table.NumberColumn;
import org.clipogd.internal.table.ReadOptions;
import org.clipogd.internal.table.Role;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "impute",
    description = {
      "Make potential outcomes (unit,y1,y0) from a finished experiment.",
      "A unit keeps its outcome, and the other is made up: see --method.",
      "To plan or simulate from an experiment, --pilot is as a rule the better way.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  clipogd impute trial.csv --treatment arm --outcome sales --method resample > outcomes.csv"
    })
final class ImputeCommand extends ListingCommand {

  enum Method {
    SHIFT,
    RESAMPLE
  }

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "The experiment's table. - is standard input.")
  @Nullable String file;

  @Option(
      names = "--treatment",
      paramLabel = "COL",
      description = "Its column of arms, by name or position.")
  @Nullable String treatment;

  @Option(names = "--outcome", paramLabel = "COL", description = "Its column of outcomes.")
  @Nullable String outcome;

  @Mixin ExperimentOptions experiment = new ExperimentOptions();

  @Option(
      names = "--keep",
      paramLabel = "COL",
      description = "Carry a column into the output, such as a covariate or an id. Repeatable.")
  List<String> keep = new ArrayList<>();

  @Option(
      names = "--method",
      paramLabel = "shift|resample",
      description =
          "shift (the default) moves a unit's own outcome by the effect. resample deals one from"
              + " the other arm, so each arm keeps its distribution.")
  Method method = Method.SHIFT;

  @Option(
      names = "--effect",
      paramLabel = "X",
      description =
          "The effect to assume. shift needs it; resample keeps the observed one without it.")
  @Nullable Double effect;

  @Option(
      names = "--noise",
      paramLabel = "SD",
      description = "For shift, the standard deviation of the unit effects. Default: 0.")
  double noise;

  @Option(
      names = "--copies",
      paramLabel = "N",
      description = "Repeat the units, with new draws each time. Default: 1.")
  long copies = 1;

  @Option(names = "--shuffle", description = "Put the units in random order.")
  boolean shuffle;

  @Mixin ScalingOptions scale = new ScalingOptions();

  @Option(
      names = "--complete-rows",
      description = "Keep only the rows with no empty cell in any column.")
  boolean completeRows;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Fixes the draws and the order. Default: 1.")
  long seed = StudyRequest.DEFAULT_SEED;

  @Override
  void list(Context context, Inline inline, Consumer<Listing> user) {
    if (method == Method.SHIFT && effect == null) {
      throw Reason.MISSING_OPTION.refusal(
          "impute needs --effect, the effect to assume. Or use --method resample, which keeps the"
              + " observed one.");
    }
    if (method == Method.RESAMPLE && noise != 0) {
      throw Reason.INVALID_VALUE.refusal(
          "--noise belongs to --method shift. Leave it out: resampled effects vary by themselves.");
    }
    ShiftImputation shift = new ShiftImputation(Objects.requireNonNullElse(effect, 0.0), noise);
    ExperimentIntake.Finished read = read(context, inline);
    List<Listing.Heading> headings = headings(read.kept().stream().map(Column::name).toList());
    int observed =
        (int) Limits.check("the number of units", read.units().units(row -> true), 1, Limits.UNITS);
    long units = ShiftImputation.units(observed, copies);
    if (units + observed > Heap.rowsThatFit(3)) {
      throw Reason.OUT_OF_MEMORY.refusal(
          "%,d units are more than fit in memory. %s", units, Heap.advice());
    }
    LogColumns log = read.units().oneByOne();
    double[] z = log.z();
    double[] y = log.y();
    ImputedUnits imputed =
        method == Method.SHIFT
            ? shift.apply(z, y, copies, shuffle, seed)
            : HotDeckImputation.apply(
                z,
                y,
                effect == null ? OptionalDouble.empty() : OptionalDouble.of(effect),
                copies,
                shuffle,
                seed);
    ListedUnits made = imputed.units();
    Source population = scale.apply(Source.of(made));
    List<String> warnings = new ArrayList<>(Text.texts(read.warnings()));
    Distortions distortions = new Distortions(z, y, made);
    (method == Method.SHIFT
            ? distortions.ofShift()
            : distortions.ofResampling(effect == null, read.kept()))
        .forEach(warnings::add);
    warnings.addAll(Text.texts(population.warnings()));
    Listing.Rows rows =
        taker ->
            population.forEach(
                units,
                (unit, y1, y0, features) -> {
                  List<Object> cells = new ArrayList<>(List.of(unit, y1, y0));
                  int row = log.sourceRow().applyAsInt(imputed.rowOf().applyAsInt((int) unit - 1));
                  read.kept().forEach(column -> cells.add(keptCell(column, row)));
                  taker.accept(cells);
                });
    user.accept(new Listing(headings, units, rows, warnings));
  }

  private static Object keptCell(Column column, int row) {
    return column instanceof NumberColumn numbers
        ? Csv.cell(numbers.values()[row])
        : column.text(row);
  }

  private ExperimentIntake.Finished read(Context context, Inline inline) {
    if ((file == null) == inline.arrays().isEmpty()
        || (file == null ? !keep.isEmpty() : !inline.kept().isEmpty())) {
      throw Reason.MISSING_OPTION.refusal(
          "impute needs one experiment: a file, or - for standard input; in serve, a file or arrays"
              + " for z, y and all that is kept.");
    }
    ExperimentIntake intake = experiment.intake(null);
    if (file == null) {
      experiment.checkNoColumnIsNamed();
      return intake.read(inline.table("z", "y"));
    }
    ReadOptions reading =
        experiment.reading(
            ColumnRequest.of(Role.ARM, "treatment", treatment),
            ColumnRequest.of(Role.OUTCOME, "outcome", outcome),
            keep.stream().map(name -> ColumnRequest.of(Role.KEPT, "keep", name)).toList(),
            completeRows);
    return context.read(file, reading, intake::read);
  }

  private static List<Listing.Heading> headings(List<String> kept) {
    List<String> own = List.of("unit", "y1", "y0");
    for (String name : kept) {
      if (own.contains(name) || Collections.frequency(kept, name) > 1) {
        throw Reason.INVALID_VALUE.refusal(
            "--keep would give the output a second column %s. Leave it out, or rename it.",
            Text.quote(name));
      }
    }
    return Stream.concat(
            Listing.Heading.of("", own).stream(), Listing.Heading.of("keep", kept).stream())
        .toList();
  }
}
