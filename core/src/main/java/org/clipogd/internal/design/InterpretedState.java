package org.clipogd.internal.design;

import org.clipogd.internal.estimator.Inputs;
import org.clipogd.internal.estimator.RoundInputs;
import org.clipogd.internal.graph.Interpreter;
import org.clipogd.internal.graph.Program;

/** A statement played by the interpreter, with the bits that the kernels give. */
final class InterpretedState implements RuleState {
  private final Rule rule;
  private final long replication;
  private final StateLayout layout;
  private final Interpreter assignment;
  private final Interpreter learning;
  private final RoundInputs inputs;
  private final double[] state;

  /** What waits out the delay: by the round modulo the delay, then by queue. */
  private final double[][] waiting;

  InterpretedState(Rule rule, Round round, long replication) {
    layout = round.layout();
    double[] arguments = rule.arguments();
    this.rule = rule;
    this.replication = replication;
    assignment = new Interpreter(round.assignment(), arguments);
    Program program = round.learning();
    learning = new Interpreter(program, arguments);
    inputs =
        new RoundInputs(
            rule.accumulatorLayout().features(),
            rule.accumulatorLayout().runningInputs(program).orElse(null),
            Inputs.COUNT);
    state = round.firstState(arguments);
    waiting = new double[Math.max(1, rule.delay())][layout.queues()];
  }

  @Override
  public double probability(long t, double[] features) {
    assignment.evaluate(inputs.open(t, features), state);
    return Positivity.check(rule.design(), replication, t, assignment.result(0));
  }

  @Override
  public double chance(double p) {
    return assignment.result(1);
  }

  @Override
  public void observe(long t, boolean treated, double y) {
    learn(t, treated, inputs.close(y));
  }

  /** The design's own probability is not checked, since the log need not have followed it. */
  @Override
  public void follow(long t, double[] features, double p, boolean treated, double y) {
    double[] open = inputs.open(t, features);
    state[layout.designMemory() + ReplaySlots.PROBABILITY] = p;
    state[layout.designMemory() + ReplaySlots.IS_PENDING] = Double.isNaN(y) ? 1 : 0;
    learn(t, treated, Double.isNaN(y) ? open : inputs.close(y));
  }

  private void learn(long t, boolean treated, double[] row) {
    double[] due = waiting[(int) (t % waiting.length)];
    int queues = layout.firstQueue();

    state[layout.stream()] = treated ? -1 : 1; // Below every chance, or below none.
    System.arraycopy(due, 0, state, queues, due.length);
    learning.advance(row, state);
    System.arraycopy(state, queues, due, 0, due.length);
  }
}
