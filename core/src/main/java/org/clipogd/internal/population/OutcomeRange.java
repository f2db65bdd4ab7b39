package org.clipogd.internal.population;

import java.io.Serializable;
import org.clipogd.internal.graph.Bindings;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;

/** The least and greatest of some outcomes. */
public record OutcomeRange(double least, double greatest) implements Serializable {

  static final OutcomeRange UNIT = new OutcomeRange(0, 1);

  /** Returns the range from 0 to the larger arm's root mean square. */
  static OutcomeRange toRescale(PopulationMoments moments) {
    double size = Math.max(moments.s1(), moments.s0());
    if (size == 0) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "rescale needs outcomes that are not all 0. Leave it out.");
    }
    return new OutcomeRange(0, size);
  }

  /** The joint span of both arms, which must not be a single point. */
  static OutcomeRange toNormalize(double[] y1, double[] y0) {
    double least = y1[0];
    double greatest = y1[0];
    for (int i = 0; i < y1.length; i++) {
      least = Math.min(least, Math.min(y1[i], y0[i]));
      greatest = Math.max(greatest, Math.max(y1[i], y0[i]));
    }
    if (least == greatest) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "normalize needs outcomes that differ, but all are %s. Leave it out.",
          Numbers.rounded(least, 6));
    }
    return new OutcomeRange(least, greatest);
  }

  /** Maps this span to [0, 1]. */
  double toUnit(double outcome) {
    return (outcome - least) / width();
  }

  /** Maps the outcomes of a chunk. */
  void toUnit(Units units) {
    if (!equals(UNIT)) {
      for (int i = 0; i < units.count(); i++) {
        units.y1[i] = toUnit(units.y1[i]);
        units.y0[i] = toUnit(units.y0[i]);
      }
    }
  }

  /** Maps an outcome in a graph. */
  Value toUnit(Value outcome, Bindings given) {
    return equals(UNIT)
        ? outcome
        : outcome.minus(given.argument(least)).over(given.argument(width()));
  }

  double width() {
    return greatest - least;
  }
}
