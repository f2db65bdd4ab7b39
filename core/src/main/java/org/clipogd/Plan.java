package org.clipogd;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.input.Axis;
import org.clipogd.internal.plan.PlanRequest;
import org.clipogd.internal.study.Objective;
import org.clipogd.internal.study.Setup;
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
public final class Plan {
  /** A request for each population, and for each value of a measure's parameter. */
  final List<PlanRequest> parts;

  private Plan(List<PlanRequest> parts) {
    StudyRequest.checkTogether(parts.stream().map(PlanRequest::longestStudy).toList());
    this.parts = parts;
  }

  /**
   * Returns a plan for 80% power at 95% confidence under {@code hajek}, from seed 1. It finds the
   * units to a standard error of 2%, and simulates up to ten million.
   */
  public static Plan of(Population population, Design... designs) {
    return of(OptionalLong.empty(), population, designs);
  }

  /**
   * Returns such a plan {@linkplain #withMaxRounds with a limit}, for designs that could not play
   * ten million units.
   */
  public static Plan upTo(long maxRounds, Population population, Design... designs) {
    return of(OptionalLong.of(maxRounds), population, designs);
  }

  private static Plan of(OptionalLong maxRounds, Population population, Design... designs) {
    PlanRequest.Builder plan =
        new PlanRequest.Builder(
            Objects.requireNonNull(population, "population").setup(EstimatorSpec.HAJEK, designs));
    plan.maxRounds = maxRounds;
    return new Plan(List.of(plan.build()));
  }

  /** Returns some plans as one, as {@link Study#allOf} does studies. */
  public static Plan allOf(List<Plan> plans) {
    return new Plan(plans.stream().flatMap(plan -> plan.parts.stream()).toList());
  }

  /**
   * Returns this plan at every combination of some sweeps' values, as {@link Study#withSweeps} does
   * a study.
   */
  public Plan withSweeps(Sweep... sweeps) {
    List<Axis> axes = Sweep.axes(sweeps);
    Setup.checkSweep(parts.stream().map(PlanRequest::setup).toList(), axes, 1);
    return new Plan(
        parts.stream()
            .flatMap(
                part ->
                    part.setup().swept(axes).stream()
                        .map(setup -> part.with(plan -> plan.setup = setup)))
            .toList());
  }

  /**
   * Returns this swept plan with another field for its {@linkplain PlanResult#best best rows} than
   * the sample size.
   *
   * @param field a field of its rows such as {@code expected_rounds}, or a report. Its least value
   *     is sought, or after {@code max:} its greatest.
   */
  public Plan withBest(String field) {
    return with(plan -> plan.objective = Objective.parse(field));
  }

  /** Returns this plan with each design played under each of these. */
  public Plan withEstimators(Estimator... estimators) {
    return with(plan -> plan.setup = plan.setup.withEstimators(Estimator.specs(estimators)));
  }

  /**
   * Returns this plan with these measures on each design. {@link PlanRow#reports} has what they
   * find.
   */
  public Plan withMeasures(MeasureFormula... measures) {
    return with(plan -> plan.setup = plan.setup.withMeasures(MeasureFormula.specs(measures)));
  }

  /** Returns this plan for another power and confidence, such as 0.9 and 0.99. */
  public Plan withPower(double power, double confidence) {
    return with(
        plan -> {
          plan.power = power;
          plan.confidence = confidence;
        });
  }

  /**
   * Returns this plan for another alternative than the two-sided one.
   *
   * @param margin 0; or for a test of non-inferiority, the greatest loss that is acceptable, above
   *     0
   */
  public Plan withAlternative(Alternative alternative, double margin) {
    return with(plan -> plan.hypothesis = plan.hypothesis.withAlternative(alternative, margin));
  }

  /**
   * Returns this plan for the {@linkplain Analysis#robustInterval robust interval}. With {@link
   * #counted}, that gives the rows of release 1.1.0. Its looks are those of release 1.2.0.
   */
  public Plan withRobustTest() {
    return with(plan -> plan.hypothesis = plan.hypothesis.robust());
  }

  /**
   * Returns this plan for an experiment that may stop at a look. A row's units are then the most
   * that it takes.
   */
  public Plan withStopping(Stopping stopping) {
    return with(plan -> plan.looks = Objects.requireNonNull(stopping, "stopping").looks);
  }

  /**
   * Returns this plan for the other question: this many units are to be had. Its rows give their
   * power, and the {@linkplain PlanRow#detectableEffect effect that they can detect}.
   */
  public Plan withRounds(long rounds) {
    return with(plan -> plan.givenRounds = OptionalLong.of(rounds));
  }

  /** Returns this plan with rejections counted for every row, however large. */
  public Plan counted() {
    return with(plan -> plan.alwaysCounts = true);
  }

  /** Returns this plan with the units found to a standard error of this share of them. */
  public Plan withPrecision(double precision) {
    return with(plan -> plan.precision = precision);
  }

  /** Returns this plan with no more than this many units simulated, or in an answer. */
  public Plan withMaxRounds(long maxRounds) {
    return with(plan -> plan.maxRounds = OptionalLong.of(maxRounds));
  }

  /** Returns the names of all that its designs and measures report. */
  public List<String> reports() {
    return parts.stream()
        .flatMap(part -> part.longestStudy().reports().stream())
        .distinct()
        .toList();
  }

  /** Returns what its rows will be played with. */
  public List<GridPoint> points() {
    return parts.stream().flatMap(part -> part.longestStudy().points().stream()).toList();
  }

  /** Returns this plan with other coin flips. The population has a seed of its own. */
  public Plan withSeed(long seed) {
    return with(plan -> plan.seed = seed);
  }

  private Plan with(Consumer<PlanRequest.Builder> change) {
    return new Plan(parts.stream().map(part -> part.with(change)).toList());
  }
}
