package org.clipogd.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clipogd.Estimate;
import org.clipogd.Measure;
import org.clipogd.OperatingCharacteristics;
import org.clipogd.PowerPoint;
import org.clipogd.Stops;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.math.Normal;
import org.clipogd.internal.reducer.Quantities;
import org.clipogd.internal.stopping.Looks;
import org.clipogd.internal.study.TypeOneError;
import org.jspecify.annotations.Nullable;

/**
 * Finds one design's size by the large-sample rule: the effect must be just enough standard errors
 * for a normal estimate to have the power. A large experiment's standard error hardly varies, so a
 * few replications at doubling sizes measure it, and check that the rule holds.
 *
 * <p>Every choice depends on finished tallies alone, so a resumed plan takes the same steps.
 */
final class LargeSampleSizing implements Sizing {
  /** Shorter answers are counted, which then takes no time. */
  private static final long FIRST_SIZE = 1024;

  private static final long FIRST_TOP = 4 * FIRST_SIZE;

  /** A step aims so far past the answer, which may yet rise a little. */
  private static final double OVERSHOOT = 1.1;

  private static final long DRAWS = Quantities.PLAN_GROUPS;

  /**
   * The draws for a very large horizon: one for each of two threads, which measure a standard error
   * well there.
   */
  private static final long FAR_DRAWS = 2;

  /** The most that the robust variance may vary, and that T·SE² may still move, in precisions. */
  private static final double MOST_VARIATION = 1.5;

  private static final double MOST_DRIFT = 0.25;

  /** The most that it may vary at the first of several looks. */
  private static final double MOST_EARLY_VARIATION = 0.1;

  /** The rule's worst error at the default goal, for each unit of that variation. */
  private static final double ERROR_PER_VARIATION = 0.55;

  private static final double SURE = 4;

  /** The sizes of the curve, in quarter doublings from the answer. */
  private static final int CURVE_FROM = -12;

  private static final int CURVE_TO = 4;

  private final DesignSpec design;
  private final PowerGoal goal;
  private final PowerSimulator simulator;

  /** 1 if the test is to show a higher effect, and −1 if a lower one. */
  private final int direction;

  /** How far the effect lies from what the test must rule out. */
  private final double distance;

  private NormalPower normal;

  /** The standard errors at which that has the power. */
  private double needed;

  private final VarianceProfile profile = new VarianceProfile();

  /** The few replications that went on past the top point, if any did. */
  private @Nullable SimulatedSize far;

  private LargeSampleSizing(
      DesignSpec design, PowerGoal goal, double effect, PowerSimulator simulator) {
    this.design = design;
    this.goal = goal;
    this.simulator = simulator;
    direction = goal.hypothesis().direction(effect);
    distance = goal.hypothesis().distance(effect);
    normal = new NormalPower(goal, goal.mostRounds(), rounds -> 1);
    needed = normal.needed(goal.power());
  }

  /** Sizes a design on a stationary population, if the large-sample rule holds for it. */
  static Optional<Sizing> of(
      DesignSpec design, PowerGoal goal, double effect, PowerSimulator simulator) {
    LargeSampleSizing projection = new LargeSampleSizing(design, goal, effect, simulator);
    if (!projection.climb()) {
      return Optional.empty();
    }
    projection.allowForEarlyLooks();
    return Optional.of(projection);
  }

  /**
   * A design that has yet to converge at a look has a larger standard error there than its share of
   * the units implies.
   */
  private void allowForEarlyLooks() {
    if (goal.looks() != null) {
      normal = normalAt(Math.min(answer(), (double) goal.mostRounds()));
      needed = normal.needed(goal.power());
    }
  }

  private NormalPower normalAt(double rounds) {
    return new NormalPower(goal, (long) Math.ceil(rounds), profile::normalizedVariance);
  }

  /** Plays longer sizes until the rule is seen to hold, or not to. */
  private boolean climb() {
    if (goal.mostPlayed() < FIRST_TOP || !design.canPlay(FIRST_SIZE)) {
      return false;
    }
    for (long top = FIRST_TOP; ; top = nextTop()) {
      playTo(top);
      double answer = answer();
      if (isHopeless(answer)) {
        return false;
      }
      if (answer <= (double) top || top == goal.mostRounds()) {
        return isSound(answer);
      }
      if (isSound(answer) && hasSettled() && staysSettled(answer)) {
        return true;
      }
      if (top == goal.mostPlayed()) {
        return false;
      }
    }
  }

  private void playTo(long top) {
    LongStream doubling =
        LongStream.iterate(
            profile.isEmpty() ? FIRST_SIZE : 2 * Long.highestOneBit(top().rounds()),
            size -> size < top,
            size -> 2 * size);
    List<SimulatedSize> more =
        LongStream.concat(doubling, LongStream.of(top))
            .mapToObj(size -> simulator.extend(size, null))
            .toList();
    simulator.playThrough(design, more, DRAWS);
    more.forEach(profile::add);
  }

  /**
   * Chooses the next horizon. Each step starts again from round 0, so it leaps to where it could
   * first be the last.
   */
  private long nextTop() {
    double excess = top().verdicts().variation() / (MOST_VARIATION * goal.precision());
    double leap = (double) top().rounds() * Math.max(2, 2 * excess * excess);
    return (long) Math.min(Math.min(leap, OVERSHOOT * answer()), (double) goal.mostPlayed());
  }

  private SimulatedSize top() {
    return profile.top();
  }

  /** The effect over its standard error at a size. */
  private double standardErrors(double rounds) {
    return distance * Math.sqrt(rounds / profile.normalizedVariance(rounds));
  }

  /**
   * The given size; or that at which the power last rises through its target, which is 0 if every
   * point has it.
   */
  private double answer() {
    if (goal.givenRounds().isPresent()) {
      return (double) goal.mostRounds();
    }
    double beyond =
        (double) top().rounds() * square(needed / standardErrors((double) top().rounds()));
    return beyond <= (double) top().rounds()
        ? (double) profile.lastRise(rounds -> standardErrors((double) rounds) >= needed)
        : beyond;
  }

  private static double square(double value) {
    return value * value;
  }

  /** Whether no longer size could show that the rule holds. */
  private boolean isHopeless(double answer) {
    double reach = Math.min(answer, (double) goal.mostPlayed());
    return top().tally().occurrences(Quantities.VIOLATES_POSITIVITY) > 0
        || !(answer >= (double) Math.max(FIRST_SIZE, goal.fewestRounds()))
        || !(profile.variation(reach) <= 2 * MOST_VARIATION * goal.precision());
  }

  /**
   * Whether the estimates are as the rule takes them to be, at the answer or as near as was played.
   */
  private boolean isSound(double answer) {
    Estimate bias = top().tally().estimate(Quantities.of(Measure.BIAS));
    Estimate coverage = top().verdicts().coverage();
    // Few misses would understate their own error.
    double usual =
        Math.sqrt(goal.confidence() * (1 - goal.confidence()) / (double) top().tally().count());
    return isSoundAtFirstLook(answer)
        && profile.variation(Math.min(answer, (double) top().rounds()))
            <= MOST_VARIATION * goal.precision()
        && Math.abs(bias.value()) <= SURE * bias.standardError()
        && Math.abs(coverage.value() - goal.confidence())
            <= SURE * Math.max(coverage.standardError(), usual)
        && !TypeOneError.coversTooSeldom(coverage, goal.confidence());
  }

  private boolean isSoundAtFirstLook(double answer) {
    Looks looks = goal.looks();
    return looks == null
        || looks.count() == 1
        || profile.variation(looks.shares().get(0) * answer) <= MOST_EARLY_VARIATION;
  }

  private boolean hasSettled() {
    return profile.lastMove() <= MOST_DRIFT * goal.precision();
  }

  /**
   * A design can stand still and then move, as after a long batch. So unless its probability is
   * fixed, a few replications go on to the answer, or as far as may be played.
   */
  private boolean staysSettled(double answer) {
    long rounds = (long) Math.min(Math.ceil(answer), (double) goal.mostPlayed());
    if (rounds == top().rounds() || fixedProbability(rounds) == fixedProbability(top().rounds())) {
      return true;
    }
    SimulatedSize point = far;
    // The answer moves a little from step to step, which is no reason to play again.
    if (point == null || OVERSHOOT * (double) point.rounds() < (double) rounds) {
      point = simulator.extend(rounds, null);
      simulator.playThrough(design, List.of(point), FAR_DRAWS);
      far = point;
    }
    double noise = profile.variation((double) rounds) / Math.sqrt((double) FAR_DRAWS);
    return point.tally().occurrences(Quantities.VIOLATES_POSITIVITY) == 0
        && profile.departure(point.normalizedVariance())
            <= MOST_DRIFT * goal.precision() + SURE * noise;
  }

  private double fixedProbability(long rounds) {
    return design.draft(rounds).traits().fixedProbability();
  }

  @Override
  public DesignSpec design() {
    return design;
  }

  @Override
  public String method() {
    return "large-sample";
  }

  @Override
  public Optional<SampleSize> size() {
    double rounds = Math.ceil(answer());
    if (rounds > (double) goal.mostRounds()) {
      return Optional.empty();
    }
    Estimate coverage = top().verdicts().coverage();
    Estimate treatedShare =
        new Estimate(
            profile.at(rounds, point -> point.tally().estimate(Quantities.TREATED_SHARE).value()),
            profile.at(
                rounds, point -> point.tally().estimate(Quantities.TREATED_SHARE).standardError()));
    return Optional.of(
        goal.givenRounds().isPresent()
            ? SampleSize.given((long) rounds, power(rounds), coverage, treatedShare)
            : new SampleSize(
                (long) rounds,
                SampleSize.byGroup(group -> groupError(rounds, group)),
                methodError(rounds),
                power(rounds),
                coverage,
                treatedShare));
  }

  private double groupError(double rounds, int group) {
    return profile.at(
        rounds, point -> point.verdicts().variance(group) / point.verdicts().variance());
  }

  /**
   * The standard error moves with the estimate, which costs more where the goal lies farther out in
   * the tails.
   */
  private double methodError(double rounds) {
    double tails = Math.max(1, Math.abs(leverage(goal) / leverage(PowerGoal.DEFAULT)));
    return StrictMath.hypot(ERROR_PER_VARIATION * tails * profile.variation(rounds), drift(rounds));
  }

  /** How far T·SE² may lie at a size from what was played. */
  private double drift(double rounds) {
    if (rounds <= (double) top().rounds()) {
      return 0;
    }
    return Math.max(
        profile.lastMove(), far == null ? 0 : profile.departure(far.normalizedVariance()));
  }

  private static double leverage(PowerGoal goal) {
    return goal.criticalValue() * Normal.quantile(goal.power()) / goal.standardErrors();
  }

  private Estimate power(double rounds) {
    double power = normal.at(standardErrors(rounds));
    return new Estimate(
        power,
        Math.abs(normal.at(standardErrors(rounds) * (1 + relativeError(rounds) / 2)) - power));
  }

  private double relativeError(double rounds) {
    return StrictMath.hypot(
        SampleSize.standardError(group -> groupError(rounds, group)), methodError(rounds));
  }

  @Override
  public Optional<SimulatedSize> decisive() {
    return Optional.of(profile.above(answer()));
  }

  @Override
  public List<PowerPoint> curve() {
    double middle = Math.min(Math.ceil(answer()), (double) goal.mostRounds());
    return IntStream.rangeClosed(CURVE_FROM, CURVE_TO)
        .mapToLong(step -> Math.round(middle * StrictMath.pow(2, step / 4.0)))
        .filter(rounds -> rounds <= goal.mostRounds())
        .mapToObj(rounds -> new PowerPoint(rounds, power((double) rounds)))
        .toList();
  }

  @Override
  public Estimate lastPower() {
    return power((double) goal.mostRounds());
  }

  /** Without looks the rule would only repeat the level. */
  @Override
  public Estimate falsePositiveRate() {
    return withoutEffect().map(Stops::rejectionRate).orElse(Estimate.MISSING);
  }

  @Override
  public Estimate expectedRoundsWithoutEffect() {
    return withoutEffect().map(Stops::expectedRounds).orElse(Estimate.MISSING);
  }

  @Override
  public Optional<OperatingCharacteristics> stops() {
    return stopsAt(1);
  }

  private Optional<Stops> withoutEffect() {
    return goal.hypothesis().margin() == 0
        ? stopsAt(0).map(OperatingCharacteristics::stops)
        : Optional.empty();
  }

  /** Returns how runs of the chosen size stop, under this share of the effect. */
  private Optional<OperatingCharacteristics> stopsAt(double share) {
    double rounds = Math.ceil(answer());
    if (goal.looks() == null || rounds > (double) goal.mostRounds()) {
      return Optional.empty();
    }
    return Optional.of(
        normalAt(rounds)
            .stops(
                share * standardErrors(rounds),
                direction * Math.sqrt(profile.normalizedVariance(rounds) / rounds),
                design.draft((long) rounds).delay(),
                goal.givenRounds().isPresent() ? Double.NaN : relativeError(rounds)));
  }
}
