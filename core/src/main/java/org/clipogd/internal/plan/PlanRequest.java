package org.clipogd.internal.plan;

import java.util.List;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.population.Sampling;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.study.StudyRequest;

/**
 * All that decides a plan's numbers, checked when made.
 *
 * @param source redrawn unless it is fresh, and resampled if it is a list, whatever was given
 */
public record PlanRequest(
    Source source,
    List<DesignSpec> designs,
    List<EstimatorSpec> estimators,
    PowerGoal goal,
    long seed) {
  public static final EstimatorSpec DEFAULT_ESTIMATOR = EstimatorSpec.HAJEK;

  /** A formula's effect takes a pass over the rounds, and this many take under a second. */
  private static final long LONGEST_AVERAGE = 100_000_000;

  public PlanRequest {
    source = source.listed().isPresent() ? source.resampled() : source;
    source = source.sampling() == Sampling.FIXED ? source.redrawn() : source;
    designs = List.copyOf(designs);
    estimators = List.copyOf(estimators);
    longestStudy(source, designs, estimators, goal, seed);
  }

  /** The effect that it is to detect, whatever the size. */
  double effect() {
    return source.lastingEffect(Math.min(goal.mostPlayed(), LONGEST_AVERAGE));
  }

  /** How far that lies within the alternative. No size has the power unless it is above 0. */
  double distance() {
    return goal.hypothesis().distance(effect());
  }

  /** Each design under each estimator: by estimator, then by design. */
  List<DesignSpec> played() {
    return longestStudy(source, designs, estimators, goal, seed).played();
  }

  /** Making it checks the designs and the estimators. */
  private static StudyRequest longestStudy(
      Source source,
      List<DesignSpec> designs,
      List<EstimatorSpec> estimators,
      PowerGoal goal,
      long seed) {
    return new StudyRequest(
        source, designs, estimators, List.of(goal.mostPlayed()), 1, seed, goal.confidence(), 0);
  }

  /** What a row is called in a sentence. */
  String label(DesignSpec design) {
    return design.text() + (estimators.size() == 1 ? "" : " under " + design.estimator().text());
  }
}
