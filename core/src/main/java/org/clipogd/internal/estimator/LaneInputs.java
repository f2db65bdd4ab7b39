package org.clipogd.internal.estimator;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.clipogd.internal.graph.Bindings;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.graph.Variable;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.population.LaneUnit;

/**
 * Makes a round's {@link Inputs} in each lane, where every replication has units of its own. For
 * those that depend on earlier units it is the twin of {@link RunningInputs}, with the same bits.
 */
public final class LaneInputs {
  private LaneInputs() {}

  /**
   * Defines every input but the round's number in a unit's graph.
   *
   * @param newSlot makes a slot of memory that starts at 0
   */
  public static void define(
      LaneUnit unit,
      Value largestNorm,
      AccumulatorLayout accumulatorLayout,
      Bindings given,
      Supplier<Variable> newSlot) {
    Graph graph = largestNorm.graph();
    Features features = accumulatorLayout.features();
    graph.defineInput(Inputs.Y1, unit.y1());
    graph.defineInput(Inputs.Y0, unit.y0());
    for (int column = 0; column < features.size(); column++) {
      graph.defineInput(Inputs.feature(features, column), unit.features().get(column));
    }
    graph.defineInput(Inputs.LARGEST_NORM, largestNorm);
    for (int group = 0; group < features.groups().size(); group++) {
      Variable members = newSlot.get();
      members.add(graph.input(Inputs.group(group)));
      graph.defineInput(Inputs.members(group), members.get());
    }
    OptionalDouble penalty = accumulatorLayout.estimator().penaltyOfGains();
    if (penalty.isPresent()) {
      List<Value> x = new ArrayList<>(List.of(graph.constant(1)));
      x.addAll(unit.features().subList(0, features.covariates().size()));
      Value ridge = given.argument(penalty.getAsDouble()).times(largestNorm);
      Value[] gains = solve(penalizedGram(x, ridge, newSlot), x);
      for (int i = 0; i < gains.length; i++) {
        graph.defineInput(Inputs.gain(i), gains[i]);
      }
    }
  }

  /** The lower triangle of XᵀX + λ·I over the earlier rounds. It then takes in this round's x. */
  private static Value[][] penalizedGram(List<Value> x, Value ridge, Supplier<Variable> newSlot) {
    Value[][] matrix = new Value[x.size()][x.size()];
    for (int i = 0; i < x.size(); i++) {
      for (int j = 0; j <= i; j++) {
        Variable sum = newSlot.get();
        matrix[i][j] = i == j ? sum.get().plus(ridge) : sum.get();
        sum.add(x.get(i).times(x.get(j)));
      }
    }
    return matrix;
  }

  /** Solves by Cholesky's method, and leaves the factor in the matrix's lower triangle. */
  private static Value[] solve(Value[][] matrix, List<Value> right) {
    int size = right.size();
    for (int column = 0; column < size; column++) {
      for (int row = column; row < size; row++) {
        Value rest = matrix[row][column];
        for (int k = 0; k < column; k++) {
          rest = rest.minus(matrix[column][k].times(matrix[row][k]));
        }
        matrix[row][column] =
            row == column ? rest.sqrt() : rest.times(matrix[column][column].inverse());
      }
    }
    Value[] solution = right.toArray(Value[]::new);
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < i; k++) {
        solution[i] = solution[i].minus(matrix[i][k].times(solution[k]));
      }
      solution[i] = solution[i].over(matrix[i][i]);
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int k = i + 1; k < size; k++) {
        solution[i] = solution[i].minus(matrix[k][i].times(solution[k]));
      }
      solution[i] = solution[i].over(matrix[i][i]);
    }
    return solution;
  }
}
