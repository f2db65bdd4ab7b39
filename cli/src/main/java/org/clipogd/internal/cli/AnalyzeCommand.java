package org.clipogd.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.clipogd.Analysis;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.output.AnalysisAnswer;
import org.clipogd.internal.output.Answer;
import org.clipogd.internal.reducer.Log;
import org.clipogd.internal.study.Request;
import org.clipogd.internal.table.Column;
import org.clipogd.internal.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "analyze",
    description = {"Estimate the effect, with three intervals, from an experiment's log.", ""},
    footer = {"", "Example:", "  clipogd analyze log.csv --confidence 0.9"})
final class AnalyzeCommand extends AnsweringCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "A table with columns p, z and y. - is standard input.")
  @Nullable String file;

  @Option(
      names = "--p",
      paramLabel = "COL",
      description = "Its column of treatment probabilities, by name or position.")
  @Nullable String p;

  @Option(names = "--z", paramLabel = "COL", description = "Its column of arms.")
  @Nullable String z;

  @Option(names = "--y", paramLabel = "COL", description = "Its column of outcomes.")
  @Nullable String y;

  @Mixin EstimatorOptions estimator = new EstimatorOptions();

  @Mixin TableOptions table = new TableOptions();

  @Option(
      names = "--confidence",
      paramLabel = "LEVEL",
      description = "The level of the intervals. Default: 0.95.")
  double confidence = Request.DEFAULT_CONFIDENCE;

  @Override
  Answer answer(Context context, Inline inline) {
    Limits.checkConfidence(confidence);
    Map<String, double[]> arrays = inline.arrays();
    if ((file == null) == arrays.isEmpty()) {
      throw BadInput.of(
          "analyze needs one log: a file, or - for standard input; in serve, a file or the arrays"
              + " p, z and y.");
    }
    Table log =
        file == null
            ? new Table(RequestArrays.columns(arrays, "p", "z", "y"), List.of(), List.of())
            : context.read(
                file,
                table.reading(
                    false,
                    Column.probability("--p", p),
                    Column.arm("--z", z),
                    Column.outcome("--y", y)));
    List<double[]> columns = log.columns();
    Analysis analysis =
        Log.of(columns.get(0), columns.get(1), columns.get(2), estimator.only("analyze"))
            .analyze(confidence);
    List<String> warnings = new ArrayList<>(log.warnings());
    if (analysis.varianceBound() == 0) {
      warnings.add(
          "The variance bound is 0, since an arm is unseen or all zero, so the Chebyshev and Normal"
              + " intervals have no width. Use the robust interval.");
    }
    if (analysis.rounds() > 1 && !Double.isFinite(analysis.robustInterval().upper())) {
      warnings.add(
          "A probability is so near 0 that its weight overflows, so some values are missing.");
    }
    return new AnalysisAnswer(analysis, warnings);
  }
}
