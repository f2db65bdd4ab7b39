package org.clipogd.internal.population;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.LeastSquares;
import org.clipogd.internal.graph.Value;

/**
 * The rows of a finished experiment, to make a {@link Pilot} of. They are not copied.
 *
 * @param units how many each row stands for
 * @param columns those of the features, in their order
 * @param treated the rows that show y(1)
 * @param control the rows that show y(0), which may be the same
 */
@SuppressWarnings("ArrayRecordComponent") // It is only passed along, and never compared.
public record PilotRows(
    double[] y,
    double[] units,
    Features features,
    List<double[]> columns,
    Arm treated,
    Arm control) {
  /**
   * The rows that show one outcome.
   *
   * @param weights by row: its units over their chance of this arm
   */
  public record Arm(int[] rows, double[] weights) {}

  int size() {
    return y.length;
  }

  /** A row's groups, as bits. */
  int groupsOf(int row) {
    int bits = 0;
    for (int group = 0; group < features.groups().size(); group++) {
      bits |= (int) columns.get(features.covariates().size() + group)[row] << group;
    }
    return bits;
  }

  /** Every row's prediction from an arm's weighted least-squares fit, up to a constant. */
  double[] predictions(Arm arm) {
    int covariates = features.covariates().size();
    List<double[]> centred =
        Stream.concat(columns.stream().limit(covariates), Stream.of(y))
            .map(column -> centred(column, arm))
            .toList();
    Graph numbers = new Graph();
    Value[][] products = new Value[covariates + 1][covariates + 1];
    for (int a = 0; a <= covariates; a++) {
      for (int b = 0; b <= a; b++) {
        double[] first = centred.get(a);
        double[] second = centred.get(b);
        products[a][b] =
            products[b][a] = numbers.constant(sum(arm, row -> first[row] * second[row]));
      }
    }
    LeastSquares fit = LeastSquares.of(products, covariates);
    double[] predictions = new double[size()];
    for (int covariate = 0; covariate < covariates; covariate++) {
      double slope = fit.coefficient(covariate, covariates).number();
      for (int row = 0; row < size(); row++) {
        predictions[row] += slope * centred.get(covariate)[row];
      }
    }
    return predictions;
  }

  /**
   * Centres by way of one of the arm's values, so that a column which is constant there becomes
   * exactly 0.
   */
  private static double[] centred(double[] column, Arm arm) {
    double origin = column[arm.rows[0]];
    double mean = sum(arm, row -> column[row] - origin) / sum(arm, row -> 1);
    return Arrays.stream(column).map(value -> value - origin - mean).toArray();
  }

  private static double sum(Arm arm, IntToDoubleFunction value) {
    double sum = 0;
    for (int row : arm.rows) {
      sum += arm.weights[row] * value.applyAsDouble(row);
    }
    return sum;
  }
}
