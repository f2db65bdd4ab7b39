package org.clipogd.internal.math;

/**
 * Least squares from the variables' sums of products, by Gauss–Jordan elimination (Goodnight, "A
 * Tutorial on the SWEEP Operator", 1979). Predictors enter in their order, and one that the earlier
 * ones explain stays out. So no variable's scale matters, and a redundant one changes nothing.
 *
 * <p>EJML's pivoted QR would serve, but it can stop at a small pivot while large ones remain.
 */
public final class LeastSquares {
  /** A predictor is explained if this share is left of the terms that cancelled. */
  private static final double REDUNDANT = 1e-11;

  /** Rounding alone can leave this share of a response. */
  private static final double ROUNDING = 5e-13;

  /** An entered predictor's row holds its coefficients, and any other row what is unexplained. */
  private final double[][] swept;

  private final double[] squares;
  private final boolean[] hasEntered;
  private int rank;

  private LeastSquares(double[][] products) {
    swept = products;
    squares = new double[products.length];
    hasEntered = new boolean[products.length];
    for (int variable = 0; variable < products.length; variable++) {
      squares[variable] = products[variable][variable];
    }
  }

  /**
   * Fits each later variable on the first {@code predictors}.
   *
   * @param products a symmetric matrix, which is overwritten
   */
  public static LeastSquares of(double[][] products, int predictors) {
    LeastSquares fit = new LeastSquares(products);
    for (int predictor = 0; predictor < predictors; predictor++) {
      if (!fit.isExplained(predictor)) {
        fit.enter(predictor);
      }
    }
    return fit;
  }

  private boolean isExplained(int predictor) {
    double size = Math.sqrt(squares[predictor]);
    for (int earlier = 0; earlier < predictor; earlier++) {
      size += Math.abs(coefficient(earlier, predictor)) * Math.sqrt(squares[earlier]);
    }
    return swept[predictor][predictor] <= REDUNDANT * size * size;
  }

  private void enter(int predictor) {
    double[] own = swept[predictor];
    for (int later = predictor + 1; later < swept.length; later++) {
      own[later] /= own[predictor];
      for (int row = 0; row < swept.length; row++) {
        if (row != predictor) {
          swept[row][later] -= swept[row][predictor] * own[later];
        }
      }
    }
    hasEntered[predictor] = true;
    rank++;
  }

  /** How many predictors entered. */
  public int rank() {
    return rank;
  }

  /** A predictor's coefficient in a response's fit. It is 0 for one that stayed out. */
  public double coefficient(int predictor, int response) {
    return hasEntered[predictor] ? swept[predictor][response] : 0;
  }

  /** The product of two responses' residuals. It is 0 if either is fitted exactly. */
  public double unexplained(int response, int other) {
    return isExact(response) || isExact(other) ? 0 : swept[response][other];
  }

  private boolean isExact(int response) {
    return swept[response][response] <= ROUNDING * squares[response];
  }
}
