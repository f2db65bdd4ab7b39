package org.clipogd.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.clipogd.Message;
import org.clipogd.Next;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.design.PolicyRule;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.design.RuleState;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;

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
   * One that only balances its arms has no use for an outcome, and must count a pending row's arm.
   */
  private final boolean needsOutcomes;

  private long pending;

  /**
   * Before the first row.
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
    if (!Analyzer.isPossible(p, treated ? 1 : 0, false)) {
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
  public void addAll(LogColumns log) {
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

  /** What it plays. */
  public Rule rule() {
    return rule;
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
