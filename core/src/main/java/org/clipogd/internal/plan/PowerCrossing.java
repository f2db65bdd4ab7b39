package org.clipogd.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.clipogd.Estimate;
import org.clipogd.Look;
import org.clipogd.Stops;
import org.clipogd.internal.math.Normal;
import org.clipogd.internal.reducer.Quantities;
import org.clipogd.internal.reducer.StoppingTimes;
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

  /** The window's last point must have the power. */
  PowerCrossing(List<SimulatedSize> window, double power) {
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
    double powerPerLog = Normal.density(target) * (isLocal ? slope(below, above) : wide) * root / 2;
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
  Stops stops(LongFunction<Boundary> boundaryAt) {
    Function<SimulatedSize, Stops> read =
        point -> StoppingTimes.summarize(point.tally(), boundaryAt.apply(point.rounds()));
    Stops low = read.apply(below);
    Stops high = read.apply(above);
    Function<Function<Stops, Estimate>, Estimate> mixed =
        quantity -> mix(quantity.apply(low), quantity.apply(high));
    Boundary boundary = boundaryAt.apply(rounds);
    List<Look> looks = new ArrayList<>();
    // The last look has the rest, so that the shares add up to the power.
    double rest = power().value();
    for (int index = 0; index < boundary.looks(); index++) {
      int look = index;
      Estimate share = mixed.apply(stops -> stops.looks().get(look).stopShare());
      looks.add(
          new Look(
              boundary.rounds().get(look),
              boundary.bounds().get(look),
              look < boundary.looks() - 1
                  ? share
                  : new Estimate(Math.max(0, rest), share.standardError())));
      rest -= share.value();
    }
    return new Stops(
        power(),
        size().withOwnError(mixed.apply(Stops::expectedRounds)),
        mixed.apply(Stops::bias),
        mixed.apply(Stops::coverage),
        looks);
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
