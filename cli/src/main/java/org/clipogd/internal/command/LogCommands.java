package org.clipogd.internal.command;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clipogd.Analysis;
import org.clipogd.Catalog;
import org.clipogd.Design;
import org.clipogd.Estimator;
import org.clipogd.Message;
import org.clipogd.Next;
import org.clipogd.Observations;
import org.clipogd.Stopping;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.intake.ExperimentIntake;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.option.DataOptions;
import org.clipogd.internal.option.Request;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.output.Document;
import org.clipogd.internal.output.Field;
import org.clipogd.internal.report.AnalysisReport;
import org.clipogd.internal.report.Answer;
import org.clipogd.internal.report.StatedTest;
import org.clipogd.internal.run.Context;

/** The commands that read a real experiment's log: {@code analyze} and {@code next}. */
final class LogCommands {
  private LogCommands() {}

  static Answer analyze(Request request, Context context) {
    double confidence = Limits.checkConfidence(request.get(RunOptions.CONFIDENCE));
    Estimator asked = request.only(RunOptions.ESTIMATOR).map(Estimator::of).orElse(null);
    StatedTest test = TestOptions.ofAnalysis(request);
    Stopping earlier = test.stopping().orElse(null);
    long planned = request.find(RunOptions.PLANNED).orElse(0L);
    Commands.checkTable(
        request, Map.of(RunOptions.TableName.GROUPS, request.isGiven(DataOptions.GROUP)));
    ExperimentIntake.Finished log =
        ExperimentReader.read(
            request,
            context,
            DataOptions.FILE,
            asked == null || asked.needsPositivity()
                ? ExperimentReader.Need.WEIGHTS
                : ExperimentReader.Need.ARMS);
    Observations rows = log.observations().withAlternative(test.alternative(), test.margin());
    rows = test.isRobust() ? rows.withRobustTest() : rows;
    Analysis analysis;
    if (earlier == null) {
      analysis = asked == null ? rows.analyze(confidence) : rows.analyze(confidence, asked);
    } else {
      analysis =
          asked == null
              ? rows.analyzeLook(confidence, planned, earlier)
              : rows.analyzeLook(confidence, planned, earlier, asked);
    }
    return AnalysisReport.of(
        analysis,
        ExperimentReader.describe(log.columns(), request, DataOptions.FILE),
        log.warnings(),
        test,
        planned);
  }

  static Answer next(Request request, Context context, Library library) {
    Design[] designs = library.designs();
    if (designs.length != 1) {
      throw Reason.MISSING_OPTION.refusal(
          "next follows one design, but %d are given. Name it with {design}, such as"
              + " {design=clip-sdt}.",
          designs.length);
    }
    Estimator asked = request.only(RunOptions.ESTIMATOR).map(Estimator::of).orElse(null);
    ExperimentIntake.Finished log =
        ExperimentReader.read(request, context, DataOptions.FILE, ExperimentReader.Need.HISTORY);
    Map<String, Double> unit = NextUnit.of(request).features(log);
    OptionalLong rounds =
        request.find(RunOptions.PLANNED_ROUNDS).stream().mapToLong(Long::longValue).findFirst();
    Next next = log.observations().next(designs[0], asked, rounds, unit);
    List<Message> warnings =
        Stream.of(
                log.warnings().stream(),
                library.unplayed(Catalog.Kind.DESIGN, List.of(designs)),
                next.messages().stream())
            .flatMap(Function.identity())
            .toList();
    List<Field<Next>> fields =
        List.of(
            Field.of("round", Next::round),
            Field.of("probability", Next::probability),
            Field.of("pending", Next::pending));
    return Answer.ofRow(
        fields,
        next,
        warnings,
        () ->
            new Document()
                .paragraph(
                    "Log: ", ExperimentReader.describe(log.columns(), request, DataOptions.FILE))
                .gap()
                .paragraph(
                    "Round        ",
                    Text.of(
                        "%,d, with %s pending",
                        next.round(), Numbers.counted(next.pending(), "outcome")))
                .paragraph(
                    "Probability  ",
                    Numbers.rounded(next.probability(), 6) + " of treatment, by " + designs[0])
                .gap()
                .paragraph("Flip the coin yourself, and log the probability that you used."));
  }
}
