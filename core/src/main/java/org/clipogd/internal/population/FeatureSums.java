package org.clipogd.internal.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.qr.QRColPivDecompositionHouseholderColumn_DDRM;
import org.ejml.dense.row.linsol.qr.LinearSolverQrpHouseCol_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The sums of a {@link Census} that involve covariates and groups. A covariate has its sum, and its
 * products with both outcomes and with every covariate up to itself, all about the first unit. Then
 * a group has its units, and both outcomes' squares.
 */
final class FeatureSums {
  private static final int OF_A_GROUP = 3;

  /**
   * A covariate that the others explain but for this share of its variance adds nothing to a fit.
   */
  private static final double COLLINEAR = 1e-10;

  private FeatureSums() {}

  /** Where a covariate's sums begin; past the last, where the groups' do. */
  private static int start(int covariate) {
    return 3 * covariate + covariate * (covariate + 1) / 2;
  }

  static int count(Units first) {
    return start(first.covariates.length) + OF_A_GROUP * first.groups.length;
  }

  /** Writes the sums over the first {@code count} units, from an index on. */
  static void write(Units units, int count, Units first, double[] sums, int from) {
    int at = from;
    for (int a = 0; a < units.covariates.length; a++) {
      double[] x = units.covariates[a];
      double origin = first.covariates[a][0];
      for (int i = 0; i < count; i++) {
        sums[at] += x[i] - origin;
      }
      at++;
      sums[at++] = products(x, origin, units.y1, first.y1[0], count);
      sums[at++] = products(x, origin, units.y0, first.y0[0], count);
      for (int b = 0; b <= a; b++) {
        sums[at++] = products(x, origin, units.covariates[b], first.covariates[b][0], count);
      }
    }
    for (double[] member : units.groups) {
      for (int i = 0; i < count; i++) {
        sums[at] += member[i];
        sums[at + 1] += member[i] * (units.y1[i] * units.y1[i]);
        sums[at + 2] += member[i] * (units.y0[i] * units.y0[i]);
      }
      at += OF_A_GROUP;
    }
  }

  private static double products(
      double[] a, double originA, double[] b, double originB, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += (a[i] - originA) * (b[i] - originB);
    }
    return sum;
  }

  /** The greatest 1 + ‖x‖² among the first {@code count} units. */
  static double largestNorm(Units units, int count) {
    double largest = 1;
    for (int i = 0; i < count && units.covariates.length > 0; i++) {
      double norm = 1;
      for (double[] x : units.covariates) {
        norm += x[i] * x[i];
      }
      largest = Math.max(largest, norm);
    }
    return largest;
  }

  /**
   * Reads the sums over a population's first units.
   *
   * @param shifts the outcomes' means less the first unit's, and their spread
   */
  static FeatureMoments read(
      double[] sums, long rounds, Spread shifts, double largestNorm, Units first) {
    int covariates = first.covariates.length;
    List<FeatureMoments.Group> groups = new ArrayList<>();
    for (int at = start(covariates); at < sums.length; at += OF_A_GROUP) {
      groups.add(new FeatureMoments.Group(sums[at], sums[at + 1], sums[at + 2]));
    }
    double[] means = Arrays.stream(sums).map(sum -> sum / (double) rounds).toArray();
    return new FeatureMoments(
        unexplained(means, covariates, shifts), largestNorm, List.copyOf(groups));
  }

  /**
   * Least squares on the correlations, so that no covariate's scale matters. Pivoting leaves out
   * the collinear.
   */
  private static Spread unexplained(double[] means, int covariates, Spread shifts) {
    int[] varying =
        IntStream.range(0, covariates).filter(a -> covariance(means, a, a) > 0).toArray();
    if (varying.length == 0) {
      return shifts.centred();
    }
    double[] deviations =
        Arrays.stream(varying).mapToDouble(a -> Math.sqrt(covariance(means, a, a))).toArray();
    DMatrixRMaj correlations = new DMatrixRMaj(varying.length, varying.length);
    DMatrixRMaj withOutcomes = new DMatrixRMaj(varying.length, 2);
    for (int i = 0; i < varying.length; i++) {
      int at = start(varying[i]);
      withOutcomes.set(i, 0, (means[at + 1] - means[at] * shifts.mean1()) / deviations[i]);
      withOutcomes.set(i, 1, (means[at + 2] - means[at] * shifts.mean0()) / deviations[i]);
      for (int j = 0; j < varying.length; j++) {
        correlations.set(
            i, j, covariance(means, varying[i], varying[j]) / deviations[i] / deviations[j]);
      }
    }
    LinearSolverDense<DMatrixRMaj> solver =
        new LinearSolverQrpHouseCol_DDRM(
            new QRColPivDecompositionHouseholderColumn_DDRM(COLLINEAR), false);
    DMatrixRMaj slopes = new DMatrixRMaj(varying.length, 2);
    solver.setA(correlations);
    solver.solve(withOutcomes.copy(), slopes);
    double variance1 =
        Math.max(0, Moments.difference(shifts.variance1(), explained(slopes, 0, withOutcomes, 0)));
    double variance0 =
        Math.max(0, Moments.difference(shifts.variance0(), explained(slopes, 1, withOutcomes, 1)));
    double covariance = shifts.covariance() - explained(slopes, 0, withOutcomes, 1);
    return new Spread(
        0, 0, variance1, variance0, variance1 == 0 || variance0 == 0 ? 0 : covariance);
  }

  private static double covariance(double[] means, int a, int b) {
    return Moments.difference(
        means[start(Math.max(a, b)) + 3 + Math.min(a, b)], means[start(a)] * means[start(b)]);
  }

  /** The covariance of one arm's fit with an arm's outcomes. */
  private static double explained(
      DMatrixRMaj slopes, int fitted, DMatrixRMaj withOutcomes, int arm) {
    double sum = 0;
    for (int i = 0; i < slopes.numRows; i++) {
      sum += slopes.get(i, fitted) * withOutcomes.get(i, arm);
    }
    return sum;
  }
}
