package org.clipogd.internal.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clipogd.internal.estimator.Accounts;
import org.clipogd.internal.estimator.EstimatorStatement;
import org.clipogd.internal.estimator.Flip;
import org.clipogd.internal.estimator.Inputs;
import org.clipogd.internal.estimator.Ridge;
import org.clipogd.internal.estimator.RoundInputs;
import org.clipogd.internal.estimator.RunningInputs;
import org.clipogd.internal.estimator.Sum;
import org.clipogd.internal.estimator.Totals;
import org.clipogd.internal.estimator.Variable;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Interpreter;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.math.CompensatedSums;
import org.clipogd.internal.population.Features;

/** An estimator's statement, interpreted over the rounds of one log. Not thread-safe. */
public final class RunningTotals {
  // After the inputs of any round.
  private static final int PROBABILITY = Inputs.COUNT;
  private static final int ARM = PROBABILITY + 1;

  private final RoundInputs inputs;
  private final Interpreter interpreter;
  private final CompensatedSums sums;
  private final int sumCount;
  private final double[] state;

  // Welford's mean and sum of squared deviations of the terms, which no offset can cancel.
  private double meanTerm;
  private double termSquares;

  /** The totals of no rounds. */
  public RunningTotals(EstimatorStatement estimator, Features features) {
    sumCount = Sum.COUNT + estimator.ownSums();
    sums = new CompensatedSums(sumCount);
    List<Double> memory = estimator.firstMemory();
    state = new double[sumCount + memory.size()];
    Arrays.setAll(state, slot -> slot < sumCount ? 0 : memory.get(slot - sumCount));

    Graph graph = new Graph();
    List<Variable> slots =
        IntStream.range(0, state.length).mapToObj(slot -> new Variable(graph.state(slot))).toList();
    Value y = graph.input(Inputs.Y1);
    estimator.enter(
        new Flip(
            graph.input(Inputs.T),
            graph.input(PROBABILITY),
            graph.input(ARM).isEqual(1),
            y,
            y,
            Flip.Division.BY_ARM),
        new Accounts(slots.subList(0, sumCount), slots.subList(sumCount, state.length)));
    Map<Integer, Value> updates = new HashMap<>();
    IntStream.range(0, state.length).forEach(slot -> updates.put(slot, slots.get(slot).get()));
    // A log shows one outcome of each unit, so the cost is unknown.
    Program program =
        graph.program(updates, slot -> slot < sumCount && slot != Sum.COST.slot(), List.of());
    interpreter = new Interpreter(program, new double[0]);
    inputs =
        new RoundInputs(
            features,
            estimator.penaltyOfGains().isPresent() ? new RunningInputs(features, estimator) : null,
            ARM + 1);
  }

  /** Enters round {@code t}. The arm that was played must have had a positive probability. */
  public void add(long t, double[] features, double p, boolean treated, double y) {
    inputs.open(t, features)[PROBABILITY] = p;
    double[] row = inputs.close(y);
    row[ARM] = treated ? 1 : 0;
    interpreter.advance(row, state);
    double term = state[Sum.TERMS.slot()];
    double deviation = term - meanTerm;
    meanTerm += deviation / (double) t;
    termSquares += deviation * (term - meanTerm);
    for (int sum = 0; sum < sumCount; sum++) {
      sums.add(sum, state[sum]);
      state[sum] = 0;
    }
  }

  /** The sum of the terms' squared deviations from their mean. */
  public double termSquares() {
    return termSquares;
  }

  /** The greatest ‖x‖² so far, under {@link Ridge}. */
  public double largestNorm() {
    return inputs.get(Inputs.LARGEST_NORM);
  }

  /** The totals so far. */
  public Totals totals() {
    return new Totals(
        IntStream.range(0, sumCount).mapToDouble(sums::get).toArray(),
        Arrays.copyOfRange(state, sumCount, state.length));
  }
}
