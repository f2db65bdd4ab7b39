package org.clipogd.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongPredicate;
import org.clipogd.Estimate;
import org.clipogd.Look;
import org.clipogd.OperatingCharacteristics;
import org.clipogd.Stops;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.math.Normal;
import org.clipogd.internal.reducer.Quantities;
import org.clipogd.internal.stopping.Boundary;

/**
 * Where the power last rises through its target, among neighbouring points that have the same
 * draws.
 *
 * <p>Its place is interpolated between the two points beside it. Its error is the power's there,
 * over the curve's slope. That slope is taken over the whole window, since between two points it is
 * noisy.
 */
final class PowerCrossing {

  private final SimulatedSize below;
  private final SimulatedSize above;
  private final long rounds;

  private final List<Double> errors;

  /**
   * The window's last point must have the power.
   *
   * @param jumpsAt whether the power jumps at a size
   */
  PowerCrossing(List<SimulatedSize> window, double power, LongPredicate jumpsAt) {
    int first = window.size() - 1;
    while (first > 0 && window.get(first - 1).power().value() >= power) {
      first--;
    }
    above = window.get(first);
    below = window.get(Math.max(0, first - 1));
    if (first == 0) {
      rounds = above.rounds();
      errors = SampleSize.byGroup(group -> 0);
      return;
    }
    double target = Normal.quantile(power);
    double weight = Math.min(1, (target - below.probit()) / (above.probit() - below.probit()));
    double root = between(below.root(), above.root(), weight);
    rounds = Math.max(below.rounds() + 1, Math.min((long) Math.ceil(root * root), above.rounds()));

    double wide = slope(window.get(0), window.get(window.size() - 1));
    boolean isLocal = above.rounds() == below.rounds() + 1 || !(wide > 0);
    // A jump may be too small to show beside the noise.
    double local =
        jumpsAt.test(above.rounds()) ? Math.max(slope(below, above), wide) : slope(below, above);
    double powerPerLog = Normal.density(target) * (isLocal ? local : wide) * root / 2;
    errors =
        SampleSize.byGroup(
            group ->
                -between(below.verdicts().power(group), above.verdicts().power(group), weight)
                    / powerPerLog);
  }

  private static double slope(SimulatedSize shorter, SimulatedSize longer) {
    return (longer.probit() - shorter.probit()) / (longer.root() - shorter.root());
  }

  private static double between(double low, double high, double weight) {
    return weight == 1 ? high : low + weight * (high - low);
  }

  /** The point at or just above it. */
  SimulatedSize above() {
    return above;
  }

  SampleSize size() {
    return new SampleSize(
        rounds,
        errors,
        0,
        power(),
        interpolated(point -> point.verdicts().coverage()),
        interpolated(point -> point.tally().estimate(Quantities.TREATED_SHARE)));
  }

  /** How the runs of this size end, from those of the points beside it. */
  OperatingCharacteristics stops(PowerGoal goal, DesignSpec design) {
    OperatingCharacteristics low = below.stops(goal, design).orElseThrow();
    OperatingCharacteristics high = above.stops(goal, design).orElseThrow();
    Function<Function<OperatingCharacteristics, Estimate>, Estimate> mixed =
        quantity -> mix(quantity.apply(low), quantity.apply(high));
    Boundary boundary = goal.boundary(rounds).orElseThrow();
    List<Look> looks = new ArrayList<>();
    List<OperatingCharacteristics.Futility> futility = new ArrayList<>();
    // The last look has the rest, so that the shares add up to the power.
    double rest = power().value();
    for (int index = 0; index < boundary.looks(); index++) {
      int look = index;
      long round = boundary.rounds().get(look);
      Estimate share = mixed.apply(ends -> ends.stops().looks().get(look).stopShare());
      looks.add(
          new Look(
              round,
              boundary.bounds().get(look),
              look < boundary.looks() - 1
                  ? share
                  : new Estimate(Math.max(0, rest), share.standardError())));
      futility.add(
          new OperatingCharacteristics.Futility(
              round,
              boundary.futilityBounds().get(look),
              mixed.apply(ends -> ends.futility().get(look).share())));
      rest -= share.value();
    }
    Estimate higher = mixed.apply(OperatingCharacteristics::higherRate);
    Estimate lower = mixed.apply(OperatingCharacteristics::lowerRate);
    double scale = power().value() / (higher.value() + lower.value());
    Map<String, Estimate> means = new LinkedHashMap<>();
    design
        .reports()
        .forEach(
            name ->
                means.put(
                    name,
                    mixed.apply(ends -> ends.stoppedMeans().getOrDefault(name, Estimate.MISSING))));
    return new OperatingCharacteristics(
        new Stops(
            power(),
            units(mixed.apply(ends -> ends.stops().expectedRounds())),
            mixed.apply(ends -> ends.stops().bias()),
            mixed.apply(ends -> ends.stops().coverage()),
            looks),
        new Estimate(scale * higher.value(), higher.standardError()),
        new Estimate(scale * lower.value(), lower.standardError()),
        mixed.apply(OperatingCharacteristics::futilityRate),
        units(mixed.apply(OperatingCharacteristics::expectedEnrolled)),
        futility,
        means);
  }

  /**
   * The weights are linear in the root of the size, so a mixed number of units can pass the size
   * itself.
   */
  private Estimate units(Estimate mixed) {
    return size()
        .withOwnError(
            new Estimate(Math.min(mixed.value(), (double) rounds), mixed.standardError()));
  }

  private Estimate power() {
    Estimate linear = interpolated(SimulatedSize::power);
    return rounds == above.rounds()
        ? linear
        : new Estimate(
            Normal.probabilityBelow(between(below.probit(), above.probit(), weight())),
            linear.standardError());
  }

  /** A mean at this size, from the points beside it. */
  private Estimate interpolated(Function<SimulatedSize, Estimate> quantity) {
    return mix(quantity.apply(below), quantity.apply(above));
  }

  private Estimate mix(Estimate low, Estimate high) {
    return new Estimate(
        between(low.value(), high.value(), weight()),
        between(low.standardError(), high.standardError(), weight()));
  }

  private double weight() {
    return rounds == above.rounds()
        ? 1
        : (Math.sqrt((double) rounds) - below.root()) / (above.root() - below.root());
  }
}
