package org.clipogd;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;
import org.clipogd.internal.analysis.Log;
import org.clipogd.internal.analysis.LogAnalysis;
import org.clipogd.internal.design.Recipe;
import org.clipogd.internal.design.Trial;
import org.clipogd.internal.estimator.NamedEstimator;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.math.Streams;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.reducer.Confidence;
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
  private final Recipe recipe;
  private final @Nullable NamedEstimator asked;
  private final long rounds;
  private final long replication;
  private final LongSupplier randomBits;

  /** For units like the first, and for units with outcomes alone until there is one. */
  private Course course;

  private @Nullable Assignment open;
  private double[] openFeatures = {};

  private record Course(Features features, Trial trial, Log log) {}

  private Experiment(
      Design design,
      @Nullable NamedEstimator asked,
      long rounds,
      long replication,
      LongSupplier randomBits) {
    this.rounds = Limits.check("rounds", rounds, 1, Limits.ROUNDS);
    this.asked = asked;
    this.recipe =
        Objects.requireNonNull(design, "design")
            .recipe
            .under(Objects.requireNonNullElse(asked, NamedEstimator.DEFAULT));
    this.replication = Limits.check("replication", replication, 0, Limits.REPLICATIONS - 1);
    this.randomBits = randomBits;
    course = course(recipe);
  }

  private Course course(Recipe fitted) {
    return new Course(
        fitted.features(),
        new Trial(fitted.rule(rounds, Double.NaN), replication, randomBits),
        new Log(asked, fitted.features(), rounds));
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

  private static NamedEstimator named(Estimator estimator) {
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
    double[] features = Arrays.copyOf(covariates, covariates.length + groups.length);
    System.arraycopy(Doubles.of(groups), 0, features, covariates.length, groups.length);
    next.features().check(features);
    Assignment assignment = next.trial().assign(features);
    course = next;
    openFeatures = features;
    open = assignment;
    return assignment;
  }

  private Course courseFor(int covariates, int groups) {
    Features known = course.features();
    boolean isAlike = covariates == known.covariates().size() && groups == known.groups().size();
    if (course.log().rounds() == 0) {
      Recipe fitted = recipe.on(Features.numbered(covariates, groups));
      return isAlike ? course : course(fitted);
    }
    if (!isAlike) {
      throw BadInput.of(
          "This unit has %d covariates and %d groups, and the first had %d and %d. Give every unit"
              + " the same.",
          covariates, groups, known.covariates().size(), known.groups().size());
    }
    return course;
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

    course.trial().observe(outcome);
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
    return LogAnalysis.of(course.log(), Confidence.of(confidence));
  }
}
