package org.clipogd.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clipogd.Analysis;
import org.clipogd.Message;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.stopping.Boundary;
import org.jspecify.annotations.Nullable;

/** Analyzes the columns of a finished experiment: all its units, and each group's. */
public final class Analyzer {
  private final LogColumns units;
  private final double[] p;

  private final @Nullable InterimAnalysis interim;

  private Analyzer(LogColumns units, boolean needsPositivity, @Nullable InterimAnalysis interim) {
    this.units = units;
    this.interim = interim;
    p = probabilities(units);
    for (int row = 0; row < p.length; row++) {
      if (units.isInArms(row) && !Limits.isPossible(p[row], units.z()[row], needsPositivity)) {
        throw Reason.INVALID_DATA.refusal(
            "%s is %s. A probability must lie strictly between 0 and 1%s.",
            Text.element("p", units.sourceRow().applyAsInt(row)),
            p[row],
            needsPositivity ? "" : ", or make that row's arm certain");
      }
    }
  }

  /**
   * Analyzes units that a {@link Granularity} gave.
   *
   * @param asked as {@link ExperimentLog} takes it
   * @param interim null for a finished experiment. Only a look takes pending outcomes.
   * @param warnings what came up as the columns were made
   */
  public static Analysis analyze(
      LogColumns entered,
      @Nullable EstimatorSpec asked,
      HypothesisTest test,
      @Nullable InterimAnalysis interim,
      List<Message> warnings) {
    // An estimator that has no weights has no use for the units of third arms.
    LogColumns units = (needsPositivity(asked) ? entered : entered.inArms()).known();
    long known = units.units(units::isInArms);
    if (known == 0) {
      throw Reason.INVALID_DATA.refusal(
          "Every outcome is pending, so there is nothing to look at yet. Wait for some, or check"
              + " the column of outcomes ({y}).");
    }
    RatioOfSums.check(units);
    if (asked != null) {
      checkSuits(asked, units);
    }
    Analyzer analyzer = new Analyzer(units, needsPositivity(asked), interim);

    Boundary boundary = interim == null ? null : interim.boundary(known, test);
    List<Double> variances = new ArrayList<>();
    // Counts have no order, so they cannot show what an earlier look saw.
    ExperimentLog log =
        analyzer.log(
            asked,
            row -> true,
            boundary == null || units.counts() != null ? List.of() : boundary.rounds(),
            variances::add);
    LogDiagnostics.checkOrder(log);
    LookTest look = interim == null || boundary == null ? null : interim.test(boundary, test);
    EffectEstimate result = EffectEstimate.of(log, log.counts.isBinary(), test, look);
    List<Message> all = new ArrayList<>(warnings);
    all.addAll(LogDiagnostics.of(log, result));
    if (interim != null && boundary != null) {
      interim.warning(boundary, variances, test).ifPresent(all::add);
    }
    Map<String, Analysis> groups = analyzer.groups(log, result);
    all.addAll(analyzer.warningsOf(groups));
    return LogAnalysis.of(
        log,
        result,
        groups,
        all,
        units.rows() == entered.rows() ? 0 : entered.units(entered::isInArms) - known,
        interim == null ? Double.NaN : interim.predictivePower(result, known));
  }

  private static void checkSuits(EstimatorSpec asked, LogColumns units) {
    if (asked.statement().needsOrder() && units.counts() != null) {
      throw Reason.INVALID_DATA.refusal(
          "%s needs the units in the order of assignment, and counts have none. Leave {estimator}"
              + " out: hajek and ols need no order.",
          asked.name());
    }
    if (asked.name().equals("stabilized") && units.units(row -> !units.isInArms(row)) > 0) {
      throw Reason.INVALID_DATA.refusal(
          "stabilized needs both arms' chances in every round, and a log of more arms gives only"
              + " that of the arm taken. Use {estimator=aipw}.");
    }
  }

  /** Analyzes the log of a live experiment that has ended. */
  public static Analysis analyze(ExperimentLog log, double level) {
    EffectEstimate result = EffectEstimate.of(log, level);
    return LogAnalysis.of(log, result, LogDiagnostics.of(log, result));
  }

  /** The log of all these units, for the estimator that they get where none is asked for. */
  static ExperimentLog log(LogColumns units) {
    return new Analyzer(units, true, null).log(null, row -> true);
  }

  /** Whether a log's probabilities must lie strictly between 0 and 1, where this was asked for. */
  private static boolean needsPositivity(@Nullable EstimatorSpec asked) {
    return asked == null || asked.statement().needsPositivity();
  }

  /** Returns each row's probability: the one that was given, or else the treated share. */
  static double[] probabilities(LogColumns units) {
    return Objects.requireNonNullElseGet(units.p(), () -> treatedShare(units));
  }

  private static double[] treatedShare(LogColumns units) {
    double share =
        (double) units.units(row -> units.z()[row] == 1) / (double) units.units(row -> true);
    if (share == 0 || share == 1) {
      throw Reason.INVALID_DATA.refusal(
          "{p=observed} needs both arms, and the log has no %s unit. Check the column of arms.",
          share == 1 ? "control" : "treated");
    }
    double[] p = new double[units.rows()];
    Arrays.fill(p, share);
    return p;
  }

  private ExperimentLog log(@Nullable EstimatorSpec asked, IntPredicate isMember) {
    return log(asked, isMember, List.of(), variance -> {});
  }

  /**
   * Enters some rows, and tells the variance of the sum of their terms after each of some rising
   * rounds.
   */
  private ExperimentLog log(
      @Nullable EstimatorSpec asked,
      IntPredicate isMember,
      List<Long> looks,
      DoubleConsumer variances) {
    PrimitiveIterator.OfLong later =
        LongStream.concat(looks.stream().mapToLong(Long::longValue), LongStream.of(Long.MAX_VALUE))
            .iterator();
    long nextLook = later.nextLong();
    // An estimator that is tuned to the horizon must be the same at every look.
    ExperimentLog log =
        new ExperimentLog(
            asked, units.features(), interim == null ? units.units(isMember) : interim.planned());
    double[][] covariates = units.covariates().values().toArray(double[][]::new);
    double[] unit = new double[covariates.length];
    IntToDoubleFunction outcome = RatioOfSums.outcomes(units, needsPositivity(asked), isMember);
    double firstControlOutcome =
        IntStream.range(0, p.length)
            .filter(row -> units.z()[row] == 0 && isMember.test(row))
            .mapToDouble(outcome)
            .filter(Double::isFinite)
            .findFirst()
            .orElse(0);
    for (int row = 0; row < p.length; row++) {
      if (!isMember.test(row)) {
        continue;
      }
      for (int column = 0; column < unit.length; column++) {
        unit[column] = covariates[column][row];
      }
      if (!units.isInArms(row)) {
        log.addOthers(unit, firstControlOutcome, units.count(row));
        continue;
      }
      double y = outcome.applyAsDouble(row);
      // A group's arm may have no ratio, and then counts as empty.
      if (!Double.isNaN(y)) {
        log.add(unit, p[row], units.z()[row] == 1, y, units.count(row));
      }
      for (; log.rounds() == nextLook; nextLook = later.nextLong()) {
        variances.accept(
            (double) nextLook * (double) nextLook * log.infer(log.chosen).robustVariance());
      }
    }
    return log;
  }

  private Map<String, Analysis> groups(ExperimentLog whole, EffectEstimate overall) {
    boolean isBinary = whole.counts.isBinary();
    Map<String, Analysis> groups = new LinkedHashMap<>();
    for (Map.Entry<String, BitSet> group : units.groups().entrySet()) {
      if (group.getValue().stream().anyMatch(units::isInArms)) {
        ExperimentLog log = log(whole.chosen, group.getValue()::get);
        EffectEstimate result = EffectEstimate.of(log, isBinary, overall.test(), overall.look());
        List<Message> doubts = LogDiagnostics.doubt(log, result, isBinary).stream().toList();
        groups.put(group.getKey(), LogAnalysis.of(log, result, doubts));
      }
    }
    return groups;
  }

  /** Gives each warning once, with all the groups for which it holds. */
  private List<Message> warningsOf(Map<String, Analysis> groups) {
    Map<Message, List<String>> names = new LinkedHashMap<>();
    Message noUnits = Text.warning("empty_group", "There are no units. Check the column.");
    for (String name : units.groups().keySet()) {
      Analysis group = groups.get(name);
      for (Message warning : group == null ? List.of(noUnits) : group.messages()) {
        names.computeIfAbsent(warning, key -> new ArrayList<>()).add(name);
      }
    }
    List<Message> warnings = new ArrayList<>();
    names.forEach(
        (warning, own) ->
            warnings.add(
                Text.of(
                    "In the %s %s: %s",
                    own.size() == 1 ? "group" : "groups", Text.quoteAll(own), warning)));
    return warnings;
  }
}
