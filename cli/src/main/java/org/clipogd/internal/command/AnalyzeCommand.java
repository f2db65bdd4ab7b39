package org.clipogd.internal.command;

import org.clipogd.internal.analysis.Analyzer;
import org.clipogd.internal.analysis.InterimAnalysis;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.intake.ExperimentIntake;
import org.clipogd.internal.option.EstimatorOptions;
import org.clipogd.internal.option.Inline;
import org.clipogd.internal.option.LogOptions;
import org.clipogd.internal.option.LookOptions;
import org.clipogd.internal.output.AnalysisAnswer;
import org.clipogd.internal.output.Answer;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.study.StudyRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "analyze",
    description = {
      "Give the effect, its interval, p-value and lift from an experiment's log or export.",
      ""
    },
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

  @Mixin LogOptions columns = new LogOptions();
  @Mixin EstimatorOptions estimator = new EstimatorOptions();

  @Option(
      names = "--confidence",
      paramLabel = "LEVEL",
      description = "The level of the intervals. Default: 0.95.")
  double confidence = StudyRequest.DEFAULT_CONFIDENCE;

  @Option(
      names = "--planned",
      paramLabel = "T",
      description =
          "The table is one look at a running test, which is to have so many units at most.")
  @Nullable Long planned;

  @Mixin LookOptions looks = new LookOptions();

  @Override
  Answer answer(Context context, Inline inline) {
    Limits.checkConfidence(confidence);
    EstimatorSpec asked = estimator.asked("analyze");
    InterimAnalysis interim = looks.interim(planned);
    LogOptions.checkOneLog("analyze", file, inline);
    ExperimentIntake.Finished log =
        columns.read(
            context,
            file,
            inline,
            Analyzer.needsPositivity(asked) ? LogOptions.Need.WEIGHTS : LogOptions.Need.ARMS);
    return new AnalysisAnswer(
        LogOptions.describe(log, file),
        Analyzer.analyze(log.units(), asked, confidence, interim, log.warnings()),
        interim);
  }
}
