package org.clipogd.internal.design;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.clipogd.internal.formula.Expression;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.formula.Formula.Equation;
import org.clipogd.internal.formula.Names;
import org.clipogd.internal.formula.Operation;
import org.clipogd.internal.graph.Level;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.graph.Variable;

/**
 * Builds a formula's round.
 *
 * <p>Under a delay, the statements below the flip see today's state but an earlier round's other
 * names. So whatever needs no state is worked out in its own round, and only the result is queued.
 * Checkpoints hold those queues, and so depend on where this class cuts.
 */
final class FormulaTranslator implements Expression.Meaning<FormulaTranslator.Timed> {
  /** A value, and whether it belongs to the later round, in which the outcome is learned from. */
  record Timed(Value value, boolean late) {}

  private final FormulaStatement statement;
  private final Formula formula;
  private final Round round;
  private final Map<String, Timed> names = new LinkedHashMap<>();
  private final Map<String, Variable> states = new LinkedHashMap<>();

  FormulaTranslator(FormulaStatement statement, Round round) {
    this.statement = statement;
    this.formula = statement.formula();
    this.round = round;
  }

  void translate() {
    List<String> arguments = statement.names();
    for (int i = 0; i < arguments.size(); i++) {
      bind(arguments.get(i), round.argument(i));
    }
    round.shared().forEach(this::bind);
    formula.states().forEach(state -> states.put(state.name(), round.state(value(state.name()))));
    states.forEach((name, state) -> bind(name, state.get()));
    ReportBuilder reports = new ReportBuilder(formula, round, states);

    // So t - 1 - delay is the number of outcomes seen, also in a log that awaits some.
    Value delay = value(Names.DELAY);
    bind(Names.DELAY, round.unlearned(delay));
    run(formula.beforeFlip());
    if (statement.batched()) {
      holdThroughBatch();
    }
    bind(Names.DELAY, delay);
    states.forEach((name, state) -> state.set(value(name)));
    Round.Observation seen = round.flip(value(Names.PROBABILITY));
    seen.names().forEach(this::bind);
    // A log's probability may not be the design's own.
    bind(Names.PROBABILITY, seen.flip().p());
    states.forEach((name, state) -> names.put(name, new Timed(state.get(), true)));
    run(formula.afterFlip());

    Value isDue =
        statement.delayed() ? value(Names.DELAY).isLess(round.t()) : round.t().graph().truth(true);
    states.forEach((name, state) -> state.set(isDue.select(late(of(name)), state.get())));
    reports.close(this::value);
  }

  private void run(List<Equation> statements) {
    statements.forEach(each -> names.put(each.name(), each.value().evaluate(this)));
  }

  /** Undoes the statements above the flip, in the rounds that open no batch. */
  private void holdThroughBatch() {
    Value batches = round.t().minus(1).over(value(Names.BATCH));
    Value opens = batches.apply(Op.FLOOR).isEqual(batches);
    // A name that only repeats a state needs no slot of its own.
    Map<Value, Value> held = new HashMap<>();
    states.forEach(
        (name, state) -> {
          Value kept = opens.select(value(name), state.get());
          if (formula.afterFlip().stream().noneMatch(each -> each.name().equals(name))) {
            held.put(value(name), kept);
          }
          bind(name, kept);
        });
    for (String name : formula.beforeFlip().stream().map(Equation::name).distinct().toList()) {
      if (!states.containsKey(name)
          && value(name).level().compareTo(Level.RUN) > 0
          && isReadBelow(name)) {
        bind(name, held.computeIfAbsent(value(name), fresh -> hold(opens, fresh)));
      }
    }
  }

  private boolean isReadBelow(String name) {
    return name.equals(Names.PROBABILITY)
        || formula.reported().contains(name)
        || formula.afterFlip().stream().anyMatch(each -> each.value().reads(name));
  }

  private Value hold(Value opens, Value fresh) {
    Variable slot = round.state(round.constant(0));
    slot.set(opens.select(fresh, slot.get()));
    return slot.get();
  }

  @Override
  public Timed of(double number) {
    return new Timed(round.constant(number), false);
  }

  @Override
  public Timed of(String name) {
    return Objects.requireNonNull(names.get(name), name);
  }

  @Override
  public Timed of(Operation operation, List<Timed> operands) {
    boolean late = operands.stream().anyMatch(Timed::late);
    List<Value> values = operands.stream().map(each -> late ? late(each) : each.value()).toList();
    Value value =
        switch (operation) {
          case CLIP -> round.clip(values.get(0), values.get(1), values.get(2));
          case MAX -> round.max(values.get(0), values.get(1));
          default -> operation.apply(values);
        };
    return new Timed(value, late);
  }

  /** A value as the later round sees it. */
  private Value late(Timed timed) {
    boolean waits =
        statement.delayed() && !timed.late() && timed.value().level().compareTo(Level.RUN) > 0;
    return waits ? round.delayed(timed.value()) : timed.value();
  }

  private Value value(String name) {
    return of(name).value();
  }

  private void bind(String name, Value value) {
    names.put(name, new Timed(value, false));
  }
}
