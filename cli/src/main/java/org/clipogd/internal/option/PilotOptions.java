package org.clipogd.internal.option;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.clipogd.internal.analysis.LogColumns;
import org.clipogd.internal.analysis.Pilots;
import org.clipogd.internal.intake.ExperimentIntake;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.output.Display;
import org.clipogd.internal.population.Pilot;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.run.Context;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that make a population of a finished experiment. */
final class PilotOptions {
  @Option(
      names = "--pilot",
      paramLabel = "FILE",
      description =
          "A finished experiment instead, or data with no arms, read as analyze reads it. Units are"
              + " drawn like its own.")
  @Nullable String file;

  @Option(
      names = "--effect",
      paramLabel = "E",
      description = "The pilot's effect, in place of the one that it showed.")
  @Nullable Double effect;

  @Option(
      names = "--lift",
      paramLabel = "SHARE",
      description = "That effect as a share of the controls' mean: 3%% or 0.03.")
  @Nullable String lift;

  @Mixin LogOptions columns = new LogOptions();

  /** Whether there is a pilot: a file, or a request's arrays. */
  boolean isGiven(Inline inline) {
    return file != null || inline.arrays().containsKey("y") || inline.arrays().containsKey("z");
  }

  /** Refuses these options where there is none. */
  void checkUnused() {
    given().refuse("describes a pilot. Add --pilot FILE, or leave it out.");
  }

  PopulationOptions.Loaded load(Context context, Inline inline) {
    UnaryOperator<Pilot> change = change();
    ExperimentIntake.Finished read = columns.read(context, file, inline, LogOptions.Need.OUTCOMES);
    LogColumns units = read.units();
    Pilot pilot = Pilots.of(units, change, read.warnings());
    Given fields =
        new Given()
            .with("pilot", file)
            .with(given())
            .with(columns.features.given())
            .with(columns.experiment.table.given())
            .with("data_digest", Digests.of(units));
    String description =
        LogOptions.describe(read, file)
            + ", a pilot of "
            + Numbers.counted(units.units(row -> true), "unit")
            + (units.units(row -> units.z()[row] == 1) == 0 ? " with no arms" : "")
            + (lift == null ? "" : ", given a lift of " + Display.level(share(lift)))
            + (effect == null ? "" : ", given an effect of " + Numbers.rounded(effect, 10));
    return new PopulationOptions.Loaded(
        Source.of(pilot), description, fields.fields(), doubtOfLift().stream().toList());
  }

  private Given given() {
    return columns.given().with("effect", effect).with("lift", lift == null ? null : share(lift));
  }

  private @Nullable UnaryOperator<Pilot> change() {
    if (effect != null && lift != null) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "--effect and --lift each set the effect. Keep one.");
    }
    if (lift != null) {
      double share = share(lift);
      return pilot -> pilot.withLift(share);
    }
    Double wanted = effect;
    return wanted == null ? null : pilot -> pilot.withEffect(wanted);
  }

  private static double share(String text) {
    return Shares.parse("--lift", text);
  }

  private Optional<String> doubtOfLift() {
    return Optional.ofNullable(lift)
        .filter(text -> !text.contains("%") && share(text) >= 1)
        .map(
            text ->
                "--lift "
                    + text.strip()
                    + " is a lift of "
                    + Display.level(share(text))
                    + ". If you meant "
                    + text.strip()
                    + "%, write that.");
  }
}
