package org.clipogd.internal.design;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.clipogd.internal.formula.Evaluation;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.graph.Level;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.graph.Variable;

/**
 * Builds a formula's reports. They are worked out only where a run is read, from the state that the
 * round has left. So a round does no more for them than to store the other values that they read.
 */
final class ReportBuilder {
  private final Formula formula;
  private final Round round;
  private final Map<String, Variable> slots;

  /** Takes its slots at once, since none may follow a queue's. */
  ReportBuilder(Formula formula, Round round, Map<String, Variable> states) {
    this.formula = formula;
    this.round = round;
    this.slots = new HashMap<>(states);
    formula
        .reported()
        .forEach(name -> slots.computeIfAbsent(name, key -> round.state(round.constant(0))));
  }

  /** Hands them to the round, given what each name holds as it ends. */
  void close(Function<String, Value> names) {
    Evaluation left = new Evaluation(round.t().graph());
    for (String name : formula.reported()) {
      Variable slot = Objects.requireNonNull(slots.get(name));
      boolean isState = formula.states().stream().anyMatch(state -> state.name().equals(name));
      Value value = names.apply(name);
      if (!isState && value.level() == Level.LANE) {
        slot.set(value);
      }
      left.bind(name, isState || value.level() == Level.LANE ? slot.slot() : value);
    }
    formula.reports().forEach(report -> round.report(report.value().evaluate(left)));
  }
}
