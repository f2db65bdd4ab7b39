package org.clipogd.internal.estimator;

import java.util.List;
import org.clipogd.internal.graph.Value;

/**
 * A stretch of an estimator's own sums: one for each pair of some variables, of which the first is
 * 1. They lie by rows of the lower triangle.
 *
 * @param from the place of the first among the own sums
 */
record ProductSums(int from, int variables) {
  /** The place after the last. */
  int end() {
    return place(variables, 0);
  }

  private int place(int row, int column) {
    return from + row * (row + 1) / 2 + column;
  }

  /** Adds left(i)·right(j) to the sum of each pair with j ≤ i. */
  void enter(Accumulators accumulators, List<Value> left, List<Value> right) {
    accumulators.ownSum(from).addProduct(left.get(0), right.get(0));
    enterAllButFirst(accumulators, left, right);
  }

  /** Enters every product but the first, whose sum would be a count that is known anyway. */
  void enterAllButFirst(Accumulators accumulators, List<Value> left, List<Value> right) {
    for (int i = 1; i < variables; i++) {
      for (int j = 0; j <= i; j++) {
        accumulators.ownSum(place(i, j)).addProduct(left.get(i), right.get(j));
      }
    }
  }

  /** The sum of the first variable with itself. */
  Value first(Totals totals) {
    return totals.ownSum(from);
  }

  /** The symmetric matrix of the sums, each over the first, which is {@code total}. */
  Value[][] means(Totals totals, Value total) {
    Value[][] means = new Value[variables][variables];
    for (int i = 1; i < variables; i++) {
      for (int j = 0; j <= i; j++) {
        means[i][j] = means[j][i] = totals.ownSum(place(i, j)).over(total);
      }
    }
    means[0][0] = totals.constant(1);
    return means;
  }

  /** Σ (c·v)² of the variables v. */
  Value sumOfSquares(Totals totals, List<Value> c) {
    Value sum = totals.constant(0);
    for (int i = 0; i < variables; i++) {
      for (int j = 0; j <= i; j++) {
        Value factor = c.get(i).times(i == j ? 1 : 2).times(c.get(j));
        sum = sum.plus(factor.times(totals.ownSum(place(i, j))));
      }
    }
    return sum.max(0);
  }
}
