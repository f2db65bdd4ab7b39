package org.clipogd.internal.plan;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.clipogd.internal.analysis.Hypothesis;
import org.clipogd.internal.analysis.HypothesisTest;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.population.Sampling;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.stopping.Looks;
import org.clipogd.internal.study.Objective;
import org.clipogd.internal.study.Setup;
import org.clipogd.internal.study.StudyRequest;
import org.jspecify.annotations.Nullable;

/**
 * All that decides a plan's numbers, checked when made.
 *
 * @param setup whose units are redrawn unless they are fresh, and resampled if they are a list,
 *     whatever was given
 */
public record PlanRequest(Setup setup, PowerGoal goal, long seed, Objective objective) {

  /** A formula's effect takes a pass over the rounds, and this many take under a second. */
  private static final long LONGEST_AVERAGE = 100_000_000;

  public PlanRequest {
    Source source =
        setup.source().listed().isPresent() ? setup.source().resampled() : setup.source();
    setup = setup.withSource(source.sampling() == Sampling.FIXED ? source.redrawn() : source);
    StudyRequest study = longestStudy(setup, goal, seed);
    objective.check(() -> BestSizes.fields(study.reports(), goal), setup);
  }

  /** A request's values while they are being changed. It starts with the defaults. */
  public static final class Builder {
    public Setup setup;
    public Objective objective = Objective.DEFAULT;
    public long seed = StudyRequest.DEFAULT_SEED;
    public Hypothesis hypothesis = Hypothesis.DEFAULT;
    public double confidence = PowerGoal.DEFAULT.confidence();
    public OptionalLong givenRounds = OptionalLong.empty();
    public @Nullable Looks looks;
    public double power = PowerGoal.DEFAULT.power();
    public double precision = PowerGoal.DEFAULT.precision();
    public OptionalLong maxRounds = OptionalLong.empty();
    public boolean alwaysCounts;

    public Builder(Setup setup) {
      this.setup = setup;
    }

    public PlanRequest build() {
      HypothesisTest test = HypothesisTest.of(hypothesis, confidence);
      return new PlanRequest(
          setup,
          new PowerGoal(test, looks, power, precision, givenRounds, maxRounds, alwaysCounts),
          seed,
          objective);
    }
  }

  /** Returns a copy with some values changed. */
  public PlanRequest with(Consumer<Builder> change) {
    Builder copy = new Builder(setup);
    copy.objective = objective;
    copy.seed = seed;
    copy.hypothesis = goal.hypothesis().hypothesis();
    copy.confidence = goal.confidence();
    copy.givenRounds = goal.givenRounds();
    copy.looks = goal.looks();
    copy.power = goal.power();
    copy.precision = goal.precision();
    copy.maxRounds = goal.maxRounds();
    copy.alwaysCounts = goal.alwaysCounts();
    change.accept(copy);
    return copy.build();
  }

  Source source() {
    return setup.source();
  }

  /** The effect that it is to detect: at its given size, or else whatever the size. */
  double effect() {
    long rounds = Math.min(goal.mostPlayed(), LONGEST_AVERAGE);
    return goal.givenRounds().isPresent()
        ? source().effect(rounds)
        : source().lastingEffect(rounds);
  }

  /** How far that lies within the alternative. No size has the power unless it is above 0. */
  double distance() {
    return goal.hypothesis().distance(effect());
  }

  /** Whether there is a size to search for, or a power to find. */
  boolean hasAnswer() {
    return goal.canStop() && (goal.givenRounds().isPresent() || distance() > 0);
  }

  /** Each design under each estimator: by estimator, then by design. */
  List<DesignSpec> played() {
    return longestStudy().played();
  }

  /** Returns the plan's designs as a study of the most units that are simulated. */
  public StudyRequest longestStudy() {
    return longestStudy(setup, goal, seed);
  }

  /** Making it checks the designs and the estimators. */
  private static StudyRequest longestStudy(Setup setup, PowerGoal goal, long seed) {
    StudyRequest.Builder study = new StudyRequest.Builder(setup, goal.mostPlayed());
    study.seed = seed;
    study.confidence = goal.confidence();
    return study.build();
  }

  /** What a row is called in a sentence. */
  String label(DesignSpec design) {
    return design.text()
        + (setup.estimatorSpecs().size() == 1 ? "" : " under " + design.estimator().text());
  }
}
