package org.clipogd;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;
import org.clipogd.internal.analysis.Analyzer;
import org.clipogd.internal.analysis.ExperimentLog;
import org.clipogd.internal.analysis.Replay;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.design.Replication;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.math.Streams;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.population.Features;
import org.jspecify.annotations.Nullable;

/**
 * A live experiment, run by the same statement of its design that the simulator is checked against.
 *
 * <pre>{@code
 * Experiment experiment = Experiment.start(Design.of("clip-ogd"), 1000, new SecureRandom());
 * while (!experiment.isFinished()) {
 *   Assignment assignment = experiment.assign();
 *   experiment.observe(outcomeOf(assignment.treated()));
 * }
 * Interval interval = experiment.analyze(0.95).effectInterval();
 * }</pre>
 *
 * <p>A call that is refused changes nothing. An experiment is not thread-safe.
 */
public final class Experiment {
  private final DesignSpec spec;
  private final @Nullable EstimatorSpec asked;
  private final long rounds;
  private final long replication;
  private final LongSupplier randomBits;

  /**
   * The state for units with the first unit's features. Until there is a unit, it has no features.
   */
  private Course course;

  private @Nullable Assignment open;
  private double[] openFeatures = {};

  private record Course(Features features, Replication played, ExperimentLog log) {}

  private Experiment(
      Design design,
      @Nullable EstimatorSpec asked,
      long rounds,
      long replication,
      LongSupplier randomBits) {
    this.rounds = Limits.check("rounds", rounds, 1, Limits.ROUNDS);
    this.asked = asked;
    this.spec =
        Objects.requireNonNull(design, "design")
            .spec
            .under(Objects.requireNonNullElse(asked, EstimatorSpec.DEFAULT));
    this.replication = Limits.check("replication", replication, 0, Limits.REPLICATIONS - 1);
    this.randomBits = randomBits;
    course = course(spec);
  }

  private Course course(DesignSpec fitted) {
    return new Course(
        fitted.features(),
        new Replication(fitted.rule(rounds, Double.NaN), replication, randomBits),
        new ExperimentLog(asked, fitted.features(), rounds));
  }

  /**
   * Starts an experiment of {@code rounds} units that draws one long from {@code random} for each.
   */
  public static Experiment start(Design design, long rounds, RandomGenerator random) {
    return new Experiment(design, null, rounds, 0, bits(random));
  }

  /**
   * Starts such an experiment under an estimator, which the design aims at and the analysis uses.
   */
  public static Experiment start(
      Design design, Estimator estimator, long rounds, RandomGenerator random) {
    return new Experiment(design, named(estimator), rounds, 0, bits(random));
  }

  /**
   * Starts an experiment with the coin flips of one simulated replication. Given the same outcomes,
   * it has that replication's history.
   *
   * @param replication counted from 0
   */
  public static Experiment start(Design design, long rounds, long seed, long replication) {
    return new Experiment(design, null, rounds, replication, bits(seed, replication));
  }

  /** Starts an experiment with the coin flips of one simulated replication, under an estimator. */
  public static Experiment start(
      Design design, Estimator estimator, long rounds, long seed, long replication) {
    return new Experiment(design, named(estimator), rounds, replication, bits(seed, replication));
  }

  /**
   * Returns the probability that a design asks for after a log, which is its only state: no
   * experiment need stay in memory. Each row's logged probability takes the place of the design's
   * own.
   *
   * @param estimator the one that the design aims at
   * @param rounds the units that are planned
   * @param p each row's probability of treatment, in the order of assignment
   * @param y NaN where an outcome has yet to arrive. Such a row counts as a round, and teaches
   *     nothing.
   */
  public static Next next(
      Design design, Estimator estimator, long rounds, double[] p, boolean[] z, double[] y) {
    int units = Objects.requireNonNull(z, "z").length + 1;
    return next(
        design,
        estimator,
        rounds,
        p,
        z,
        y,
        Collections.nCopies(units, new double[0]),
        Collections.nCopies(units, new boolean[0]));
  }

  /**
   * Returns that probability for units of which something is known. Both lists have what {@link
   * #assign(double[], boolean[])} takes for each row, and last for the next unit.
   */
  public static Next next(
      Design design,
      Estimator estimator,
      long rounds,
      double[] p,
      boolean[] z,
      double[] y,
      List<double[]> covariates,
      List<boolean[]> groups) {
    int rows = Objects.requireNonNull(z, "z").length;
    Limits.checkLength("p", Objects.requireNonNull(p, "p").length, rows);
    Limits.checkLength("y", Objects.requireNonNull(y, "y").length, rows);
    if (covariates.size() != rows + 1 || groups.size() != rows + 1) {
      throw Reason.INVALID_DATA.refusal(
          "covariates and groups must each have %,d units: the rows, and the next.", rows + 1);
    }
    Features features = Features.numbered(covariates.get(0).length, groups.get(0).length);
    Replay replay =
        new Replay(
            Objects.requireNonNull(design, "design").spec.under(named(estimator)).on(features),
            OptionalLong.of(rounds));
    for (int row = 0; row < rows; row++) {
      replay.add(unit(features, covariates.get(row), groups.get(row)), p[row], z[row], y[row]);
    }
    return replay.next(unit(features, covariates.get(rows), groups.get(rows)));
  }

  /**
   * Lays out a unit's features as a row. The unit must have every feature that the first one had.
   */
  private static double[] unit(Features known, double[] covariates, boolean[] groups) {
    if (covariates.length != known.covariates().size() || groups.length != known.groups().size()) {
      throw Reason.INVALID_DATA.refusal(
          "This unit has %d covariates and %d groups, and the first had %d and %d. Give every unit"
              + " the same.",
          covariates.length, groups.length, known.covariates().size(), known.groups().size());
    }
    double[] features = Arrays.copyOf(covariates, covariates.length + groups.length);
    System.arraycopy(Doubles.of(groups), 0, features, covariates.length, groups.length);
    known.check(features);
    return features;
  }

  private static EstimatorSpec named(Estimator estimator) {
    return Objects.requireNonNull(estimator, "estimator").named;
  }

  private static LongSupplier bits(RandomGenerator random) {
    return Objects.requireNonNull(random, "random")::nextLong;
  }

  private static LongSupplier bits(long seed, long replication) {
    return Streams.ofReplication(seed, replication)::nextLong;
  }

  /**
   * Assigns the next unit.
   *
   * @throws IllegalStateException if the last unit's outcome is still due, or the horizon is
   *     reached
   */
  public Assignment assign() {
    return assign(new double[0], new boolean[0]);
  }

  /**
   * Assigns the next unit, of which something is known. Every unit must have as many covariates and
   * groups as the first.
   *
   * @param covariates up to eight numbers
   * @param groups for each of up to eight groups, whether the unit is in it
   * @throws IllegalStateException as {@link #assign()} does
   * @throws IllegalArgumentException if a covariate is NaN or above 1e50 in magnitude, or the
   *     design reads one that is not given
   */
  public Assignment assign(double[] covariates, boolean[] groups) {
    if (open != null) {
      throw new IllegalStateException(
          "Round " + open.round() + " has no outcome yet. Call observe before the next assign.");
    }
    if (isFinished()) {
      throw new IllegalStateException("All " + rounds + " rounds are played. Call analyze.");
    }
    Course next =
        courseFor(
            Objects.requireNonNull(covariates, "covariates").length,
            Objects.requireNonNull(groups, "groups").length);
    double[] features = unit(next.features(), covariates, groups);
    Assignment assignment = next.played().assign(features);
    course = next;
    openFeatures = features;
    open = assignment;
    return assignment;
  }

  private Course courseFor(int covariates, int groups) {
    if (course.log().rounds() > 0) {
      return course;
    }
    DesignSpec fitted = spec.on(Features.numbered(covariates, groups));
    return fitted.features().equals(course.features()) ? course : course(fitted);
  }

  /**
   * Reports the outcome of the unit that was assigned last.
   *
   * @throws IllegalStateException if no unit is waiting for one
   * @throws IllegalArgumentException if it is NaN or above 1e50 in magnitude
   */
  public void observe(double outcome) {
    Assignment assignment = open;
    if (assignment == null) {
      throw new IllegalStateException("No unit is waiting for an outcome. Call assign first.");
    }

    course.played().observe(outcome);
    course
        .log()
        .add(openFeatures, assignment.treatmentProbability(), assignment.treated(), outcome, 1);
    open = null;
  }

  /** Returns whether every round has its outcome. */
  public boolean isFinished() {
    return course.log().rounds() == rounds;
  }

  /**
   * Returns the result, with intervals at a level such as 0.95.
   *
   * @throws IllegalStateException before the end: the intervals hold at the planned horizon only
   */
  public Analysis analyze(double confidence) {
    if (!isFinished()) {
      throw new IllegalStateException(
          "Only "
              + course.log().rounds()
              + " of "
              + rounds
              + " rounds are played. Analyze at the end.");
    }
    return Analyzer.analyze(course.log(), confidence);
  }
}
