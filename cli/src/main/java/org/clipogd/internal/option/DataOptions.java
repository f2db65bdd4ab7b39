package org.clipogd.internal.option;

import static org.clipogd.internal.option.Command.ANALYZE;
import static org.clipogd.internal.option.Command.IMPUTE;
import static org.clipogd.internal.option.Command.NEXT;
import static org.clipogd.internal.option.Command.PLAN;
import static org.clipogd.internal.option.Command.REPRODUCE;
import static org.clipogd.internal.option.Command.SCALE;
import static org.clipogd.internal.option.Command.SIMULATE;
import static org.clipogd.internal.option.Command.TRACE;
import static org.clipogd.internal.option.Option.Echo.ALWAYS;
import static org.clipogd.internal.option.Option.Echo.AS_SOURCE;
import static org.clipogd.internal.option.Option.Echo.IF_SET;
import static org.clipogd.internal.option.Option.Echo.NEVER;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.clipogd.PerUnit;
import org.clipogd.internal.table.TableSource;
import org.clipogd.internal.table.column.Role;

/** The first half of the table of options: what a command reads or generates. */
public final class DataOptions {
  static final List<Option<?>> ALL = new ArrayList<>();

  private static final Set<Command> PLAYING = Set.of(SIMULATE, SCALE, PLAN, TRACE);
  private static final Set<Command> WITH_UNITS = EnumSet.range(SIMULATE, TRACE);
  private static final Set<Command> WITH_LOG = EnumSet.range(SIMULATE, NEXT);
  private static final Set<Command> WITH_TABLE = EnumSet.range(SIMULATE, IMPUTE);
  private static final Set<Command> SCALING =
      Set.of(SIMULATE, SCALE, PLAN, REPRODUCE, TRACE, IMPUTE);

  /** Whose probability a column holds. */
  public enum ProbabilityOf {
    TREATMENT,
    ASSIGNED
  }

  /** A decimal mark. */
  public enum Decimal {
    POINT,
    COMMA
  }

  public static final Option<TableSource> FILE =
      option("file", Type.TABLE, NEVER, Set.of(ANALYZE, NEXT, IMPUTE))
          .help("The experiment's table.");

  public static final Option<TableSource> DATA =
      option("data", Type.TABLE, AS_SOURCE, WITH_UNITS)
          .help("A table of potential outcomes: text, .gz or .xlsx.");

  public static final Option<String> Y1 =
      option("y1", Type.column(Role.TREATED_OUTCOME), AS_SOURCE, WITH_UNITS)
          .help("Its column of outcomes under treatment, by name or position.");

  public static final Option<String> Y0 =
      option("y0", Type.column(Role.CONTROL_OUTCOME), AS_SOURCE, WITH_UNITS)
          .help("Its column of outcomes under control.");

  public static final Option<TableSource> PILOT =
      option("pilot", Type.TABLE, AS_SOURCE, WITH_UNITS)
          .help(
              "A finished experiment instead, or data with no arms, read as analyze reads it. Units"
                  + " are drawn like its own.");

  public static final Option<Double> EFFECT =
      option("effect", Type.REAL, IF_SET, WITH_UNITS)
          .help("The pilot's effect, in place of the one that it showed.");

  public static final Option<Type.Share> LIFT =
      option("lift", Type.SHARE, IF_SET, WITH_UNITS)
          .help("That effect as a share of the controls' mean: 3%% or 0.03.");

  public static final Option<String> P =
      option("p", Type.column(Role.PROBABILITY).labelled("COL|P|observed"), AS_SOURCE, WITH_LOG)
          .help(
              "The experiment's column of probabilities, by name or position; or a constant, such"
                  + " as 0.5 or 2/3; or observed, for the treated share of its units.");

  public static final Option<String> P_BY =
      option("p-by", Type.column(Role.STRATUM), AS_SOURCE, WITH_LOG)
          .help(
              "The probability is the treated share of the units with one value there: a wave, a"
                  + " day, a site or a block.");
  public static final Option<ProbabilityOf> PROBABILITY_OF =
      option("probability-of", Type.oneOf(ProbabilityOf.values()), AS_SOURCE, WITH_LOG)
          .or(ProbabilityOf.TREATMENT)
          .help(
              "Whose probability the column holds: the treated arm's, or that of the assigned"
                  + " arm.");

  public static final Option<String> Z =
      option("z", Type.column(Role.ARM), AS_SOURCE, WITH_LOG)
          .help("The experiment's column of arms.");

  public static final Option<String> Y =
      option("y", Type.column(Role.OUTCOME), AS_SOURCE, WITH_LOG)
          .help("The experiment's column of outcomes.");

  public static final Option<String> TREATMENT =
      option("treatment", Type.column(Role.ARM), NEVER, Set.of(IMPUTE))
          .help("Its column of arms, by name or position.");

  public static final Option<String> OUTCOME =
      option("outcome", Type.column(Role.OUTCOME), NEVER, Set.of(IMPUTE))
          .help("Its column of outcomes.");

  public static final Option<String> TREATED =
      option("treated", Type.LABEL, AS_SOURCE, WITH_TABLE)
          .help("What the table calls the treated arm. Rows of third arms are left out.");

  public static final Option<String> CONTROL =
      option("control", Type.LABEL, AS_SOURCE, WITH_TABLE)
          .help("What it calls the control arm. Of two labels, either is enough.");

  public static final Option<String> EVENT =
      option("event", Type.LABEL, AS_SOURCE, WITH_TABLE)
          .help("For outcomes that are text: the one that counts as 1. All others are 0.");

  public static final Option<Double> MISSING_AS =
      option("missing-as", Type.REAL, AS_SOURCE, WITH_TABLE)
          .help("What an empty outcome means, such as 0 for no purchase.");

  public static final Option<String> COUNT =
      option("count", Type.column(Role.COUNT), AS_SOURCE, WITH_TABLE)
          .help("Each row stands for so many units.");

  public static final Option<String> TRIALS =
      option("trials", Type.column(Role.TRIALS), AS_SOURCE, WITH_TABLE)
          .help("Each row stands for so many units, and its outcome is how many converted.");

  public static final Option<String> PER =
      option("per", Type.column(Role.DENOMINATOR), AS_SOURCE, WITH_TABLE)
          .help(
              "The result is the outcomes' sum over this column's, such as clicks per view. Each"
                  + " row, or each {unit}, is one unit.");
  public static final Option<String> UNIT =
      option("unit", Type.column(Role.UNIT), AS_SOURCE, WITH_TABLE)
          .repeatable()
          .help(
              "Rows with one value there are one unit, such as a user. Several columns can name a"
                  + " unit together.");

  public static final Option<PerUnit> PER_UNIT =
      option("per-unit", Type.oneOf(PerUnit.values()), AS_SOURCE, WITH_TABLE)
          .help("How a unit's rows become its outcome. Default: mean, and with {per} sum.");

  public static final Option<String> SHEET =
      option("sheet", Type.NAME, AS_SOURCE, WITH_TABLE).help("The sheet of an .xlsx workbook.");

  public static final Option<Boolean> DROP_MISSING =
      option("drop-missing", Type.FLAG, AS_SOURCE, WITH_TABLE)
          .or(false)
          .help("Drop and count the rows with a missing or non-numeric value.");

  public static final Option<Decimal> DECIMAL =
      option("decimal", Type.oneOf(Decimal.values()), AS_SOURCE, WITH_TABLE)
          .help("The decimal mark, where the numbers leave it in doubt.");

  public static final Option<String> COVARIATE =
      option("covariate", Type.column(Role.COVARIATE), AS_SOURCE, WITH_LOG)
          .repeatable()
          .help(
              "A column of numbers, known before the assignment: for ols, ridge and a formula's x1,"
                  + " x2, ... Up to 8.");

  public static final Option<String> GROUP =
      option("group", Type.column(Role.GROUP), AS_SOURCE, WITH_LOG)
          .repeatable()
          .help(
              "A column of 0 or 1, or of categories with a group for each: for the groups' results,"
                  + " mgate and a formula's g1, g2, ... Up to 8, and in analyze 100.");

  public static final Option<String> KEEP =
      option("keep", Type.column(Role.KEPT), NEVER, Set.of(IMPUTE))
          .repeatable()
          .help("Carry a column into the output, such as a covariate or an id.");

  public static final Option<Boolean> COMPLETE_ROWS =
      option("complete-rows", Type.FLAG, NEVER, Set.of(IMPUTE))
          .or(false)
          .help("Keep only the rows with no empty cell in any column.");

  public static final Option<String> POPULATION =
      option("population", Type.SPEC, IF_SET, WITH_UNITS)
          .help(
              "A generated population instead; see {populations()}. Default: your formula, or"
                  + " microfinance-like, which is synthetic.");

  public static final Option<Long> POPULATION_SEED =
      option("population-seed", Type.SEED, ALWAYS, WITH_UNITS)
          .or(0L)
          .help("Fixes a generated or resampled population.");

  public static final Option<Boolean> NORMALIZE =
      option("normalize", Type.FLAG, ALWAYS, SCALING)
          .or(false)
          .help("Map the file's outcomes to [0, 1]. That shifts them too, which matters under ht.");

  public static final Option<Boolean> RESCALE =
      option("rescale", Type.FLAG, IF_SET, SCALING)
          .or(false)
          .help("Divide them by the larger arm's root mean square. That changes no ratio.");

  public static final Option<Boolean> RESAMPLE =
      option("resample", Type.FLAG, ALWAYS, WITH_UNITS)
          .or(false)
          .help("Draw the file's rows with replacement, so that T may exceed its length.");

  public static final Option<Long> SWAP_FIRST =
      option("swap-first", Type.WHOLE, ALWAYS, PLAYING)
          .or(0L)
          .help("Exchange the two outcomes of the first N units.");

  public static final Option<Boolean> FRESH =
      option("fresh", Type.FLAG, IF_SET, PLAYING)
          .or(false)
          .help(
              "Draw new units for every replication, and estimate the population's true effect. A"
                  + " file must be resampled.");

  public static final Option<Boolean> REDRAW =
      option("redraw", Type.FLAG, IF_SET, PLAYING)
          .or(false)
          .help(
              "Draw new units for every 16 replications. That needs more of them than fresh units"
                  + " do.");

  private DataOptions() {}

  private static <T> Option<T> option(
      String name, Type<T> type, Option.Echo echo, Set<Command> commands) {
    return new Option<>(ALL, name, type, echo, commands);
  }
}
