package org.clipogd.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.option.DesignLibrary;
import org.clipogd.internal.option.Inline;
import org.clipogd.internal.option.OwnFormulas;
import org.clipogd.internal.option.PopulationOptions;
import org.clipogd.internal.option.RequestFields;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.output.Answer;
import org.clipogd.internal.output.StudyAnswer;
import org.clipogd.internal.population.Sampling;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.report.Paper;
import org.clipogd.internal.report.PaperReport;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.run.EstimateSampler;
import org.clipogd.internal.run.ResumableRun;
import org.clipogd.internal.run.Studies;
import org.clipogd.internal.study.Sampler;
import org.clipogd.internal.study.StudyRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "reproduce",
    description = {
      "Make the paper's figures and table, with error bars.",
      "Without --data they are made from a synthetic stand-in.",
      ""
    },
    footer = {"", "Example:", "  clipogd reproduce --reps 512 --out paper"})
final class ReproduceCommand extends AnsweringCommand {
  @Mixin PopulationOptions population = new PopulationOptions();

  @Option(
      names = "--rounds",
      paramLabel = "T",
      description = "The longest horizon. Default: the file's length, or 17334.")
  @Nullable Long rounds;

  @Mixin RunOptions run = new RunOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description =
          "Required. Write the results, the report and a checkpoint here. The same command"
              + " resumes.")
  Path out = Path.of("");

  @Override
  Answer answer(Context context, Inline inline) {
    PopulationOptions.Loaded loaded =
        population.load(context, inline, OwnFormulas.NONE, 0, Sampling.FIXED, false);
    long longest = Objects.requireNonNullElse(rounds, loaded.source().defaultRounds());
    loaded.source().checkRounds(longest);
    StudyRequest plain = request(loaded.source(), Paper.ALL, longest);
    StudyRequest swapped =
        request(loaded.source().withSwappedFirst(Paper.SWAPPED_UNITS), Paper.MAIN, longest);
    RequestFields fields =
        new RequestFields("reproduce", loaded, DesignLibrary.builtIn(), plain.designs(), run.engine)
            .with(plain, longest);
    return run.engine.onBackend(
        context,
        List.of(),
        backend -> {
          try (ResumableRun resumable =
              ResumableRun.open(context, out, fields.identity(), 2, PaperReport.FILES)) {
            List<Studies.Scenario> scenarios =
                List.of(
                    new Studies.Scenario(
                        "plain",
                        plain,
                        new EstimateSampler(
                            List.of(DesignSpec.of(Paper.CLIP_OGD)),
                            longest,
                            Paper.HISTOGRAM_REPLICATIONS,
                            resumable.estimates(),
                            true)),
                    new Studies.Scenario("swapped", swapped, Sampler.NONE));
            StudyAnswer answer =
                resumable.run(
                    new Studies(fields.description(), scenarios, resumable.states(), backend));
            context
                .err()
                .println(
                    "Report: "
                        + PaperReport.write(answer, resumable.estimates().toDoubleArray(), out));
            return answer;
          }
        });
  }

  private StudyRequest request(Source source, List<String> designs, long longest) {
    List<DesignSpec> specs = designs.stream().map(DesignSpec::of).toList();
    return run.request(
        source,
        specs,
        List.of(EstimatorSpec.DEFAULT),
        Paper.horizons(longest),
        StudyRequest.DEFAULT_REPLICATIONS,
        0);
  }
}
