package org.clipogd.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.clipogd.internal.estimator.NamedEstimator;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.reducer.Confidence;
import org.jspecify.annotations.Nullable;

/** Analyzes the columns of a finished experiment: all its units, and each group's. */
public final class Analyzer {
  private final LogColumns units;
  private final double[] p;

  private Analyzer(LogColumns units, boolean needsPositivity) {
    this.units = units;
    double[] given = units.p();
    p = given == null ? treatedShare(units) : given;
    for (int row = 0; row < p.length; row++) {
      if (!isPossible(p[row], units.z()[row], needsPositivity)) {
        throw BadInput.of(
            "p[%d] is %s. A probability must lie strictly between 0 and 1%s.",
            units.sourceRow().applyAsInt(row),
            p[row],
            needsPositivity ? "" : ", or make that row's arm certain");
      }
    }
  }

  /**
   * Analyzes units that a {@link Grain} gave.
   *
   * @param asked as {@link Log} takes it
   * @param warnings what came up as the columns were made
   */
  public static LogAnalysis analyze(
      LogColumns units, @Nullable NamedEstimator asked, double level, List<String> warnings) {
    Confidence confidence = Confidence.of(level);
    if (asked != null && asked.statement().needsOrder() && units.counts() != null) {
      throw BadInput.of(
          "%s needs the units in the order of assignment, and counts have none. Leave --estimator"
              + " out: hajek and ols need no order.",
          asked.name());
    }
    Analyzer analyzer = new Analyzer(units, needsPositivity(asked));
    Log log = analyzer.log(asked, row -> true);
    LogReview.checkOrder(log);
    LogAnalysis whole = LogAnalysis.of(log, confidence);

    List<String> all = new ArrayList<>(warnings);
    all.addAll(whole.warnings());
    Map<String, LogAnalysis> groups = analyzer.groups(log, confidence);
    all.addAll(analyzer.warningsOf(groups));
    return whole.with(groups, all);
  }

  /** The log of all these units, for the estimator that they get where none is asked for. */
  static Log log(LogColumns units) {
    return new Analyzer(units, true).log(null, row -> true);
  }

  /** Whether a log's probabilities must lie strictly between 0 and 1, where this was asked for. */
  public static boolean needsPositivity(@Nullable NamedEstimator asked) {
    return asked == null || asked.statement().needsPositivity();
  }

  /** Whether an experiment could have given this arm with this probability of treatment. */
  public static boolean isPossible(double p, double z, boolean needsPositivity) {
    return (p > 0 && p < 1) || (!needsPositivity && p == z);
  }

  private static double[] treatedShare(LogColumns units) {
    double share =
        (double) units.units(row -> units.z()[row] == 1) / (double) units.units(row -> true);
    if (share == 0 || share == 1) {
      throw BadInput.of(
          "--p observed needs both arms, and the log has no %s unit. Check the column of arms.",
          share == 1 ? "control" : "treated");
    }
    double[] p = new double[units.rows()];
    Arrays.fill(p, share);
    return p;
  }

  private Log log(@Nullable NamedEstimator asked, IntPredicate isMember) {
    Log log = new Log(asked, units.features(), units.units(isMember));
    double[][] covariates = units.covariates().values().toArray(double[][]::new);
    double[] unit = new double[covariates.length];
    for (int row = 0; row < p.length; row++) {
      if (isMember.test(row)) {
        for (int column = 0; column < unit.length; column++) {
          unit[column] = covariates[column][row];
        }
        log.add(unit, p[row], units.z()[row] == 1, units.y()[row], units.count(row));
      }
    }
    return log;
  }

  private Map<String, LogAnalysis> groups(Log whole, Confidence confidence) {
    Map<String, LogAnalysis> groups = new LinkedHashMap<>();
    units
        .groups()
        .forEach(
            (name, members) -> {
              if (!members.isEmpty()) {
                groups.put(
                    name,
                    LogAnalysis.ofGroup(
                        log(whole.chosen, members::get), whole.counts.isBinary(), confidence));
              }
            });
    return groups;
  }

  /** Each is said once, of all the groups that it holds for. */
  private List<String> warningsOf(Map<String, LogAnalysis> groups) {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (String name : units.groups().keySet()) {
      LogAnalysis group = groups.get(name);
      for (String warning :
          group == null ? List.of("There are no units. Check the column.") : group.warnings()) {
        names.computeIfAbsent(warning, key -> new ArrayList<>()).add(BadInput.quote(name));
      }
    }
    return names.entrySet().stream()
        .map(
            each ->
                (each.getValue().size() == 1 ? "In the group " : "In the groups ")
                    + String.join(", ", each.getValue())
                    + ": "
                    + each.getKey())
        .toList();
  }
}
