package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * An estimator of one log, written out again from its formula, with every residual in hand.
 *
 * @param spread1 Â(1)
 */
record Textbook(double estimate, double variance, double spread1, double spread0) {
  /** Of covariates in general position, by column. */
  static Textbook of(String estimator, double[] p, boolean[] z, double[] y, List<double[]> x) {
    double[] w = new double[p.length];
    Arrays.setAll(w, t -> estimator.equals("means") ? 1 : 1 / (z[t] ? p[t] : 1 - p[t]));
    return estimator.equals("stabilized")
        ? stabilized(p, w, z, y)
        : regression(w, z, y, estimator.equals("ols") ? x : List.of());
  }

  private static double sum(int count, IntToDoubleFunction term) {
    return IntStream.range(0, count).mapToDouble(term).sum();
  }

  private record Fit(IntToDoubleFunction at, double variance, double spread) {}

  private static Textbook regression(double[] w, boolean[] z, double[] y, List<double[]> x) {
    int units = y.length;
    int[] treated = IntStream.range(0, units).filter(t -> z[t]).toArray();
    int[] control = IntStream.range(0, units).filter(t -> !z[t]).toArray();
    if (treated.length == 0 || control.length == 0) {
      Fit only = fit(IntStream.range(0, units).toArray(), w, y, x);
      return new Textbook(0, only.variance, z[0] ? only.spread : 0, z[0] ? 0 : only.spread);
    }
    Fit fit1 = fit(treated, w, y, x);
    Fit fit0 = fit(control, w, y, x);
    IntToDoubleFunction d = t -> fit1.at.applyAsDouble(t) - fit0.at.applyAsDouble(t);
    double estimate = sum(units, d) / units;
    double scatter = sum(units, t -> Math.pow(d.applyAsDouble(t) - estimate, 2)) / units / units;
    return new Textbook(
        estimate, fit1.variance + fit0.variance + scatter, fit1.spread, fit0.spread);
  }

  /** By QR, on as many covariates as the arm has units for. */
  private static Fit fit(int[] arm, double[] w, double[] y, List<double[]> x) {
    int n = arm.length;
    int rank = Math.min(n, 1 + x.size());
    DMatrixRMaj design = new DMatrixRMaj(n, rank);
    DMatrixRMaj response = new DMatrixRMaj(n, 1);
    for (int i = 0; i < n; i++) {
      double root = Math.sqrt(w[arm[i]]);
      response.set(i, root * y[arm[i]]);
      for (int j = 0; j < rank; j++) {
        design.set(i, j, root * (j == 0 ? 1 : x.get(j - 1)[arm[i]]));
      }
    }
    DMatrixRMaj beta = new DMatrixRMaj(rank, 1);
    assertThat(CommonOps_DDRM.solve(design, response, beta)).isTrue();
    IntToDoubleFunction at = t -> sum(rank, j -> beta.get(j) * (j == 0 ? 1 : x.get(j - 1)[t]));
    if (n == rank) {
      return new Fit(at, 0, 0);
    }
    IntToDoubleFunction e = i -> y[arm[i]] - at.applyAsDouble(arm[i]);
    double total = sum(n, i -> w[arm[i]]);
    // 1 + d′S⁻¹d is u′(X′WX/Σw)⁻¹u, for the means u of (1, x) over all units.
    DMatrixRMaj means = new DMatrixRMaj(rank, 1);
    IntStream.range(0, rank)
        .forEach(
            j -> means.set(j, j == 0 ? 1 : Arrays.stream(x.get(j - 1)).average().orElseThrow()));
    DMatrixRMaj solved = new DMatrixRMaj(rank, 1);
    assertThat(CommonOps_DDRM.solve(CommonOps_DDRM.multTransA(design, design, null), means, solved))
        .isTrue();
    double inflation = total * CommonOps_DDRM.dot(means, solved);
    return new Fit(
        at,
        inflation
            * n
            / (n - rank)
            * sum(n, i -> Math.pow(w[arm[i]] * e.applyAsDouble(i) / total, 2)),
        sum(n, i -> w[arm[i]] * Math.pow(e.applyAsDouble(i), 2)) / total);
  }

  private static Textbook stabilized(double[] p, double[] w, boolean[] z, double[] y) {
    int units = y.length;
    double[] errors = new double[units];
    double[] terms = new double[units];
    for (int t = 0; t < units; t++) {
      double m1 = prediction(t, true, w, z, y);
      double m0 = prediction(t, false, w, z, y);
      errors[t] = y[t] - (z[t] ? m1 : m0);
      terms[t] = m1 - m0 + (z[t] ? w[t] : -w[t]) * errors[t];
    }
    IntToDoubleFunction h = t -> Math.sqrt(p[t] * (1 - p[t]));
    double estimate = sum(units, t -> h.applyAsDouble(t) * terms[t]) / sum(units, h);
    double[] squares = Arrays.stream(errors).map(e -> e * e).toArray();
    return new Textbook(
        estimate,
        sum(units, t -> Math.pow(h.applyAsDouble(t) * (terms[t] - estimate), 2))
            / Math.pow(sum(units, h), 2),
        weightedMean(units, true, w, z, squares).orElse(0),
        weightedMean(units, false, w, z, squares).orElse(0));
  }

  private static double prediction(int round, boolean arm, double[] w, boolean[] z, double[] y) {
    return weightedMean(round, arm, w, z, y).orElse(weightedMean(round, !arm, w, z, y).orElse(0));
  }

  private static OptionalDouble weightedMean(
      int rounds, boolean arm, double[] w, boolean[] z, double[] values) {
    double total = sum(rounds, t -> z[t] == arm ? w[t] : 0);
    return total == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(sum(rounds, t -> z[t] == arm ? w[t] * values[t] : 0) / total);
  }
}
