package org.clipogd.internal.design;

import java.util.List;

/** A rule that its statement holds whole, so that all of it runs on the lanes. */
record StatedRule(
    String design, Statement statement, List<Double> numbers, int delay, Traits traits)
    implements Rule {
  @Override
  public double[] arguments() {
    return numbers.stream().mapToDouble(Double::doubleValue).toArray();
  }

  @Override
  public Coin start(long replication) {
    return new InterpretedCoin(this, replication);
  }
}
