package org.clipogd.internal.command;

import java.util.List;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.option.DesignLibrary;
import org.clipogd.internal.option.DesignOptions;
import org.clipogd.internal.option.Horizons;
import org.clipogd.internal.option.Inline;
import org.clipogd.internal.option.LookOptions;
import org.clipogd.internal.option.OutOptions;
import org.clipogd.internal.option.PopulationOptions;
import org.clipogd.internal.option.RequestFields;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.output.Answer;
import org.clipogd.internal.report.ScalingReport;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.run.Studies;
import org.clipogd.internal.study.Sampler;
import org.clipogd.internal.study.StudyRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "scale",
    description = {
      "See how regret grows over many horizons, with fitted slopes and a report.",
      "The default designs are bernoulli and clip-ogd.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  clipogd scale --population gaussian --design clip-ogd --rounds 1e3..1e8 --out study"
    })
final class ScaleCommand extends AnsweringCommand {
  private static final long DEFAULT_REPLICATIONS = 256;
  private static final long DEFAULT_SHORTEST = 1_000;
  private static final long DEFAULT_LONGEST = 1_000_000;

  @Mixin PopulationOptions population = new PopulationOptions();
  @Mixin DesignOptions design = new DesignOptions();

  @Option(
      names = "--rounds",
      paramLabel = "LIST|A..B",
      description =
          "The horizons: 500,1000,5000 or 1e3..1e8. Default: 1e3..1e6, or the last two decades of a"
              + " file that is not resampled.")
  @Nullable String rounds;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "Log-spaced horizons in a range. Default: two a decade.")
  @Nullable Long points;

  @Option(
      names = "--precision",
      paramLabel = "SHARE",
      description =
          "Add replications, up to --reps, until the regret's standard error is this share of it.")
  @Nullable Double precision;

  @Mixin LookOptions looks = new LookOptions();
  @Mixin RunOptions run = new RunOptions();

  @Mixin OutOptions out = new OutOptions();

  @Override
  Answer answer(Context context, Inline inline) {
    try (DesignLibrary library = design.own.load(inline)) {
      List<DesignSpec> designs = design.specs(library, "bernoulli", "clip-ogd");
      PopulationOptions.Loaded loaded = design.load(population, context, inline, library);
      List<Long> horizons = horizons(loaded);
      double target = precision == null ? 0 : StudyRequest.checkPrecision(precision);
      StudyRequest request =
          run.request(
                  loaded.source(),
                  designs,
                  design.estimator.all(),
                  horizons,
                  DEFAULT_REPLICATIONS,
                  target)
              .withLooks(looks.looks());
      RequestFields fields =
          new RequestFields("scale", loaded, library, designs, run.engine).with(request, horizons);
      List<String> files =
          ScalingReport.files(
              request.estimators().stream().map(EstimatorSpec::text).toList(),
              !request.source().features().groups().isEmpty(),
              request.reports());
      return run.engine.onBackend(
          context,
          library.jars(),
          backend ->
              out.run(
                  context,
                  fields,
                  (state, estimates) ->
                      Studies.of(fields.description(), request, Sampler.NONE, state, backend),
                  looks.withFigures(files),
                  (answer, estimates) -> ScalingReport.of(answer)));
    }
  }

  private List<Long> horizons(PopulationOptions.Loaded loaded) {
    if (rounds != null) {
      return Horizons.parse(rounds, points);
    }
    long units = loaded.source().defaultRounds();
    return loaded.source().isFinite()
        ? Horizons.range(Math.max(1, units / 100), units, points)
        : Horizons.range(DEFAULT_SHORTEST, DEFAULT_LONGEST, points);
  }
}
