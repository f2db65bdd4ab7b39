package org.clipogd.internal.estimator;

import java.util.List;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.graph.Variable;

/** The sums and the memory of an estimator, while a round is being stated. */
public final class Accumulators {
  private final List<Variable> sums;
  private final List<Variable> memory;

  /** Accumulators of as many slots as the estimator asks for. */
  public Accumulators(List<Variable> sums, List<Variable> memory) {
    this.sums = List.copyOf(sums);
    this.memory = List.copyOf(memory);
  }

  /** Returns one of the sums that every estimator has. */
  public Variable sum(Sum sum) {
    return sums.get(sum.slot());
  }

  Variable ownSum(int index) {
    return sums.get(Sum.COUNT + index);
  }

  Variable lastSum() {
    return sums.get(sums.size() - 1);
  }

  Variable memory(int index) {
    return memory.get(index);
  }

  /**
   * Enters the term and the cost of {@link Aipw} for any predictions, and returns the played arm's
   * error.
   */
  Value enterPredicted(AssignedRound flip, Value m1, Value m0) {
    Value e1 = flip.y1().minus(m1);
    Value e0 = flip.y0().minus(m0);
    Value mixed = e0.minus(e1).fma(flip.p(), e1);
    sum(Sum.COST).addProduct(mixed.squared().negated(), flip.inverse());
    enterTerm(predictedTerm(flip, m1, m0));
    return flip.treated().select(e1, e0);
  }

  /** Enters the played arm's squared error, and returns the term of {@link Aipw}. */
  Value predictedTerm(AssignedRound flip, Value m1, Value m0) {
    Value e1 = flip.y1().minus(m1);
    Value e0 = flip.y0().minus(m0);
    Value weighted = flip.weighted(flip.treated().select(e1, e0));
    Value term = m1.minus(m0).plus(weighted);
    enterSquare(flip, weighted, e1, e0);
    return term;
  }

  void enterTerm(Value term) {
    sum(Sum.TERMS).add(term);
    sum(Sum.SQUARED_TERMS).addProduct(term, term);
  }

  /** Enters e·{@code weighted} in the sum of the arm that was played. */
  void enterSquare(AssignedRound flip, Value weighted, Value e1, Value e0) {
    sum(Sum.TREATED).addProduct(weighted, flip.treated().select(e1, 0));
    sum(Sum.CONTROL).addProduct(weighted, flip.treated().select(0, e0));
  }
}
