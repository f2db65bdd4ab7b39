package org.clipogd.internal.estimator;

import org.clipogd.internal.math.LeastSquares;

/** Reads the {@link ArmSums} of one experiment as two least-squares fits. */
final class ArmFits {
  private final ArmSums sums;
  private final Totals totals;
  private final double rounds;
  private final boolean hasEqualWeights;

  /** The mean products of (1, x) over all units. */
  private final double[][] pooled;

  ArmFits(ArmSums sums, Totals totals, long rounds, boolean hasFixedProbability) {
    this.sums = sums;
    this.totals = totals;
    this.rounds = (double) rounds;
    hasEqualWeights = hasFixedProbability || !sums.isWeighted();
    pooled = sums.pooled().means(totals, this.rounds);
  }

  /**
   * One arm's fit.
   *
   * @param origin the arm's first outcome
   * @param shift its mean, less that
   * @param residual the coefficients of v in Y less its fit
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record ArmFit(Contrast.Arm arm, double origin, double shift, double[] residual) {}

  Contrast contrast() {
    double treatedUnits = totals.ownSum(sums.treatedUnits());
    ArmFit treated = fit(ArmSums.TREATED, treatedUnits);
    ArmFit control = fit(ArmSums.CONTROL, rounds - treatedUnits);
    return new Contrast(
        treated.arm,
        control.arm,
        (treated.origin - control.origin) + (treated.shift - control.shift),
        treatedUnits == 0 || treatedUnits == rounds
            ? 0
            : heterogeneity(treated.residual, control.residual),
        hasEqualWeights);
  }

  /** With residuals e, the mean's variance is n/f·Σ (w·e)²/(Σ w)². */
  private ArmFit fit(int arm, double units) {
    int y = sums.outcome();
    double[] residual = new double[y + 1];
    if (units == 0) {
      return new ArmFit(new Contrast.Arm(0, 0, Double.NaN, 0, 0), Double.NaN, 0, residual);
    }
    double weight = sums.isWeighted() ? sums.weighted(arm).first(totals) : units;
    LeastSquares fit = LeastSquares.of(sums.weighted(arm).means(totals, weight), y);
    double shift = 0;
    for (int i = 0; i < y; i++) {
      residual[i] = -fit.coefficient(i, y);
      shift += fit.coefficient(i, y) * (i == 0 ? 1 : pooledMean(i, arm));
    }
    residual[y] = 1;

    double freedom = units - fit.rank();
    double spread = freedom < 1 ? 0 : fit.unexplained(y, y);
    double variance = 0;
    if (spread != 0) {
      variance =
          hasEqualWeights
              ? spread / freedom
              : units
                  / freedom
                  * sums.squared(arm).sumOfSquares(totals, residual)
                  / weight
                  / weight;
    }
    double origin = totals.memory(sums.origin(arm, y));
    return new ArmFit(
        new Contrast.Arm(units, freedom, origin + shift, spread, variance),
        origin,
        shift,
        residual);
  }

  /** A covariate's mean over all units, less its first value in an arm. */
  private double pooledMean(int variable, int arm) {
    return (totals.memory(sums.pooledOrigin(variable)) - totals.memory(sums.origin(arm, variable)))
        + pooled[variable][0];
  }

  /** Σ (d_t − τ̂)²/T², where d_t is the difference of the fits at unit t. */
  private double heterogeneity(double[] treated, double[] control) {
    double variance = 0;
    for (int i = 1; i < pooled.length; i++) {
      for (int j = 1; j < pooled.length; j++) {
        double covariance = pooled[i][j] - pooled[i][0] * pooled[j][0];
        variance += (treated[i] - control[i]) * covariance * (treated[j] - control[j]);
      }
    }
    return Math.max(0, variance) / rounds;
  }
}
