package org.clipogd.internal.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clipogd.internal.compiler.Sequence;
import org.clipogd.internal.estimator.Accumulators;
import org.clipogd.internal.estimator.AssignedRound;
import org.clipogd.internal.estimator.EstimatorStatement;
import org.clipogd.internal.estimator.Inputs;
import org.clipogd.internal.estimator.RoundInputs;
import org.clipogd.internal.estimator.RunningInputs;
import org.clipogd.internal.estimator.Sum;
import org.clipogd.internal.estimator.Totals;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Interpreter;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.graph.Variable;
import org.clipogd.internal.math.CompensatedSums;
import org.clipogd.internal.population.Features;
import org.jspecify.annotations.Nullable;

/** An estimator's statement, played over the rows of one log. Not thread-safe. */
final class RunningTotals {
  /** Emitted code adds plainly within this many rows. Across them, sums are compensated. */
  private static final int BLOCK = 256;

  /** Emitted code takes about as long to warm as this many rows take to interpret. */
  private static final int INTERPRETED = 128 * BLOCK;

  // After the inputs of any round.
  private static final int PROBABILITY = Inputs.COUNT;
  private static final int ARM = PROBABILITY + 1;
  private static final int COUNT = ARM + 1;

  /** After the estimator's memory come the terms' mean and their squared deviations. */
  private static final int OF_TERMS = 2;

  /** A control with this "probability" has no weight, and so stands for a unit of a third arm. */
  static final double WEIGHTLESS = -1e300;

  private final RoundInputs inputs;

  /** How many of the first slots are sums. */
  private final int sums;

  private final Program program;
  private final Interpreter interpreter;
  private final CompensatedSums folded;
  private final double[] state;
  private @Nullable Sequence emitted;
  private long rows;

  /** The totals of no rounds. */
  RunningTotals(EstimatorStatement estimator, Features features) {
    sums = Sum.COUNT + estimator.ownSums();
    List<Double> memory = estimator.firstMemory();

    state = new double[sums + memory.size() + OF_TERMS];
    for (int slot = 0; slot < memory.size(); slot++) {
      state[sums + slot] = memory.get(slot);
    }
    folded = new CompensatedSums(sums);
    program = program(estimator, sums, state.length);
    interpreter = new Interpreter(program, new double[0]);
    inputs =
        new RoundInputs(
            features,
            estimator.penaltyOfGains().isPresent() ? new RunningInputs(features, estimator) : null,
            COUNT + 1);
  }

  /**
   * Builds the program that adds one row to the estimator's sums, times the units that the row
   * stands for.
   */
  private static Program program(EstimatorStatement estimator, int sums, int slots) {
    Graph graph = new Graph();
    Value zero = graph.constant(0);
    List<Variable> all =
        IntStream.range(0, slots)
            .mapToObj(slot -> new Variable(slot < sums ? zero : graph.state(slot)))
            .toList();
    int ofTerms = slots - OF_TERMS;
    Value t = graph.input(Inputs.T);
    Value y = graph.input(Inputs.Y1);
    Value count = graph.input(COUNT);
    estimator.enter(
        new AssignedRound(
            t,
            graph.input(PROBABILITY),
            graph.input(ARM).isEqual(1),
            y,
            y,
            AssignedRound.Division.BY_ARM,
            false),
        new Accumulators(all.subList(0, sums), all.subList(sums, ofTerms)));
    if (estimator.hasCost()) {
      // Welford's update, which no offset can cancel.
      Variable mean = all.get(ofTerms);
      Value term = all.get(Sum.TERMS.slot()).get();
      Value deviation = term.minus(mean.get()).times(count);
      mean.add(deviation.over(t));
      all.get(ofTerms + 1).addProduct(deviation, term.minus(mean.get()));
    }

    Map<Integer, Value> updates = new HashMap<>();
    for (int slot = 0; slot < slots; slot++) {
      Value value = all.get(slot).get();
      if (estimator.needsOrder() && slot >= sums && slot < ofTerms) {
        // A third arm's unit shows no outcome to learn from.
        value = graph.input(PROBABILITY).isLess(0).select(graph.state(slot), value);
      }
      if (value != zero) {
        updates.put(slot, slot < sums ? value.fma(count, graph.state(slot)) : value);
      }
    }
    // A log shows one outcome of each unit, so the cost is unknown.
    return graph.program(
        updates, slot -> slot >= ofTerms || (slot < sums && slot != Sum.COST.slot()), List.of());
  }

  /** Enters {@code count} equal rounds, of which the last is round {@code t}. */
  void add(long t, double[] features, double p, boolean treated, double y, long count) {
    inputs.open(t, features)[PROBABILITY] = p;
    double[] row = inputs.close(y);
    row[ARM] = treated ? 1 : 0;
    row[COUNT] = (double) count;
    if (rows == INTERPRETED) {
      emitted = new Sequence(program, sums, state.length, BLOCK);
    }
    if (emitted == null) {
      interpreter.advance(row, state);
    } else {
      emitted.add(row);
    }
    rows++;
    if (emitted == null || rows % BLOCK == 0) {
      fold();
    }
  }

  private void fold() {
    catchUp();
    for (int sum = 0; sum < sums; sum++) {
      folded.add(sum, state[sum]);
      state[sum] = 0;
    }
  }

  private void catchUp() {
    if (emitted != null) {
      emitted.advance(state);
    }
  }

  /** The sum of the terms' squared deviations from their mean, if the estimator has a cost. */
  double termSquares() {
    catchUp();
    return state[state.length - 1];
  }

  /** The greatest ‖x‖² so far, if the estimator reads gains. */
  double largestNorm() {
    return inputs.get(Inputs.LARGEST_NORM);
  }

  /**
   * The totals so far, as constants. The probability is NaN if it was not the same in all rounds.
   */
  Totals totals(long rounds, long roundsInArms, double fixedProbability) {
    catchUp();
    Graph numbers = new Graph();
    return new Totals(
        IntStream.range(0, sums)
            .mapToObj(sum -> numbers.constant(folded.plus(sum, state[sum])))
            .toList(),
        numbers.constants(Arrays.copyOfRange(state, sums, state.length - OF_TERMS)),
        numbers.constant((double) rounds),
        numbers.constant((double) roundsInArms),
        Double.isNaN(fixedProbability) ? null : numbers.constant(fixedProbability));
  }
}
