package org.clipogd.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.option.DesignLibrary;
import org.clipogd.internal.option.DesignOptions;
import org.clipogd.internal.option.HorizonOptions;
import org.clipogd.internal.option.Inline;
import org.clipogd.internal.option.LookOptions;
import org.clipogd.internal.option.OutOptions;
import org.clipogd.internal.option.PopulationOptions;
import org.clipogd.internal.option.RequestFields;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.output.Answer;
import org.clipogd.internal.report.SimulationReport;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.run.EstimateSampler;
import org.clipogd.internal.run.Extra;
import org.clipogd.internal.run.SampleRows;
import org.clipogd.internal.run.SamplesFile;
import org.clipogd.internal.run.Studies;
import org.clipogd.internal.study.Sampler;
import org.clipogd.internal.study.StudyRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description = {
      "Compare designs on one population at one horizon.",
      "With no options: bernoulli, neyman and clip-ogd on a synthetic population.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  clipogd simulate --data outcomes.csv --design etc --design clip-ogd:step=0.25"
    })
final class SimulateCommand extends AnsweringCommand {
  @Mixin PopulationOptions population = new PopulationOptions();
  @Mixin DesignOptions design = new DesignOptions();
  @Mixin HorizonOptions rounds = new HorizonOptions();
  @Mixin RunOptions run = new RunOptions();

  @Option(
      names = "--samples",
      paramLabel = "FILE",
      description = "Also write a CSV row for each replication.")
  @Nullable Path samples;

  @Option(
      names = "--path",
      paramLabel = "N",
      description =
          "Also read every report at N evenly spaced rounds. With no other report it takes the"
              + " measure allocation.")
  @Nullable Long path;

  @Mixin LookOptions looks = new LookOptions();
  @Mixin OutOptions out = new OutOptions();

  @Override
  Answer answer(Context context, Inline inline) {
    try (DesignLibrary library = design.own.load(inline)) {
      List<DesignSpec> designs = design.specs(library, "bernoulli", "neyman", "clip-ogd");
      PopulationOptions.Loaded loaded = design.load(population, context, inline, library);
      long horizon = rounds.of(loaded.source());
      StudyRequest plain =
          run.request(
              loaded.source(),
              designs,
              design.estimator.all(),
              List.of(horizon),
              StudyRequest.DEFAULT_REPLICATIONS,
              0);
      StudyRequest request = (path == null ? plain : plain.withPath(path)).withLooks(looks.looks());
      RequestFields fields =
          new RequestFields("simulate", loaded, library, designs, run.engine)
              .with(request, horizon);
      Function<Sampler, Answer> study =
          sampler ->
              run.engine.onBackend(
                  context,
                  library.jars(),
                  backend -> play(context, request, fields, sampler, backend));
      if (context.caller().wants(Extra.SAMPLES)) {
        return SampleRows.attach(context.caller(), request, study);
      }
      return samples == null
          ? study.apply(Sampler.NONE)
          : SamplesFile.write(context, samples, population.file(), request, study);
    }
  }

  private Answer play(
      Context context,
      StudyRequest request,
      RequestFields fields,
      Sampler sampler,
      Backend backend) {
    int kept =
        out.isGiven() || context.caller().wants(Extra.FIGURES)
            ? SimulationReport.estimatesOfEach(request)
            : 0;
    return out.run(
        context,
        fields,
        (state, estimates) -> {
          if (!sampler.equals(Sampler.NONE) && !estimates.isEmpty()) {
            throw Reason.INVALID_VALUE.refusal(
                "--samples cannot have the replications that this folder's run has already played."
                    + " Leave it out, or choose another --out.");
          }
          Sampler histogram =
              new EstimateSampler(
                  request.played(), request.horizons().get(0), kept, estimates, out.isGiven());
          return Studies.of(fields.description(), request, sampler.and(histogram), state, backend);
        },
        looks.withFigures(SimulationReport.files(request)),
        SimulationReport::of);
  }
}
