package org.clipogd.internal.design;

import java.util.List;
import org.clipogd.internal.estimator.AccumulatorLayout;

/** A rule that its statement holds whole, so that all of it runs on the lanes. */
record GraphRule(
    String design,
    Statement statement,
    List<Double> numbers,
    int delay,
    RuleTraits traits,
    AccumulatorLayout accumulatorLayout)
    implements Rule {
  GraphRule(
      String design, Statement statement, List<Double> numbers, int delay, RuleTraits traits) {
    this(design, statement, numbers, delay, traits, AccumulatorLayout.DEFAULT);
  }

  @Override
  public Rule under(AccumulatorLayout other) {
    return new GraphRule(design, statement, numbers, delay, traits, other);
  }

  @Override
  public double[] arguments() {
    return accumulatorLayout.arguments(numbers);
  }

  @Override
  public RuleState start(long replication) {
    return new InterpretedState(this, Round.live(statement, accumulatorLayout), replication);
  }

  @Override
  public RuleState follow() {
    return new InterpretedState(this, Round.logged(this), 0);
  }
}
