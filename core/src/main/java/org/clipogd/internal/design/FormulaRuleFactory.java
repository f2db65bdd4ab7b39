package org.clipogd.internal.design;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import org.clipogd.Message;
import org.clipogd.internal.estimator.AccumulatorLayout;
import org.clipogd.internal.estimator.Inputs;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.formula.FormulaSpec;
import org.clipogd.internal.formula.Names;
import org.clipogd.internal.graph.Interpreter;
import org.clipogd.internal.graph.Level;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.Features;

/** A formula with its batch and delay, waiting for a horizon. Immutable. */
final class FormulaRuleFactory implements RuleFactory {
  /** The most doubles that a replication may hold for a delay. */
  private static final long MOST_WAITING = 1_000_000;

  private final String design;
  private final FormulaStatement statement;
  private final UpdateTiming timing;
  private final RuleTraits traits;
  private final LongFunction<Map<String, Double>> settings;
  private final Program assignment;
  private final boolean isGradientDesign;

  /**
   * The arguments that can reach a probability or a report. The others must not tell two horizons
   * apart.
   */
  private final BitSet needed;

  /**
   * Makes one.
   *
   * @param settings for each horizon, the parameters that do not keep their defaults
   */
  FormulaRuleFactory(
      String design,
      Formula formula,
      UpdateTiming timing,
      RuleTraits traits,
      LongFunction<Map<String, Double>> settings) {
    this.design = design;
    this.statement = new FormulaStatement(formula, timing.batch() > 1, timing.delay() > 0);
    this.timing = timing;
    this.traits = traits;
    this.settings = settings;
    this.isGradientDesign = GradientDesigns.includes(formula);
    if (statement.delayed()) {
      checkReportsWaitForNothing();
    }
    Round round = Round.live(statement, AccumulatorLayout.DEFAULT);
    StateLayout layout = round.layout();
    if ((long) layout.queues() * timing.delay() > MOST_WAITING) {
      throw Reason.PAST_LIMIT.refusal(
          "%s: this delay holds back %,d values for each of %,d rounds, past the limit of %,d in"
              + " all. Use a shorter delay.",
          design, layout.queues(), timing.delay(), MOST_WAITING);
    }
    assignment = round.assignment();
    if (timing.batch() > 1 && Inputs.describeUnit(assignment.reads(Op.INPUT))) {
      throw Reason.INVALID_DESIGN.refusal(
          "%s: its p depends on the unit's own covariates or groups, so a batch cannot share one."
              + " Leave batch out; delay still applies.",
          design);
    }
    Program learning = round.learning();
    needed = learning.reads(Op.ARGUMENT);
    int firstState = statement.names().size() - formula.states().size();
    learning.reads(Op.STATE).stream()
        .filter(slot -> slot >= layout.designMemory())
        .forEach(slot -> needed.set(firstState + slot - layout.designMemory()));
  }

  private void checkReportsWaitForNothing() {
    Formula formula = statement.formula();
    for (Formula.Equation below : formula.afterFlip()) {
      if (formula.reported().contains(below.name()) && !statement.names().contains(below.name())) {
        throw Reason.INVALID_DESIGN.refusal(
            "%s reports %s, which under a delay belongs to an earlier round. Declare it as state.",
            design, Text.quote(below.name()));
      }
    }
  }

  @Override
  public Rule rule(long rounds, double neymanProbability) {
    return rule(rounds, settings.apply(rounds));
  }

  /** The rule with other settings than its own. */
  Rule rule(long rounds, Map<String, Double> given) {
    Map<String, Double> values = firstValues(rounds, given);
    List<String> names = statement.names();
    double[] arguments = new double[names.size()];
    Arrays.setAll(
        arguments, i -> needed.get(i) ? Objects.requireNonNull(values.get(names.get(i))) : 0);
    boolean isFixed =
        assignment.node(assignment.results().get(0)).level().compareTo(Level.RUN) <= 0;
    RuleTraits found =
        traits.with(
            isFixed ? new Interpreter(assignment, arguments).result(0) : Double.NaN,
            isGradientDesign ? GradientDesigns.descent(values, timing) : null);
    return new GraphRule(
        design,
        statement,
        Arrays.stream(arguments).boxed().toList(),
        timing.delay(),
        statement.reports().isEmpty() ? found.withNoOwnWork() : found);
  }

  @Override
  public void check(Features features) {
    features.checkReadBy(design, statement.formula());
  }

  @Override
  public List<Message> warnings(Features features) {
    return statement.formula().warnings();
  }

  @Override
  public Optional<Formula> formula() {
    return Optional.of(statement.formula());
  }

  private Map<String, Double> firstValues(long rounds, Map<String, Double> given) {
    return new FormulaSpec(design, statement.formula(), given)
        .firstValues(
            Map.of(
                Names.HORIZON,
                (double) rounds,
                Names.BATCH,
                (double) timing.batch(),
                Names.DELAY,
                (double) timing.delay()));
  }
}
