package org.clipogd.internal.option;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.clipogd.internal.intake.ExperimentIntake;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.table.ColumnRequest;
import org.clipogd.internal.table.ReadOptions;
import org.clipogd.internal.table.Role;
import org.clipogd.internal.table.Table;
import org.clipogd.internal.table.TableReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where a table has an experiment's columns. */
public final class LogOptions {
  @Mixin ProbabilityOptions probability = new ProbabilityOptions();

  @Option(names = "--z", paramLabel = "COL", description = "The experiment's column of arms.")
  @Nullable String z;

  @Option(names = "--y", paramLabel = "COL", description = "The experiment's column of outcomes.")
  @Nullable String y;

  @Mixin ExperimentOptions experiment = new ExperimentOptions();
  @Mixin FeatureOptions features = new FeatureOptions();

  /** What a command needs of a log. */
  public enum Need {
    /** Arms, and probabilities strictly between 0 and 1. */
    WEIGHTS,
    /** Arms. */
    ARMS,
    /** Outcomes. Any arms and probabilities are used. */
    OUTCOMES,
    /** Arms and probabilities, of as many rows as there are yet. Outcomes may be pending. */
    HISTORY
  }

  /** Refuses a command that has both a file and arrays, or neither. */
  public static void checkOneLog(String command, @Nullable String file, Inline inline) {
    if ((file == null) == inline.arrays().isEmpty()) {
      throw Reason.MISSING_OPTION.refusal(
          "%s needs one log: a file, or - for standard input; in serve, a file or the arrays p, z"
              + " and y.",
          command);
    }
  }

  /** What was read, and where. */
  public static String describe(ExperimentIntake.Finished read, @Nullable String file) {
    return read.columns()
        + " in "
        + (file == null ? "the request's arrays" : TableReader.describe(file));
  }

  /** Reads a file, or without one the request's arrays. */
  public ExperimentIntake.Finished read(
      Context context, @Nullable String file, Inline inline, Need need) {
    ExperimentIntake intake =
        experiment.intake(probability.probabilities(need == Need.WEIGHTS || need == Need.OUTCOMES));
    boolean isRunning = need == Need.HISTORY;
    Function<Table, ExperimentIntake.Finished> finish =
        isRunning ? intake::readRunning : intake::read;
    Function<Table, ExperimentIntake.Finished> read =
        table -> finish.apply(features.complete(table, inline));
    ColumnRequest chances = probability.column(need == Need.WEIGHTS || isRunning);
    ColumnRequest named = ColumnRequest.of(Role.ARM, "z", z);
    ColumnRequest arms =
        need == Need.OUTCOMES && z == null && !experiment.namesArms() ? named.ifPresent() : named;
    if (file == null) {
      experiment.checkNoColumnIsNamed();
      return read.apply(inline.table(isRunning ? 0 : 1, keys(inline, chances, arms)));
    }
    List<ColumnRequest> others = new ArrayList<>(features.wanted());
    others.add(chances);
    ReadOptions reading =
        experiment.reading(arms, ColumnRequest.of(Role.OUTCOME, "y", y), others, false);
    return context.read(file, isRunning ? reading.allowingNoRows() : reading, read);
  }

  /** The arrays that a request must have, given those that it may. */
  private static String[] keys(Inline inline, ColumnRequest chances, ColumnRequest arms) {
    List<String> keys = new ArrayList<>();
    if (!chances.isOptional() || inline.arrays().containsKey("p")) {
      keys.add("p");
    }
    if (!arms.isOptional() || inline.arrays().containsKey("z")) {
      keys.add("z");
    }
    keys.add("y");
    return keys.toArray(String[]::new);
  }

  /** Those that were given and suit an experiment alone, as fields of a request. */
  Given given() {
    return new Given().with("z", z).with("y", y).with(probability.given()).with(experiment.given());
  }
}
