package org.clipogd.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.clipogd.internal.design.Recipe;
import org.clipogd.internal.option.DesignLibrary;
import org.clipogd.internal.option.DesignOptions;
import org.clipogd.internal.option.HorizonOptions;
import org.clipogd.internal.option.Inline;
import org.clipogd.internal.option.PopulationOptions;
import org.clipogd.internal.option.RequestFields;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.output.Answer;
import org.clipogd.internal.output.StudyDescription;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.run.SamplesFile;
import org.clipogd.internal.run.Studies;
import org.clipogd.internal.study.Request;
import org.clipogd.internal.study.Sampler;
import org.clipogd.internal.study.StudyState;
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

  @Override
  Answer answer(Context context, Inline inline) {
    try (DesignLibrary library = design.own.load(inline)) {
      List<Recipe> designs = library.recipes(design.designs, "bernoulli", "neyman", "clip-ogd");
      PopulationOptions.Loaded loaded = design.load(population, context, inline);
      long horizon = rounds.of(loaded.source());
      Request request =
          run.request(
              loaded.source(),
              designs,
              design.estimator.all(),
              List.of(horizon),
              Request.DEFAULT_REPLICATIONS,
              0);
      StudyDescription description =
          new RequestFields("simulate", loaded, library, designs, run.engine)
              .with(request, horizon)
              .description();
      Function<Sampler, Answer> study =
          sampler ->
              run.engine.onBackend(
                  context,
                  library.jars(),
                  backend ->
                      Studies.of(description, request, sampler, new StudyState(), backend)
                          .run(context, () -> {}));
      return samples == null
          ? study.apply(Sampler.NONE)
          : SamplesFile.write(
              context, samples, population.data, !request.hasDefaultEstimator(), study);
    }
  }
}
