package org.clipogd.internal.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.clipogd.internal.math.LeastSquares;

/**
 * The sums of a {@link Census} that involve covariates and groups. A covariate has its sum, and its
 * products with both outcomes and with every covariate up to itself, all about the first unit. Then
 * a group has its units, and both outcomes' squares.
 */
final class FeatureSums {
  private static final int OF_A_GROUP = 3;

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

  /** The outcomes' spread about their fits. Variables are the covariates, y(1) and y(0). */
  private static Spread unexplained(double[] means, int covariates, Spread shifts) {
    int y1 = covariates;
    int y0 = y1 + 1;
    double[][] covariances = new double[y0 + 1][y0 + 1];
    for (int a = 0; a < covariates; a++) {
      int at = start(a);
      for (int b = 0; b < covariates; b++) {
        covariances[a][b] = covariance(means, a, b);
      }
      covariances[y1][a] = covariances[a][y1] = means[at + 1] - means[at] * shifts.mean1();
      covariances[y0][a] = covariances[a][y0] = means[at + 2] - means[at] * shifts.mean0();
    }
    covariances[y1][y1] = shifts.variance1();
    covariances[y0][y0] = shifts.variance0();
    covariances[y1][y0] = covariances[y0][y1] = shifts.covariance();
    LeastSquares fit = LeastSquares.of(covariances, covariates);
    return fit.rank() == 0
        ? shifts.centred()
        : new Spread(
            0, 0, fit.unexplained(y1, y1), fit.unexplained(y0, y0), fit.unexplained(y1, y0));
  }

  private static double covariance(double[] means, int a, int b) {
    return Moments.difference(
        means[start(Math.max(a, b)) + 3 + Math.min(a, b)], means[start(a)] * means[start(b)]);
  }
}
