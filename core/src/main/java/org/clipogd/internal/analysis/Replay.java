package org.clipogd.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import org.clipogd.Message;
import org.clipogd.Next;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.design.PolicyRule;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.design.RuleState;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.jspecify.annotations.Nullable;

/**
 * Plays a design through a log, a row at a time, for the probability that comes next. Not
 * thread-safe.
 */
public final class Replay {
  private final DesignSpec design;
  private final Rule rule;
  private final long horizon;
  private final RuleState state;
  private final LogCounts counts = new LogCounts();

  /**
   * A design that only balances its arms has no use for an outcome, and must count a pending row's
   * arm.
   */
  private final boolean needsOutcomes;

  private long pending;

  /**
   * Starts a replay before the first row.
   *
   * @param design on the log's features
   * @param horizon the experiment's planned units, if they were given
   */
  public Replay(DesignSpec design, OptionalLong horizon) {
    this.design = design;
    this.horizon = Limits.check("rounds", horizon.orElse(Limits.ROUNDS), 1, Limits.ROUNDS);
    rule = design.rule(this.horizon, Double.NaN);
    if (horizon.isEmpty() && needsHorizon()) {
      throw Reason.MISSING_OPTION.refusal(
          "%s depends on how many units the experiment is to have. Give that as {rounds=T}.",
          design.text());
    }
    state = rule.follow();
    needsOutcomes = rule.learnsFromOutcomes() || rule instanceof PolicyRule;
  }

  /**
   * Plays a design through a whole log.
   *
   * @param asked the estimator that the design aims at, if the caller named one
   * @param unit the next unit's features by their names
   * @param earlier the warnings about the log
   */
  public static Next next(
      DesignSpec design,
      @Nullable EstimatorSpec asked,
      OptionalLong horizon,
      LogColumns log,
      Map<String, Double> unit,
      List<Message> earlier) {
    DesignSpec played =
        design
            .under(Objects.requireNonNullElse(asked, EstimatorSpec.DEFAULT))
            .on(log.allFeatures());
    Replay replay = new Replay(played, horizon);
    double[] features = replay.features(unit);
    replay.addAll(log);
    Next next = replay.next(features);
    List<Message> warnings = new ArrayList<>(earlier);
    if (asked == null
        && played.under(EstimatorSpec.HAJEK).draft(replay.horizon).aimsAtEstimator()) {
      warnings.add(
          Text.warning(
              "estimator_not_named",
              "%s aims at the variance of an estimator, and takes ht unless told. plan and analyze"
                  + " take hajek: give {estimator} the one that you planned for.",
              design.text()));
    }
    warnings.addAll(next.messages());
    return Next.of(next.round(), next.probability(), next.pending(), warnings);
  }

  private double[] features(Map<String, Double> unit) {
    List<String> names = design.features().names();
    for (String name : unit.keySet()) {
      if (!names.contains(name)) {
        throw Reason.UNKNOWN_NAME.refusal(
            "{for=%s} is none of the log's covariates and groups, which are: %s. Give it as"
                + " COL=VALUE, for a {covariate} or a {group}.",
            Text.quote(name), names.isEmpty() ? "none" : Text.quoteAll(names));
      }
    }
    for (String name : names) {
      if (rule.readsUnit() && !unit.containsKey(name)) {
        throw Reason.MISSING_OPTION.refusal(
            "This design sets a probability for each unit, from what is known of it. Add {for=%s}.",
            Text.quote(name.contains("=") ? name : name + "=VALUE"));
      }
    }
    double[] features = names.stream().mapToDouble(name -> unit.getOrDefault(name, 0.0)).toArray();
    design.features().check(features);
    return features;
  }

  /** Whether its rule differs at a short horizon. */
  private boolean needsHorizon() {
    long usual = 100;
    return !design.canPlay(usual) || !rule.equals(design.rule(usual, Double.NaN));
  }

  /** Takes in the next row. A pending outcome is NaN. */
  public void add(double[] features, double p, boolean treated, double y) {
    long row = counts.rounds();
    if (row + 1 >= horizon) {
      throw Reason.INVALID_DATA.refusal(
          "The log has all the %,d units of {rounds}, so none is left to assign. Analyze it, or"
              + " give the number that was planned.",
          horizon);
    }
    if (!Limits.isPossible(p, treated ? 1 : 0, false)) {
      throw Reason.INVALID_DATA.refusal(
          "%s is %s. A probability must lie strictly between 0 and 1, or make that row's arm"
              + " certain.",
          Text.element("p", row), p);
    }
    boolean isPending = Double.isNaN(y);
    if (!isPending && !Limits.isOutcome(y)) {
      throw Limits.badOutcome(Text.element("y", row), y);
    }
    if (isPending && !rule.traits().flipsEveryRound()) {
      throw Reason.INVALID_DATA.refusal(
          "%s needs each outcome before the next unit, and some are pending. Wait for them, or use"
              + " a design such as hu-zhang.",
          design.text());
    }
    pending += isPending ? 1 : 0;
    counts.add(p, treated, y, 1);
    state.follow(row + 1, features, p, treated, isPending && !needsOutcomes ? 0 : y);
  }

  /** Takes in every row of a log. */
  private void addAll(LogColumns log) {
    if (log.counts() != null) {
      throw Reason.INVALID_DATA.refusal(
          "A design learns from the units in their order, and counts have none. Give a row for each"
              + " unit.");
    }
    if (log.rows() == 0) {
      return;
    }
    double[] p = Analyzer.probabilities(log);
    double[][] columns = log.featureColumns().toArray(double[][]::new);
    double[] unit = new double[columns.length];
    for (int row = 0; row < p.length; row++) {
      for (int column = 0; column < unit.length; column++) {
        unit[column] = columns[column][row];
      }
      add(unit, p[row], log.z()[row] == 1, log.y()[row]);
    }
  }

  /** The answer for a unit with these features. */
  public Next next(double[] features) {
    long round = counts.rounds() + 1;
    double p = state.probability(round, features);
    List<Message> warnings = new ArrayList<>(design.warnings());
    warnings.addAll(LogDiagnostics.ofAssignments(counts));
    if (state.chance(p) != p) {
      warnings.add(
          Text.warning(
              "urn_start",
              "%s draws its first units from an urn. Log this probability, but treat with a chance"
                  + " of %s.",
              design.text(),
              Numbers.rounded(state.chance(p), 6)));
    }
    return Next.of(round, p, pending, warnings);
  }
}
