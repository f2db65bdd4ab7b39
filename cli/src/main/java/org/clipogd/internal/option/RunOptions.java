package org.clipogd.internal.option;

import static org.clipogd.internal.option.Command.ANALYZE;
import static org.clipogd.internal.option.Command.DESIGNS;
import static org.clipogd.internal.option.Command.IMPUTE;
import static org.clipogd.internal.option.Command.MEASURES;
import static org.clipogd.internal.option.Command.NEXT;
import static org.clipogd.internal.option.Command.PLAN;
import static org.clipogd.internal.option.Command.POPULATIONS;
import static org.clipogd.internal.option.Command.REPRODUCE;
import static org.clipogd.internal.option.Command.SCALE;
import static org.clipogd.internal.option.Command.SERVE;
import static org.clipogd.internal.option.Command.SIMULATE;
import static org.clipogd.internal.option.Command.TRACE;
import static org.clipogd.internal.option.Option.Echo.ALWAYS;
import static org.clipogd.internal.option.Option.Echo.AS_SOURCE;
import static org.clipogd.internal.option.Option.Echo.IF_SET;
import static org.clipogd.internal.option.Option.Echo.NEVER;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.clipogd.Alternative;
import org.clipogd.Kernel;
import org.clipogd.Sweep;

/** The second half of the table of options: what a command does, and where its answer goes. */
public final class RunOptions {
  static final List<Option<?>> ALL = new ArrayList<>();

  private static final Set<Command> PLAYING = Set.of(SIMULATE, SCALE, PLAN, TRACE);
  private static final Set<Command> COMPARING = Set.of(SIMULATE, SCALE, PLAN);
  private static final Set<Command> ESTIMATING =
      Set.of(SIMULATE, SCALE, PLAN, TRACE, ANALYZE, NEXT);
  private static final Set<Command> FLIPPING = EnumSet.range(SIMULATE, TRACE);
  private static final Set<Command> WITH_DESIGN = Set.of(SIMULATE, SCALE, PLAN, TRACE, NEXT);
  private static final Set<Command> WITH_PLUGIN =
      Set.of(SIMULATE, SCALE, PLAN, TRACE, NEXT, DESIGNS);
  private static final Set<Command> TESTING = Set.of(SIMULATE, SCALE, PLAN, ANALYZE);
  private static final Set<Command> WITH_TABLES = Set.of(SIMULATE, SCALE, PLAN, REPRODUCE, ANALYZE);
  private static final Set<Command> WITH_FORMULA =
      Set.of(SIMULATE, SCALE, PLAN, TRACE, NEXT, DESIGNS, POPULATIONS, MEASURES);
  private static final Set<Command> WITH_FORMAT =
      EnumSet.complementOf(EnumSet.of(TRACE, IMPUTE, SERVE));

  /** The interval that a test takes. */
  public enum Test {
    ANALYZE,
    ROBUST
  }

  /** How a plan finds its size. */
  public enum PlanMethod {
    AUTO,
    COUNT
  }

  /** How an outcome is made up. */
  public enum ImputeMethod {
    SHIFT,
    RESAMPLE
  }

  /** How an answer is printed. */
  public enum Format {
    TABLE,
    JSON,
    CSV
  }

  /** The tables that an answer may have. */
  public enum TableName {
    RESULTS,
    FITS,
    GROUPS,
    REPORTS,
    LOOKS,
    CURVES,
    BEST
  }

  public static final Option<String> DESIGN =
      option("design", Type.SPEC, ALWAYS, WITH_DESIGN)
          .repeatable()
          .help("A design, such as clip-ogd:step=0.25; see {designs()}.");

  public static final Option<String> ESTIMATOR =
      option("estimator", Type.SPEC, IF_SET, ESTIMATING)
          .repeatable()
          .help(
              "ht, aipw, hajek, means, ols, ridge or stabilized; see {estimators()}. Default: ht;"
                  + " for plan and analyze hajek, or ols with covariates.");

  public static final Option<Path> FORMULA =
      option("formula", Type.PATH, NEVER, WITH_FORMULA)
          .repeatable()
          .help("A design, population or measure of your own, named for the file.");

  public static final Option<Path> PLUGIN =
      option("plugin", Type.PATH.labelled("JAR"), AS_SOURCE, WITH_PLUGIN)
          .repeatable()
          .help("Load your own designs in Java.");

  public static final Option<String> MEASURE =
      option("measure", Type.SPEC, IF_SET, PLAYING)
          .repeatable()
          .help(
              "A built-in measure, such as allocation, or the parameters of your own; see"
                  + " {measures()}.");

  public static final Option<Sweep> SWEEP =
      option("sweep", Type.SWEEP, IF_SET, COMPARING)
          .repeatable()
          .help(
              "Vary a parameter of the designs, population, estimators or measures:"
                  + " step=0.05,0.1,0.2, or rate1=0.05..0.08:7 for seven values, or"
                  + " step=0.02..2:12log. Write clip-ogd.step for one design. Several give every"
                  + " combination.");
  public static final Option<String> BEST =
      option("best", Type.NAME.labelled("FIELD"), IF_SET, COMPARING)
          .help(
              "The field or report whose least value makes a swept design the best, or max:FIELD"
                  + " for its greatest. Default: the variance, or a plan's sample size.");
  public static final Option<Long> ROUNDS =
      option("rounds", Type.WHOLE.labelled("T"), ALWAYS, Set.of(SIMULATE, TRACE, REPRODUCE))
          .help("The horizon. Default: the file's length, or 17334.");

  public static final Option<String> HORIZONS =
      option("rounds", Type.NUMBERS.labelled("LIST|A..B"), ALWAYS, Set.of(SCALE))
          .help(
              "The horizons: 500,1000,5000 or 1e3..1e8. Default: 1e3..1e6, or the last two decades"
                  + " of a file that is not resampled.");

  public static final Option<Long> POINTS =
      option("points", Type.WHOLE, NEVER, Set.of(SCALE))
          .help("Log-spaced horizons in a range. Default: two a decade.");

  public static final Option<Long> REPS =
      option("reps", Type.WHOLE, ALWAYS, Set.of(SIMULATE, SCALE, REPRODUCE, TRACE))
          .help("Replications in each row. Default: 50000, and for scale 256.");

  public static final Option<Double> REGRET_PRECISION =
      option("precision", Type.REAL.labelled("SHARE"), IF_SET, Set.of(SCALE))
          .help(
              "Add replications, up to {reps}, until the regret's standard error is this share of"
                  + " it.");

  public static final Option<Long> PATH =
      option("path", Type.WHOLE, IF_SET, Set.of(SIMULATE))
          .help(
              "Also read every report at N evenly spaced rounds. With no other report it takes the"
                  + " measure allocation.");

  public static final Option<Long> REPLICATION =
      option("replication", Type.WHOLE, NEVER, Set.of(TRACE))
          .or(0L)
          .help("Which replication, counted from 0.");

  public static final Option<Double> POWER =
      option("power", Type.REAL, ALWAYS, Set.of(PLAN))
          .or(0.8)
          .help("The chance that the experiment shows the effect.");

  public static final Option<Alternative> ALTERNATIVE =
      option("alternative", Type.oneOf(Alternative.values()), IF_SET, TESTING)
          .or(Alternative.TWO_SIDED)
          .help("What the test is to show of the effect.");

  public static final Option<Double> MARGIN =
      option("margin", Type.REAL.labelled("M"), IF_SET, TESTING)
          .or(0.0)
          .help(
              "For non-inferiority, the loss that is acceptable: greater then means above -M, and"
                  + " less below M.");

  public static final Option<Test> TEST =
      option("test", Type.oneOf(Test.values()), IF_SET, TESTING)
          .or(Test.ANALYZE)
          .help(
              "The test's interval: the one that suits the estimator and the outcomes, as analyze"
                  + " picks it, or always the robust one.");

  public static final Option<PlanMethod> PLAN_METHOD =
      option("method", Type.oneOf(PlanMethod.values()), ALWAYS, Set.of(PLAN))
          .or(PlanMethod.AUTO)
          .help("auto takes a large-sample rule where it holds. count always counts rejections.");

  public static final Option<Double> SIZE_PRECISION =
      option("precision", Type.REAL.labelled("SHARE"), ALWAYS, Set.of(PLAN))
          .or(0.02)
          .help("The standard error of the units, as a share of them.");

  public static final Option<Long> MAX_ROUNDS =
      option("max-rounds", Type.WHOLE.labelled("T"), IF_SET, Set.of(PLAN))
          .help("The most units to consider. Default: any number, of which 1e7 are simulated.");

  public static final Option<Long> PLANNED =
      option("planned", Type.WHOLE.labelled("T"), NEVER, Set.of(ANALYZE))
          .help("The table is one look at a running test, which is to have so many units at most.");

  public static final Option<String> LOOKS =
      option("looks", Type.NUMBERS.labelled("K|SHARES"), IF_SET, TESTING)
          .help(
              "Look at the runs K times, or after shares of their units, such as 0.2,0.45,0.7,1."
                  + " For analyze, the shares of the earlier looks.");

  public static final Option<String> STOP =
      option("stop", Type.SPEC.labelled("RULE"), IF_SET, TESTING)
          .or("obrien-fleming")
          .help("When to stop at a look: obrien-fleming, pocock, anytime:at=0.5 or naive.");

  public static final Option<Double> FUTILITY =
      option("futility", Type.REAL.labelled("POWER"), IF_SET, TESTING)
          .help("Also stop at a look where the predictive power is below this, such as 0.1.");
  public static final Option<Boolean> FINAL =
      option("final", Type.FLAG, NEVER, Set.of(ANALYZE))
          .or(false)
          .help("This look is the last, though the planned units were not reached.");
  public static final Option<Long> GIVEN_ROUNDS =
      option("rounds", Type.WHOLE.labelled("T"), IF_SET, Set.of(PLAN))
          .help(
              "The units that are to be had. The plan then gives their power, and the effect that"
                  + " they can detect.");
  public static final Option<Long> PLANNED_ROUNDS =
      option("rounds", Type.WHOLE.labelled("T"), NEVER, Set.of(NEXT))
          .help("The planned units, for a design that depends on them.");

  public static final Option<String> FOR =
      option("for", Type.SETTING, NEVER, Set.of(NEXT))
          .repeatable()
          .help("A covariate or a group of the next unit, for a design that reads those.");

  public static final Option<ImputeMethod> IMPUTE_METHOD =
      option("method", Type.oneOf(ImputeMethod.values()), NEVER, Set.of(IMPUTE))
          .or(ImputeMethod.SHIFT)
          .help(
              "shift moves a unit's own outcome by the effect. resample deals one from the other"
                  + " arm, so each arm keeps its distribution.");

  public static final Option<Double> ASSUMED_EFFECT =
      option("effect", Type.REAL, NEVER, Set.of(IMPUTE))
          .help(
              "The effect to assume. shift needs it; resample keeps the observed one without it.");

  public static final Option<Double> NOISE =
      option("noise", Type.REAL, NEVER, Set.of(IMPUTE))
          .or(0.0)
          .help("For shift, the standard deviation of the unit effects.");

  public static final Option<Long> COPIES =
      option("copies", Type.WHOLE, NEVER, Set.of(IMPUTE))
          .or(1L)
          .help("Repeat the units, with new draws each time.");

  public static final Option<Boolean> SHUFFLE =
      option("shuffle", Type.FLAG, NEVER, Set.of(IMPUTE))
          .or(false)
          .help("Put the units in random order.");

  public static final Option<String> SHOW =
      option("show", Type.NAME, NEVER, Set.of(DESIGNS, MEASURES))
          .help("Give this one's formula, to copy and change.");

  public static final Option<Long> SEED =
      option("seed", Type.SEED, ALWAYS, Set.of(SIMULATE, SCALE, PLAN, REPRODUCE, TRACE, IMPUTE))
          .or(1L)
          .help("Fixes the coin flips, or what impute draws.");

  public static final Option<Double> CONFIDENCE =
      option("confidence", Type.REAL, ALWAYS, EnumSet.range(SIMULATE, ANALYZE))
          .or(0.95)
          .help("The level of the intervals.");

  public static final Option<Long> THREADS =
      option("threads", Type.WHOLE, NEVER, FLIPPING)
          .help("How many threads work. It never changes a result. Default: one for each core.");

  public static final Option<Kernel> KERNEL =
      option("kernel", Type.oneOf(Kernel.values()), NEVER, FLIPPING)
          .or(Kernel.AUTO)
          .help("The code that plays the rounds. It never changes a result.");

  public static final Option<Path> SAMPLES =
      option("samples", Type.PATH, NEVER, Set.of(SIMULATE))
          .help("Also write a CSV row for each replication.");

  public static final Option<Path> OUT =
      option("out", Type.PATH.labelled("DIR"), NEVER, EnumSet.range(SIMULATE, REPRODUCE))
          .help("Write the results, the report and a checkpoint here. The same command resumes.");

  public static final Option<Format> FORMAT =
      option("format", Type.oneOf(Format.values()), NEVER, WITH_FORMAT)
          .or(Format.TABLE)
          .help("table is for people; the others keep every digit.");

  public static final Option<TableName> TABLE =
      option("table", Type.oneOf(TableName.values()), NEVER, WITH_TABLES)
          .or(TableName.RESULTS)
          .help("Which table to print as CSV.");

  public static final Option<Long> CLIENT =
      option("client", Type.WHOLE.labelled("PID"), NEVER, Set.of(SERVE))
          .help(
              "End as soon as this process, which started it, has ended, even in the middle of a"
                  + " request.");

  private RunOptions() {}

  private static <T> Option<T> option(
      String name, Type<T> type, Option.Echo echo, Set<Command> commands) {
    return new Option<>(ALL, name, type, echo, commands);
  }
}
