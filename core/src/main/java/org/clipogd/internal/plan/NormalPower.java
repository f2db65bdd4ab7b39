package org.clipogd.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.clipogd.Estimate;
import org.clipogd.Look;
import org.clipogd.OperatingCharacteristics;
import org.clipogd.Stops;
import org.clipogd.internal.math.CompensatedSums;
import org.clipogd.internal.stopping.Boundary;
import org.clipogd.internal.stopping.BrownianGrid;

/**
 * How a test does whose estimates are normal, with known standard errors. An effect is measured in
 * those of the last look.
 */
final class NormalPower {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double ACCURACY = 1e-12;

  /** An effect that is this many standard errors past the last bound is surely shown. */
  private static final double CERTAIN = 64;

  // What is summed over the looks.
  private static final int POWER = 0;
  private static final int OTHER_SIDE = 1;
  private static final int FUTILE = 2;
  private static final int ROUNDS = 3;
  private static final int ENROLLED = 4;
  private static final int BIAS = 5;
  private static final int COVERAGE = 6;

  private final Boundary boundary;
  private final boolean isTwoSided;

  /** The indexes of the looks that count. */
  private final int[] looks;

  /**
   * The variance of the sum of the terms and the estimate's standard error at each look, as shares
   * of the last look's.
   */
  private final double[] times;

  private final double[] errors;

  /**
   * Describes an experiment of {@code rounds} units.
   *
   * @param normalizedVariance its T·SE² after any number of them
   */
  NormalPower(PowerGoal goal, long rounds, DoubleUnaryOperator normalizedVariance) {
    boundary =
        goal.boundary(rounds)
            .orElseGet(
                () ->
                    new Boundary(
                        List.of(rounds), List.of(goal.criticalValue()), List.of(Double.NaN)));
    isTwoSided = goal.hypothesis().isTwoSided();
    List<Long> at = boundary.rounds();
    looks =
        IntStream.range(0, at.size())
            .filter(look -> at.lastIndexOf(at.get(look)) == look)
            .toArray();
    times = new double[looks.length];
    errors = new double[looks.length];
    for (int i = 0; i < looks.length; i++) {
      double share = (double) at.get(looks[i]) / (double) rounds;
      double excess =
          normalizedVariance.applyAsDouble((double) at.get(looks[i]))
              / normalizedVariance.applyAsDouble((double) rounds);
      // A sum's variance only grows, whatever the noise in its measure.
      times[i] = Math.max(share * excess, i == 0 ? 0 : Math.nextUp(times[i - 1]));
      errors[i] = Math.sqrt(excess / share);
    }
  }

  /** The effect at which it has a power. */
  double needed(double power) {
    return at(0) >= power
        ? 0
        : new BrentSolver(0, ACCURACY, 0)
            .findRoot(effect -> at(effect) - power, 0, CERTAIN + boundary.lastBound());
  }

  /** The power against an effect. */
  double at(double effect) {
    double[] power = {0};
    follow(effect, (walk, i, region) -> power[0] += region.rejections(walk));
    return power[0];
  }

  /**
   * How its runs end under an effect. Only the numbers of units have a standard error.
   *
   * @param unit the last look's standard error, signed as the alternative is
   * @param delay the rounds by which each outcome is late
   * @param relativeError that of the size
   */
  OperatingCharacteristics stops(double effect, double unit, long delay, double relativeError) {
    double[] shares = new double[boundary.looks()];
    double[] futile = new double[boundary.looks()];
    CompensatedSums sums = new CompensatedSums(COVERAGE + 1);
    follow(
        effect,
        (walk, i, region) -> {
          int look = looks[i];
          double bound = boundary.bounds().get(look);
          shares[look] = region.rejections(walk);
          futile[look] = walk.chance(region.futileFrom, region.futileTo);
          // At the last look, every run ends.
          Region ends = i == looks.length - 1 ? Region.EVERYWHERE : region;
          double ending = ends.sum(walk::chance);
          sums.add(POWER, shares[look]);
          sums.add(OTHER_SIDE, walk.chance(-INFINITY, region.low));
          sums.add(FUTILE, futile[look]);
          sums.add(ROUNDS, (double) boundary.rounds().get(look) * ending);
          sums.add(ENROLLED, (double) boundary.enrolled(look, delay) * ending);
          sums.add(BIAS, unit * errors[i] * ends.sum(walk::moment));
          sums.add(
              COVERAGE,
              ends.sum((from, to) -> walk.chance(Math.max(from, -bound), Math.min(to, bound))));
        });
    IntFunction<Estimate> units =
        sum -> {
          // The chances add up to 1 only within the grid's accuracy.
          double mean = Math.min(sums.get(sum), (double) boundary.lastRound());
          return new Estimate(mean, mean * relativeError);
        };
    Estimate ownSide = exact(sums.get(POWER) - sums.get(OTHER_SIDE));
    Estimate otherSide = exact(sums.get(OTHER_SIDE));
    return new OperatingCharacteristics(
        new Stops(
            exact(sums.get(POWER)),
            units.apply(ROUNDS),
            exact(sums.get(BIAS)),
            exact(sums.get(COVERAGE)),
            byLook(
                look ->
                    new Look(
                        boundary.rounds().get(look),
                        boundary.bounds().get(look),
                        exact(shares[look])))),
        unit > 0 ? ownSide : otherSide,
        unit > 0 ? otherSide : ownSide,
        exact(sums.get(FUTILE)),
        units.apply(ENROLLED),
        byLook(
            look ->
                new OperatingCharacteristics.Futility(
                    boundary.rounds().get(look),
                    boundary.futilityBounds().get(look),
                    exact(futile[look]))),
        Map.of());
  }

  private <T> List<T> byLook(IntFunction<T> value) {
    return IntStream.range(0, boundary.looks()).mapToObj(value).toList();
  }

  private static Estimate exact(double value) {
    return new Estimate(value, Double.NaN);
  }

  /**
   * Where runs stop at a look, by their error over its standard error: below low and above high for
   * efficacy, and in one stretch between those for futility.
   */
  private record Region(double low, double futileFrom, double futileTo, double high) {
    static final Region EVERYWHERE = new Region(0, 0, 0, 0);

    double rejections(BrownianGrid walk) {
      return walk.chance(-INFINITY, low) + walk.chance(high, INFINITY);
    }

    double sum(DoubleBinaryOperator ofStretch) {
      return ofStretch.applyAsDouble(-INFINITY, low)
          + ofStretch.applyAsDouble(futileFrom, futileTo)
          + ofStretch.applyAsDouble(high, INFINITY);
    }

    /** The ends of the stretches in which runs go on. */
    double[] gaps() {
      return futileFrom > low
          ? new double[] {low, futileFrom, futileTo, high}
          : new double[] {futileTo, high};
    }
  }

  private Region region(int look, double drift) {
    double bound = boundary.bounds().get(look);
    double futility = Math.min(boundary.futilityBounds().get(look), bound);
    double low = isTwoSided ? -bound - drift : -INFINITY;
    boolean canBeFutile = futility > (isTwoSided ? 0 : -INFINITY);
    return new Region(
        low,
        canBeFutile && isTwoSided ? -futility - drift : low,
        canBeFutile ? futility - drift : low,
        bound - drift);
  }

  /** Sees the look of an index among those that count. */
  @FunctionalInterface
  private interface Visitor {
    void visit(BrownianGrid walk, int index, Region region);
  }

  private void follow(double effect, Visitor visitor) {
    BrownianGrid walk = new BrownianGrid(times);
    for (int i = 0; i < looks.length; i++) {
      Region region = region(looks[i], effect / errors[i]);
      visitor.visit(walk, i, region);
      walk.pass(region.gaps());
    }
  }
}
