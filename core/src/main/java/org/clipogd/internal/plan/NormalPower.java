package org.clipogd.internal.plan;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.clipogd.Alternative;
import org.clipogd.Estimate;
import org.clipogd.Look;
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

  /** More standard errors than any bound asks for. */
  private static final double CERTAIN = 64;

  // What is summed over the looks.
  private static final int POWER = 0;
  private static final int ROUNDS = 1;
  private static final int BIAS = 2;
  private static final int COVERAGE = 3;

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
            .orElseGet(() -> new Boundary(List.of(rounds), List.of(goal.criticalValue())));
    isTwoSided = goal.hypothesis().alternative() == Alternative.TWO_SIDED;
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
        : new BrentSolver(0, ACCURACY, 0).findRoot(effect -> at(effect) - power, 0, CERTAIN);
  }

  /** The power against an effect. */
  double at(double effect) {
    double[] power = {0};
    follow(
        effect,
        (walk, i, low, high) ->
            power[0] += walk.chance(-INFINITY, low) + walk.chance(high, INFINITY));
    return power[0];
  }

  /**
   * How its runs end under an effect. Nothing has a standard error.
   *
   * @param unit the last look's standard error, signed as the alternative is
   */
  Stops stops(double effect, double unit) {
    double[] shares = new double[boundary.looks()];
    CompensatedSums sums = new CompensatedSums(COVERAGE + 1);
    follow(
        effect,
        (walk, i, low, high) -> {
          shares[looks[i]] = walk.chance(-INFINITY, low) + walk.chance(high, INFINITY);
          // At the last look, every run ends.
          double below = i == looks.length - 1 ? high : low;
          double bound = boundary.bounds().get(looks[i]);
          sums.add(POWER, shares[looks[i]]);
          sums.add(
              ROUNDS,
              (double) boundary.rounds().get(looks[i])
                  * (walk.chance(-INFINITY, below) + walk.chance(high, INFINITY)));
          sums.add(
              BIAS,
              unit * errors[i] * (walk.moment(-INFINITY, below) + walk.moment(high, INFINITY)));
          sums.add(
              COVERAGE,
              walk.chance(-bound, Math.min(below, bound))
                  + walk.chance(Math.max(high, -bound), bound));
        });
    return new Stops(
        exact(sums.get(POWER)),
        exact(sums.get(ROUNDS)),
        exact(sums.get(BIAS)),
        exact(sums.get(COVERAGE)),
        IntStream.range(0, shares.length)
            .mapToObj(
                look ->
                    new Look(
                        boundary.rounds().get(look),
                        boundary.bounds().get(look),
                        exact(shares[look])))
            .toList());
  }

  private static Estimate exact(double value) {
    return new Estimate(value, Double.NaN);
  }

  /**
   * Sees one look, at which the runs go on whose error, over its standard error, lies between two
   * values.
   */
  @FunctionalInterface
  private interface Visitor {
    void visit(BrownianGrid walk, int index, double low, double high);
  }

  private void follow(double effect, Visitor visitor) {
    BrownianGrid walk = new BrownianGrid(times);
    for (int i = 0; i < looks.length; i++) {
      double bound = boundary.bounds().get(looks[i]);
      double low = isTwoSided ? -bound - effect / errors[i] : -INFINITY;
      double high = bound - effect / errors[i];
      visitor.visit(walk, i, low, high);
      walk.pass(low, high);
    }
  }
}
