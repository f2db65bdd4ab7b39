package org.clipogd.internal.design;

import java.util.List;
import org.clipogd.internal.estimator.Accounting;

/** A rule that its statement holds whole, so that all of it runs on the lanes. */
record StatedRule(
    String design,
    Statement statement,
    List<Double> numbers,
    int delay,
    RuleTraits traits,
    Accounting accounting)
    implements Rule {
  StatedRule(
      String design, Statement statement, List<Double> numbers, int delay, RuleTraits traits) {
    this(design, statement, numbers, delay, traits, Accounting.DEFAULT);
  }

  @Override
  public Rule under(Accounting other) {
    return new StatedRule(design, statement, numbers, delay, traits, other);
  }

  @Override
  public double[] arguments() {
    return accounting.arguments(numbers);
  }

  @Override
  public RuleState start(long replication) {
    return new InterpretedState(this, Round.live(statement, accounting), replication);
  }

  @Override
  public RuleState follow() {
    return new InterpretedState(this, Round.logged(this), 0);
  }
}
