package org.clipogd.internal.estimator;

import java.util.List;
import org.clipogd.internal.graph.Value;
import org.jspecify.annotations.Nullable;

/**
 * What the {@link Accumulators} hold after some rounds, as values of a graph. They are the lanes of
 * a tile, or the constants of one log.
 *
 * @param fixedProbability the probability of every round, or null if it adapted
 * @param roundsInArms the rounds, less any in which a log's unit took a third arm
 */
public record Totals(
    List<Value> sums,
    List<Value> memory,
    Value rounds,
    Value roundsInArms,
    @Nullable Value fixedProbability) {
  /** The totals of a run that has only the two arms. */
  public Totals(
      List<Value> sums, List<Value> memory, Value rounds, @Nullable Value fixedProbability) {
    this(sums, memory, rounds, rounds, fixedProbability);
  }

  /** Returns one of the sums that every estimator has. */
  public Value sum(Sum sum) {
    return sums.get(sum.slot());
  }

  Value ownSum(int index) {
    return sums.get(Sum.COUNT + index);
  }

  Value lastSum() {
    return sums.get(sums.size() - 1);
  }

  Value memory(int index) {
    return memory.get(index);
  }

  Value constant(double number) {
    return rounds.graph().constant(number);
  }
}
