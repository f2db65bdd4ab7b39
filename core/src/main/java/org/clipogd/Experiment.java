package org.clipogd;

import java.util.Objects;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.design.Trial;
import org.clipogd.internal.estimator.NamedEstimator;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Streams;
import org.clipogd.internal.reducer.Log;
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
 * Interval interval = experiment.analyze(0.95).robustInterval();
 * }</pre>
 *
 * <p>A call that is refused changes nothing. An experiment is not thread-safe.
 */
public final class Experiment {
  private final Trial trial;
  private final long rounds;
  private final Log log;
  private @Nullable Assignment open;

  private Experiment(
      Design design, Estimator estimator, long rounds, long replication, LongSupplier randomBits) {
    this.rounds = Limits.check("rounds", rounds, 1, Limits.ROUNDS);
    NamedEstimator named = Objects.requireNonNull(estimator, "estimator").named;
    Rule rule =
        Objects.requireNonNull(design, "design").recipe.under(named).rule(rounds, Double.NaN);
    this.log = new Log(named);
    this.trial = new Trial(rule, replication, randomBits);
  }

  /**
   * Starts an experiment of {@code rounds} units that draws one long from {@code random} for each.
   */
  public static Experiment start(Design design, long rounds, RandomGenerator random) {
    return start(design, Estimator.of("ht"), rounds, random);
  }

  /**
   * Starts such an experiment under an estimator, which the design aims at and the analysis uses.
   */
  public static Experiment start(
      Design design, Estimator estimator, long rounds, RandomGenerator random) {
    return new Experiment(
        design, estimator, rounds, 0, Objects.requireNonNull(random, "random")::nextLong);
  }

  /**
   * Starts an experiment with the coin flips of one simulated replication. Given the same outcomes,
   * it has that replication's history.
   *
   * @param replication counted from 0
   */
  public static Experiment start(Design design, long rounds, long seed, long replication) {
    return start(design, Estimator.of("ht"), rounds, seed, replication);
  }

  /** Starts an experiment with the coin flips of one simulated replication, under an estimator. */
  public static Experiment start(
      Design design, Estimator estimator, long rounds, long seed, long replication) {
    Limits.check("replication", replication, 0, Limits.REPLICATIONS - 1);
    return new Experiment(
        design, estimator, rounds, replication, Streams.ofReplication(seed, replication)::nextLong);
  }

  /**
   * Assigns the next unit.
   *
   * @throws IllegalStateException if the last unit's outcome is still due, or the horizon is
   *     reached
   */
  public Assignment assign() {
    if (open != null) {
      throw new IllegalStateException(
          "Round " + open.round() + " has no outcome yet. Call observe before the next assign.");
    }
    if (isFinished()) {
      throw new IllegalStateException("All " + rounds + " rounds are played. Call analyze.");
    }
    open = trial.assign();
    return open;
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

    trial.observe(outcome);
    log.add(assignment.treatmentProbability(), assignment.treated(), outcome);
    open = null;
  }

  /** Returns whether every round has its outcome. */
  public boolean isFinished() {
    return log.rounds() == rounds;
  }

  /**
   * Returns the estimate, and the intervals at a level such as 0.95.
   *
   * @throws IllegalStateException before the end: the intervals hold at the planned horizon only
   */
  public Analysis analyze(double confidence) {
    if (!isFinished()) {
      throw new IllegalStateException(
          "Only " + log.rounds() + " of " + rounds + " rounds are played. Analyze at the end.");
    }
    return log.analyze(confidence);
  }
}
