package org.clipogd.internal.population;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * What a population's first units show together with their covariates and groups.
 *
 * @param unexplained the outcomes' spread about their least-squares fits on the covariates
 * @param largestNorm the greatest 1 + ‖x‖²
 */
public record FeatureMoments(CentralMoments unexplained, double largestNorm, List<Group> groups)
    implements Serializable {
  static final int BEFORE_GROUPS = 4;
  static final int OF_A_GROUP = 3;

  /**
   * Sums over one group's units.
   *
   * @param square1 of y(1)²
   * @param square0 of y(0)²
   */
  public record Group(double units, double square1, double square0) implements Serializable {}

  /** Reads what {@link #values} gave, or nothing for a population that has only outcomes. */
  static FeatureMoments of(CentralMoments spread, double[] values) {
    if (values.length == 0) {
      return new FeatureMoments(spread.centred(), 1, List.of());
    }
    List<Group> groups = new ArrayList<>();
    for (int at = BEFORE_GROUPS; at < values.length; at += OF_A_GROUP) {
      groups.add(new Group(values[at], values[at + 1], values[at + 2]));
    }
    return new FeatureMoments(
        new CentralMoments(0, 0, values[0], values[1], values[2]), values[3], List.copyOf(groups));
  }

  DoubleStream values() {
    return DoubleStream.concat(
        DoubleStream.of(
            unexplained.variance1(),
            unexplained.variance0(),
            unexplained.covariance(),
            largestNorm),
        groups.stream()
            .flatMapToDouble(group -> DoubleStream.of(group.units, group.square1, group.square0)));
  }
}
