package org.clipogd.internal.population;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.jspecify.annotations.Nullable;

/**
 * Potential outcomes and any features, held in memory, as a file or a caller gave them. Immutable.
 */
public final class ListedUnits implements Serializable {
  private final double[] y1;
  private final double[] y0;
  private final Features features;
  private final List<double[]> columns;

  /** Found on demand. Threads that race find the same. */
  private transient @Nullable PopulationMoments moments;

  private ListedUnits(double[] y1, double[] y0, Features features, List<double[]> columns) {
    this.features = features;
    this.columns = List.copyOf(columns);
    this.y1 = y1;
    this.y0 = y0;
  }

  /** Checks and keeps the arrays themselves, which the caller must not change again. */
  public static ListedUnits adopt(double[] y1, double[] y0) {
    if (y1.length != y0.length) {
      throw Reason.INVALID_DATA.refusal(
          "y1 has %,d outcomes and y0 has %,d. Give both for every unit.", y1.length, y0.length);
    }
    Limits.check("the length of y1 and y0", y1.length, 1, Limits.UNITS);
    check("y1", y1);
    check("y0", y0);
    return new ListedUnits(y1, y0, Features.NONE, List.of());
  }

  /**
   * Returns these outcomes with the given features in place of any others. It checks the arrays,
   * and does not copy them.
   */
  public ListedUnits with(Features named, List<double[]> values) {
    named.check(values, size());
    return new ListedUnits(y1, y0, named, values);
  }

  /**
   * Returns the arrays themselves, outcomes first, which any serializer can send. The caller must
   * not change them.
   */
  public double[][] arrays() {
    return Stream.concat(Stream.of(y1, y0), columns.stream()).toArray(double[][]::new);
  }

  /** The list whose {@link #arrays} these are, with no check. */
  public static ListedUnits ofArrays(Features features, double[][] arrays) {
    return new ListedUnits(
        arrays[0], arrays[1], features, List.of(arrays).subList(2, arrays.length));
  }

  /** Returns these units with one more covariate or group. */
  ListedUnits with(String name, double[] values, boolean isGroup) {
    List<String> covariates = new ArrayList<>(features.covariates());
    List<String> groups = new ArrayList<>(features.groups());
    List<double[]> more = new ArrayList<>(columns);
    more.add(isGroup ? columns.size() : covariates.size(), values);
    (isGroup ? groups : covariates).add(name);
    return with(new Features(covariates, groups), more);
  }

  /** What is known of the units beside their outcomes. */
  public Features features() {
    return features;
  }

  /** Returns one of a unit's features. */
  public double feature(int column, int unit) {
    return columns.get(column)[unit];
  }

  private static void check(String field, double[] outcomes) {
    for (int i = 0; i < outcomes.length; i++) {
      if (!Limits.isOutcome(outcomes[i])) {
        throw Limits.badOutcome(Text.element(field, i), outcomes[i]);
      }
    }
  }

  /** The number of units. */
  public int size() {
    return y1.length;
  }

  /** A unit's outcome under treatment. */
  public double y1(int unit) {
    return y1[unit];
  }

  /** A unit's outcome under control. */
  public double y0(int unit) {
    return y0[unit];
  }

  /** Whether every outcome is 0 or 1. */
  public boolean isBinary() {
    return DoubleStream.concat(Arrays.stream(y1), Arrays.stream(y0))
        .allMatch(y -> y == 0 || y == 1);
  }

  /** The moments of the whole list. */
  public PopulationMoments moments() {
    PopulationMoments found = moments;
    if (found == null) {
      found = MomentSums.of(Source.of(this), size());
      moments = found;
    }
    return found;
  }

  ListedUnits withTreatedMoved(double shift) {
    return adopt(Arrays.stream(y1).map(y -> y + shift).toArray(), y0);
  }

  /** The joint span of both arms, which must not be a single point. */
  public OutcomeRange spanToNormalize() {
    return OutcomeRange.toNormalize(y1, y0);
  }
}
