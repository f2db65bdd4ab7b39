package org.clipogd.internal.estimator;

/** What the {@link Accounts} of one replication hold after some rounds. Immutable. */
public final class Totals {
  private final double[] sums;
  private final double[] memory;

  /** Keeps the arrays themselves. */
  public Totals(double[] sums, double[] memory) {
    this.sums = sums;
    this.memory = memory;
  }

  /** One of the sums that every estimator has. */
  public double sum(Sum sum) {
    return sums[sum.slot()];
  }

  double ownSum(int index) {
    return sums[Sum.COUNT + index];
  }

  double lastSum() {
    return sums[sums.length - 1];
  }

  double memory(int index) {
    return memory[index];
  }
}
