package org.clipogd.internal.reducer;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clipogd.Measure;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.reducer.Quantity.Summary;

/**
 * The quantities that studies and plans tally. Checkpoints hold their names, so those must stay.
 */
public final class Quantities {
  /** The groups over which the regret is jackknifed, and whatever else a sweep compares. */
  public static final int JACKKNIFE_GROUPS = 32;

  /** The groups by which a plan compares its rows, which share their random numbers. */
  public static final int PLAN_GROUPS = 64;

  /** 1 if some probability was 0 or 1. */
  public static final Quantity VIOLATES_POSITIVITY = mean("violates_positivity");

  /** 1 if the variances leave out an arm that had too few units. */
  public static final Quantity OMITS_AN_ARM = mean("omits_an_arm");

  public static final Quantity TREATED_SHARE = new Quantity("treated_share", Summary.SPREAD);

  /** The estimate's variance bound, where the units are fixed. */
  static final Quantity VARIANCE_BOUND = new Quantity("variance_bound", Summary.SPREAD);

  /** A cluster's mean error times its mean squared error. For one replication it is the cube. */
  static final Quantity ERROR_PRODUCT = mean("error_product");

  /** T times the squared distance of the drawn units' effect from their law's. */
  static final Quantity SAMPLING_VARIANCE = mean("sampling_variance");

  /** 1 if a plan's test showed the alternative. */
  public static final Quantity REJECTS = new Quantity("rejects", Summary.SHARE, PLAN_GROUPS);

  /** 1 if the two-sided interval of a plan's test held the effect. */
  public static final Quantity COVERS = new Quantity("covers", Summary.SHARE);

  public static final Quantity ROBUST_VARIANCE =
      new Quantity("robust_variance", Summary.MEAN, PLAN_GROUPS);
  public static final Quantity SQUARED_ROBUST_VARIANCE = mean("squared_robust_variance");

  // How a run that is looked at ends: whether it stopped, its units, its error, and its coverage.
  static final Quantity STOPS = new Quantity("stops", Summary.REPORT);
  static final Quantity ROUNDS_AT_END = new Quantity("rounds_at_end", Summary.REPORT);
  static final Quantity ERROR_AT_END = new Quantity("error_at_end", Summary.REPORT);
  static final Quantity COVERS_AT_END = new Quantity("covers_at_end", Summary.REPORT);

  // Its verdict, and the units that have entered by then.
  static final Quantity HIGHER = new Quantity("higher", Summary.REPORT);
  static final Quantity LOWER = new Quantity("lower", Summary.REPORT);
  static final Quantity FUTILE = new Quantity("futile", Summary.REPORT);
  static final Quantity ENROLLED = new Quantity("enrolled", Summary.REPORT);

  /** Those of a run's end, by the names of their fields. */
  public static final SortedMap<String, Quantity> OF_STOPS =
      Collections.unmodifiableSortedMap(
          new TreeMap<>(
              Map.ofEntries(
                  Map.entry("rejection_rate", STOPS),
                  Map.entry("expected_rounds", ROUNDS_AT_END),
                  Map.entry("stopped_bias", ERROR_AT_END),
                  Map.entry("stopped_coverage", COVERS_AT_END),
                  Map.entry("higher_rate", HIGHER),
                  Map.entry("lower_rate", LOWER),
                  Map.entry("futility_rate", FUTILE),
                  Map.entry("expected_enrolled", ENROLLED))));

  /** The {@link ExactFields} of drawn units, in their order. */
  static final List<Quantity> EXACT_FIELDS =
      Stream.of(
              "s1",
              "s0",
              "correlation",
              "neyman_probability",
              "neyman_normalized_variance",
              "bernoulli_normalized_variance")
          .map(Quantities::mean)
          .toList();

  private static final Map<Measure, Quantity> OF_MEASURES = new EnumMap<>(Measure.class);

  static {
    for (Measure measure : Measure.values()) {
      OF_MEASURES.put(
          measure,
          new Quantity(
              measure.field(),
              summary(measure),
              measure == Measure.NEYMAN_REGRET ? JACKKNIFE_GROUPS : 0));
    }
  }

  private Quantities() {}

  private static Quantity mean(String name) {
    return new Quantity(name, Summary.MEAN);
  }

  /** The ranges show whether one replication carries much of a variance. */
  private static Summary summary(Measure measure) {
    return switch (measure) {
      case MEAN_ESTIMATE, NORMALIZED_VARIANCE, NEYMAN_REGRET -> Summary.RANGE;
      case CHEBYSHEV_COVERAGE, NORMAL_COVERAGE, ROBUST_COVERAGE -> Summary.SHARE;
      case CHEBYSHEV_POWER, NORMAL_POWER, ROBUST_POWER -> Summary.SHARE;
      default -> Summary.SPREAD;
    };
  }

  /** The quantity whose mean is a measure. */
  public static Quantity of(Measure measure) {
    return Objects.requireNonNull(OF_MEASURES.get(measure));
  }

  /** The Neyman regret over the units of one of the population's groups, from 0. */
  public static Quantity groupRegret(int group) {
    return new Quantity("neyman_regret_of_group_" + group, Summary.SPREAD);
  }

  /** Names one of the {@link PopulationMoments#means} of drawn units. They count from 0. */
  static Quantity moment(int place) {
    return mean("moment_" + place);
  }

  /** Names one of a rule's reports just after a round. They count from 0. */
  public static Quantity report(int index, long round) {
    return new Quantity("report_" + index + "_at_" + round, Summary.REPORT);
  }

  /** Names one of a rule's reports at the look where a run ends. */
  static Quantity reportAtEnd(int index) {
    return new Quantity("report_" + index + "_at_end", Summary.REPORT);
  }

  /** 1 if a run stopped for futility at a look, from 0. */
  static Quantity futileAt(int look) {
    return new Quantity("futile_at_look_" + look, Summary.REPORT);
  }

  /** 1 if a run showed the alternative at a look, from 0. */
  static Quantity stopsAt(int look) {
    return new Quantity("stops_at_look_" + look, Summary.REPORT);
  }
}
