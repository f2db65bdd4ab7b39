package org.clipogd.internal.cli;

import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.output.Csv;
import org.clipogd.internal.population.Imputation;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.study.Request;
import org.clipogd.internal.table.Column;
import org.clipogd.internal.table.Heap;
import org.clipogd.internal.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "impute",
    description = {
      "Make potential outcomes (unit,y1,y0) from a finished experiment.",
      "A unit keeps its outcome. The other is that plus or minus the effect, plus normal noise.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  clipogd impute trial.csv --treatment arm --outcome sales --effect 50 --normalize >"
          + " outcomes.csv"
    })
final class ImputeCommand extends Action {
  @Parameters(paramLabel = "FILE", description = "The experiment's table. - is standard input.")
  String file = "";

  @Option(
      names = "--treatment",
      paramLabel = "COL",
      description = "Its column of arms, by name or position.")
  @Nullable String treatment;

  @Option(names = "--outcome", paramLabel = "COL", description = "Its column of outcomes.")
  @Nullable String outcome;

  @Option(
      names = "--effect",
      paramLabel = "X",
      required = true,
      description = "Required. The effect to assume.")
  double effect;

  @Option(
      names = "--noise",
      paramLabel = "SD",
      description = "The standard deviation of the unit effects. Default: 0.")
  double noise;

  @Option(
      names = "--copies",
      paramLabel = "N",
      description = "Repeat the units, with new noise each time. Default: 1.")
  long copies = 1;

  @Option(names = "--shuffle", description = "Put the units in random order.")
  boolean shuffle;

  @Option(
      names = "--normalize",
      description = "Map the outcomes to [0, 1] by their joint minimum and maximum.")
  boolean normalize;

  @Option(
      names = "--complete-rows",
      description = "Keep only the rows with no empty cell in any column.")
  boolean completeRows;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Fixes the noise and the order. Default: 1.")
  long seed = Request.DEFAULT_SEED;

  @Mixin TableOptions table = new TableOptions();

  @Override
  void run(Context context) {
    Imputation imputation = new Imputation(effect, noise);
    Table read =
        context.read(
            file,
            table.reading(
                completeRows,
                Column.arm("--treatment", treatment),
                Column.outcome("--outcome", outcome)));
    context.warn(read.warnings());
    double[] arms = read.columns().get(0);
    long units = Imputation.units(arms.length, copies);
    if (units + arms.length > Heap.rowsThatFit(2)) {
      throw BadInput.of("%,d units are more than fit in memory. %s", units, Heap.advice());
    }
    Source source = Source.of(imputation.apply(arms, read.columns().get(1), copies, shuffle, seed));
    Source population = normalize ? source.normalized() : source;
    Csv csv = new Csv(context.out());
    csv.line("unit", "y1", "y0");
    population.forEach(units, (unit, y1, y0) -> csv.line(unit, y1, y0));
  }
}
