package org.clipogd.internal.command;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clipogd.internal.analysis.LogColumns;
import org.clipogd.internal.analysis.LogReview;
import org.clipogd.internal.estimator.NamedEstimator;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.option.ArmOptions;
import org.clipogd.internal.option.EstimatorOptions;
import org.clipogd.internal.option.FeatureOptions;
import org.clipogd.internal.option.Inline;
import org.clipogd.internal.option.ProbabilityOptions;
import org.clipogd.internal.option.RequestArrays;
import org.clipogd.internal.option.TableOptions;
import org.clipogd.internal.output.AnalysisAnswer;
import org.clipogd.internal.output.Answer;
import org.clipogd.internal.run.Context;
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
    description = {"Estimate the effect, with intervals, from an experiment's log or export.", ""},
    footer = {
      "",
      "Example:",
      "  clipogd analyze test.csv --z variant --treated coupon --control none --y sales --p 0.5"
    })
final class AnalyzeCommand extends AnsweringCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "A table with columns p, z and y. - is standard input.")
  @Nullable String file;

  @Mixin ProbabilityOptions probability = new ProbabilityOptions();

  @Option(names = "--z", paramLabel = "COL", description = "Its column of arms.")
  @Nullable String z;

  @Mixin ArmOptions arms = new ArmOptions();

  @Option(names = "--y", paramLabel = "COL", description = "Its column of outcomes.")
  @Nullable String y;

  @Mixin FeatureOptions features = new FeatureOptions();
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
    NamedEstimator chosen = estimator.only("analyze");
    if ((file == null) == inline.arrays().isEmpty()) {
      throw BadInput.of(
          "analyze needs one log: a file, or - for standard input; in serve, a file or the arrays"
              + " p, z and y.");
    }
    Table log =
        file == null
            ? fromArrays(inline.arrays())
            : context.read(
                file,
                table.reading(
                    false,
                    features.after(
                        probability.column(),
                        Column.arm("--z", z, arms.labels()),
                        Column.outcome("--y", y))));
    FeatureOptions.Columns known = features.of(log, inline);
    List<double[]> columns = log.columns().subList(0, log.columns().size() - features.count());
    double[] played = columns.get(columns.size() - 2);
    double[] p = probability.ofTreatment(columns.size() == 3 ? columns.get(0) : null, played);
    LogReview review =
        LogReview.of(
            new LogColumns(
                p, played, columns.get(columns.size() - 1), known.features(), known.values()),
            chosen,
            confidence);
    return new AnalysisAnswer(
        review, Stream.concat(log.warnings().stream(), review.warnings().stream()).toList());
  }

  private Table fromArrays(Map<String, double[]> arrays) {
    arms.checkNoneForArray("z");
    List<double[]> columns =
        probability.isConstant()
            ? RequestArrays.columns(arrays, "z", "y")
            : RequestArrays.columns(arrays, "p", "z", "y");
    return Table.of(columns);
  }
}
