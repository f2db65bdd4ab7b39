package org.clipogd.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.clipogd.internal.analysis.Replay;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.intake.ExperimentIntake;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.option.DesignLibrary;
import org.clipogd.internal.option.EstimatorOptions;
import org.clipogd.internal.option.Inline;
import org.clipogd.internal.option.LogOptions;
import org.clipogd.internal.option.NextUnit;
import org.clipogd.internal.option.OwnDesignOptions;
import org.clipogd.internal.output.Answer;
import org.clipogd.internal.output.NextAnswer;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.run.Context;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "next",
    description = {
      "Give a design's next probability of treatment, from the log of a running experiment.",
      "An empty outcome has yet to arrive. Flip the coin yourself, and log the probability that you"
          + " used.",
      ""
    },
    footer = {"", "Example:", "  clipogd next log.csv --design clip-sdt:warmup=10 --format json"})
final class NextCommand extends AnsweringCommand {
  @Parameters(
      paramLabel = "LOG",
      arity = "0..1",
      description =
          "A table with columns p, z and y, in the order of assignment. - is standard input.")
  @Nullable String file;

  @Option(
      names = "--design",
      paramLabel = "SPEC",
      description = "The design; see 'clipogd designs'. Default: your formula.")
  List<String> designs = new ArrayList<>();

  @Mixin EstimatorOptions estimator = new EstimatorOptions();
  @Mixin OwnDesignOptions own = new OwnDesignOptions();

  @Option(
      names = "--rounds",
      paramLabel = "T",
      description = "The planned units, for a design that depends on them.")
  @Nullable Long rounds;

  @Mixin NextUnit unit = new NextUnit();
  @Mixin LogOptions columns = new LogOptions();

  @Override
  Answer answer(Context context, Inline inline) {
    LogOptions.checkOneLog("next", file, inline);
    try (DesignLibrary library = own.load(inline)) {
      DesignSpec asked = onlyDesign(library).under(estimator.only("next"));
      ExperimentIntake.Finished log = columns.read(context, file, inline, LogOptions.Need.HISTORY);
      Features features = log.units().allFeatures();
      Replay replay =
          new Replay(
              asked.on(features), rounds == null ? OptionalLong.empty() : OptionalLong.of(rounds));
      double[] next = unit.features(features, replay.rule().readsUnit());
      replay.addAll(log.units());
      List<String> warnings = new ArrayList<>(Text.texts(log.warnings()));
      warnings.addAll(library.unplayed(List.of(asked)));
      if (estimator.asked("next") == null && aimsAtEstimator(asked.on(features))) {
        warnings.add(
            asked.text()
                + " aims at the variance of an estimator, and takes ht unless told. plan and"
                + " analyze take hajek: give --estimator the one that you planned for.");
      }
      return new NextAnswer(
          LogOptions.describe(log, file), asked.text(), replay.next(next), warnings);
    }
  }

  private DesignSpec onlyDesign(DesignLibrary library) {
    List<DesignSpec> all = library.specs(designs);
    if (all.size() != 1) {
      throw Reason.INVALID_VALUE.refusal(
          "next follows one design, but %d are given. Name it with --design, such as --design"
              + " clip-sdt.",
          all.size());
    }
    return all.get(0);
  }

  private boolean aimsAtEstimator(DesignSpec design) {
    return design
        .under(EstimatorSpec.HAJEK)
        .draft(Objects.requireNonNullElse(rounds, Limits.ROUNDS))
        .aimsAtEstimator();
  }
}
