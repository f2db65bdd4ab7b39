package org.clipogd;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.clipogd.internal.analysis.HypothesisTest;
import org.clipogd.internal.input.Envelope;
import org.clipogd.internal.plan.PlanRequest;
import org.clipogd.internal.plan.PowerGoal;
import org.clipogd.internal.study.StudyRequest;

/**
 * A request for the number of units that each design needs: the least at which the interval of an
 * {@link Analysis} excludes 0 with the power asked for. Where checks show that a large-sample rule
 * holds it takes that, and elsewhere it counts rejections. The population is {@linkplain
 * Population#redrawn redrawn} unless it is {@linkplain Population#fresh fresh}, and a listed one is
 * resampled. One plan always gives the same rows, to the last bit.
 *
 * <pre>{@code
 * Plan plan = Plan.of(Population.generated("binary:rate1=0.055,rate0=0.05"), Design.of("bernoulli"));
 * Estimate units = Engine.create().plan(plan).rows().get(0).rounds();
 * }</pre>
 *
 * <p>Plans are immutable and thread-safe. A bad argument throws {@link IllegalArgumentException} at
 * once, with the field's name.
 */
public final class Plan extends Envelope<PlanRequest> {

  private Plan(PlanRequest request) {
    super(request);
  }

  /**
   * Returns a plan for 80% power at 95% confidence under {@code hajek}, from seed 1. It finds the
   * units to a standard error of 2%, and simulates up to ten million.
   */
  public static Plan of(Population population, Design... designs) {
    return new Plan(
        new PlanRequest(
            Objects.requireNonNull(population, "population").source,
            Design.specs(designs),
            List.of(PlanRequest.DEFAULT_ESTIMATOR),
            PowerGoal.DEFAULT,
            StudyRequest.DEFAULT_SEED));
  }

  /** Returns this plan with each design played under each of these. */
  public Plan withEstimators(Estimator... estimators) {
    return new Plan(
        new PlanRequest(
            request.source(),
            request.designs(),
            Estimator.named(estimators),
            request.goal(),
            request.seed()));
  }

  /**
   * Returns this plan with these measures on each design. {@link PlanRow#reports} has what they
   * find.
   */
  public Plan withMeasures(MeasureFormula... measures) {
    return new Plan(
        new PlanRequest(
            request.source(),
            MeasureFormula.on(request.designs(), measures),
            request.estimators(),
            request.goal(),
            request.seed()));
  }

  /** Returns this plan for another power and confidence, such as 0.9 and 0.99. */
  public Plan withPower(double power, double confidence) {
    PowerGoal goal = request.goal();
    HypothesisTest test = goal.hypothesis();
    return with(
        new PowerGoal(
            HypothesisTest.of(test.alternative(), test.margin(), confidence, test.isRobust()),
            goal.looks(),
            power,
            goal.precision(),
            goal.maxRounds(),
            goal.alwaysCounts()));
  }

  /**
   * Returns this plan for another alternative than the two-sided one.
   *
   * @param margin 0; or for a test of non-inferiority, the greatest loss that is acceptable, above
   *     0
   */
  public Plan withAlternative(Alternative alternative, double margin) {
    HypothesisTest test = request.goal().hypothesis();
    return with(
        HypothesisTest.of(
            Objects.requireNonNull(alternative, "alternative"),
            margin,
            test.confidence(),
            test.isRobust()));
  }

  /**
   * Returns this plan for the {@linkplain Analysis#robustInterval robust interval}. With {@link
   * #counted}, that gives the rows of release 1.1.0.
   */
  public Plan withRobustTest() {
    HypothesisTest test = request.goal().hypothesis();
    return with(HypothesisTest.of(test.alternative(), test.margin(), test.confidence(), true));
  }

  /**
   * Returns this plan for an experiment that may stop at a look. A row's units are then the most
   * that it takes.
   */
  public Plan withStopping(Stopping stopping) {
    PowerGoal goal = request.goal();
    return with(
        new PowerGoal(
            goal.hypothesis(),
            Objects.requireNonNull(stopping, "stopping").looks,
            goal.power(),
            goal.precision(),
            goal.maxRounds(),
            goal.alwaysCounts()));
  }

  /** Returns this plan with rejections counted for every row, however large. */
  public Plan counted() {
    PowerGoal goal = request.goal();
    return with(
        new PowerGoal(
            goal.hypothesis(),
            goal.looks(),
            goal.power(),
            goal.precision(),
            goal.maxRounds(),
            true));
  }

  /** Returns this plan with the units found to a standard error of this share of them. */
  public Plan withPrecision(double precision) {
    PowerGoal goal = request.goal();
    return with(
        new PowerGoal(
            goal.hypothesis(),
            goal.looks(),
            goal.power(),
            precision,
            goal.maxRounds(),
            goal.alwaysCounts()));
  }

  /** Returns this plan with no more than so many units simulated, or in an answer. */
  public Plan withMaxRounds(long maxRounds) {
    PowerGoal goal = request.goal();
    return with(
        new PowerGoal(
            goal.hypothesis(),
            goal.looks(),
            goal.power(),
            goal.precision(),
            OptionalLong.of(maxRounds),
            goal.alwaysCounts()));
  }

  /** Returns this plan with other coin flips. The population has a seed of its own. */
  public Plan withSeed(long seed) {
    return new Plan(
        new PlanRequest(
            request.source(), request.designs(), request.estimators(), request.goal(), seed));
  }

  private Plan with(HypothesisTest hypothesis) {
    PowerGoal goal = request.goal();
    return with(
        new PowerGoal(
            hypothesis,
            goal.looks(),
            goal.power(),
            goal.precision(),
            goal.maxRounds(),
            goal.alwaysCounts()));
  }

  private Plan with(PowerGoal goal) {
    return new Plan(
        new PlanRequest(
            request.source(), request.designs(), request.estimators(), goal, request.seed()));
  }
}
