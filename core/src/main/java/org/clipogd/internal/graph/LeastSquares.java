package org.clipogd.internal.graph;

import java.util.Arrays;

/**
 * Least squares from the variables' sums of products, by Gauss–Jordan elimination (Goodnight, "A
 * Tutorial on the SWEEP Operator", 1979). Predictors enter in their order, and one that the earlier
 * ones explain stays out. So no variable's scale matters, and a redundant one changes nothing.
 *
 * <p>It has no branch, so each lane can have a fit of its own. On constants it gives constants.
 */
public final class LeastSquares {
  /** A predictor is explained if this share is left of the terms that cancelled. */
  private static final double REDUNDANT = 1e-11;

  /** Rounding alone can leave this share of a response. */
  private static final double ROUNDING = 5e-13;

  /** A predictor's row holds its coefficients, and any other row what is unexplained. */
  private final Value[][] swept;

  private final Value[] squares;
  private Value rank;

  private LeastSquares(Value[][] products) {
    swept = products;
    squares = new Value[products.length];
    Arrays.setAll(squares, variable -> products[variable][variable]);
    rank = squares[0].graph().constant(0);
  }

  /**
   * Fits each later variable on the first {@code predictors}.
   *
   * @param products a symmetric matrix, which is overwritten
   */
  public static LeastSquares of(Value[][] products, int predictors) {
    LeastSquares fit = new LeastSquares(products);
    for (int predictor = 0; predictor < predictors; predictor++) {
      fit.enter(predictor);
    }
    return fit;
  }

  private Value isExplained(int predictor) {
    Value size = squares[predictor].sqrt();
    for (int earlier = 0; earlier < predictor; earlier++) {
      size = size.plus(coefficient(earlier, predictor).abs().times(squares[earlier].sqrt()));
    }
    return swept[predictor][predictor].isAtMost(size.times(REDUNDANT).times(size));
  }

  private void enter(int predictor) {
    Value staysOut = isExplained(predictor);
    Value[] own = swept[predictor];
    for (int later = predictor + 1; later < swept.length; later++) {
      own[later] = staysOut.select(0, own[later].over(own[predictor]));
      for (int row = 0; row < swept.length; row++) {
        if (row != predictor) {
          swept[row][later] = swept[row][later].minus(swept[row][predictor].times(own[later]));
        }
      }
    }
    rank = rank.plus(staysOut.select(0, 1));
  }

  /** How many predictors entered. */
  public Value rank() {
    return rank;
  }

  /** A predictor's coefficient in a response's fit. It is 0 for one that stayed out. */
  public Value coefficient(int predictor, int response) {
    return swept[predictor][response];
  }

  /** The product of two responses' residuals. It is 0 if either is fitted exactly. */
  public Value unexplained(int response, int other) {
    return isExact(response).select(0, isExact(other).select(0, swept[response][other]));
  }

  private Value isExact(int response) {
    return swept[response][response].isAtMost(squares[response].times(ROUNDING));
  }
}
