package org.clipogd.internal.population;

import java.util.Iterator;
import java.util.List;
import org.clipogd.internal.graph.LeastSquares;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.graph.Variable;

/**
 * The sums of a {@link MomentSums} that involve covariates and groups. A covariate has its sum, and
 * its products with both outcomes and with every covariate up to itself, all about the first unit.
 * Then a group has its units, and both outcomes' squares.
 */
final class FeatureSums {

  private FeatureSums() {}

  /** Where a covariate's sums begin; past the last, where the groups' do. */
  private static int start(int covariate) {
    return 3 * covariate + covariate * (covariate + 1) / 2;
  }

  static int count(Features features) {
    return count(features.covariates().size(), features.groups().size());
  }

  static int count(int covariates, int groups) {
    return start(covariates) + FeatureMoments.OF_A_GROUP * groups;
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
      at += FeatureMoments.OF_A_GROUP;
    }
  }

  /**
   * The twin of {@link #write} for one unit in a graph.
   *
   * @param shifted its outcomes and covariates, each less the first unit's
   */
  static void enter(
      LaneUnit unit, List<Value> shifted, List<Value> groups, Iterator<Variable> sums) {
    for (int a = 2; a < shifted.size(); a++) {
      sums.next().add(shifted.get(a));
      for (int b = 0; b <= a; b++) {
        sums.next().addProduct(shifted.get(a), shifted.get(b));
      }
    }
    for (Value member : groups) {
      sums.next().add(member);
      sums.next().addProduct(member, unit.y1().squared());
      sums.next().addProduct(member, unit.y0().squared());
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

  /** Returns the sums that belong to groups. */
  static List<Value> ofGroups(Features features, List<Value> sums) {
    return sums.subList(start(features.covariates().size()), sums.size());
  }

  /**
   * The two variances and the covariance of the outcomes about their fits.
   *
   * @param shifted the outcomes' moments, with the first unit's outcomes taken off their means
   */
  static List<Value> unexplained(Features features, List<Value> sums, LaneMoments shifted) {
    // The variables are the covariates, y(1) and y(0).
    int y1 = features.covariates().size();
    int y0 = y1 + 1;
    List<Value> means = sums.stream().map(sum -> sum.over(shifted.rounds())).toList();
    Value[][] covariances = new Value[y0 + 1][y0 + 1];
    for (int a = 0; a < y1; a++) {
      int at = start(a);
      for (int b = 0; b <= a; b++) {
        covariances[a][b] =
            covariances[b][a] =
                LaneMoments.difference(
                    means.get(at + 3 + b), means.get(at).times(means.get(start(b))));
      }
      for (int arm = 0; arm < 2; arm++) {
        covariances[y1 + arm][a] =
            covariances[a][y1 + arm] =
                means
                    .get(at + 1 + arm)
                    .minus(means.get(at).times(shifted.get(LaneMoments.MEAN1 + arm)));
      }
    }
    covariances[y1][y1] = shifted.get(LaneMoments.VARIANCE1);
    covariances[y0][y0] = shifted.get(LaneMoments.VARIANCE0);
    covariances[y1][y0] = covariances[y0][y1] = shifted.get(LaneMoments.COVARIANCE);
    LeastSquares fit = LeastSquares.of(covariances, y1);
    Value explainsNothing = fit.rank().isEqual(0);
    return List.of(
        explainsNothing.select(shifted.get(LaneMoments.VARIANCE1), fit.unexplained(y1, y1)),
        explainsNothing.select(shifted.get(LaneMoments.VARIANCE0), fit.unexplained(y0, y0)),
        explainsNothing.select(shifted.get(LaneMoments.COVARIANCE), fit.unexplained(y1, y0)));
  }
}
