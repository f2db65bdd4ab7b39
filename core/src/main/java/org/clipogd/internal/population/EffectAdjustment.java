package org.clipogd.internal.population;

import java.io.Serializable;
import java.util.stream.DoubleStream;
import org.clipogd.internal.graph.Bindings;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.math.UnitStreams;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;

/**
 * The change to y(1) that gives a pilot another effect, and keeps the kind of its outcomes.
 *
 * @param chance that with which an outcome becomes {@code flipped}
 */
record EffectAdjustment(double factor, double shift, double chance, double flipped)
    implements Serializable {
  static final EffectAdjustment NONE = new EffectAdjustment(1, 0, 0, 0);

  /**
   * Outcomes of 0 or 1 are flipped at random, one way. Others that are never negative are
   * multiplied. The rest are shifted.
   */
  static EffectAdjustment to(double effect, DonorPool treated, DonorPool control) {
    double mean = treated.mean();
    double wanted = control.mean() + effect;

    if (PopulationMoments.difference(wanted, mean) == 0) {
      return NONE;
    }
    if (treated.isBinary() && control.isBinary()) {
      return flips(effect, mean, wanted);
    }
    if (treated.hasNegatives() || control.hasNegatives()) {
      return new EffectAdjustment(1, wanted - mean, 0, 0);
    }
    if (wanted < 0) {
      throw Reason.INVALID_VALUE.refusal(
          "An effect of %s would take the treated mean to %s, and the pilot's outcomes are never"
              + " negative. Ask for a smaller one.",
          Numbers.rounded(effect, 6), Numbers.rounded(wanted, 4));
    }
    if (mean == 0) {
      throw Reason.INVALID_VALUE.refusal(
          "Every treated outcome of the pilot is 0, so they do not show how a treated mean of %s"
              + " would vary. Use the controls' rows alone, as a pilot with no arms.",
          Numbers.rounded(wanted, 4));
    }
    return new EffectAdjustment(wanted / mean, 0, 0, 0);
  }

  static EffectAdjustment flips(double effect, double rate, double wanted) {
    if (wanted < 0 || PopulationMoments.difference(wanted, 1) > 0) {
      throw Reason.INVALID_VALUE.refusal(
          "An effect of %s would take the treated rate to %s, outside 0 to 1. Ask for a smaller"
              + " one: an effect of one point is 0.01.",
          Numbers.rounded(effect, 6), Numbers.rounded(wanted, 4));
    }
    return wanted > rate
        ? new EffectAdjustment(1, 0, (wanted - rate) / (1 - rate), 1)
        : new EffectAdjustment(1, 0, rate > 0 ? (rate - wanted) / rate : 0, 0);
  }

  double apply(double outcome, UnitStreams random) {
    return chance > 0 && random.uniform() < chance ? flipped : factor * outcome + shift;
  }

  /** Adjusts an outcome in a graph. */
  Value apply(Value outcome, Variates random, Bindings given) {
    return chance > 0
        ? random.uniform().isLess(given.argument(chance)).select(given.argument(flipped), outcome)
        : outcome.times(given.argument(factor)).plus(given.argument(shift));
  }

  /** Every value that it can make of some outcomes. */
  DoubleStream reach(DoubleStream outcomes) {
    return DoubleStream.concat(
        outcomes.map(y -> factor * y + shift),
        chance > 0 ? DoubleStream.of(flipped) : DoubleStream.empty());
  }
}
