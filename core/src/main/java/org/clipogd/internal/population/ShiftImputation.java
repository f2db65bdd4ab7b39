package org.clipogd.internal.population;

import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Streams;
import org.clipogd.internal.math.UnitStreams;
import org.clipogd.internal.message.Reason;

/**
 * The method of Dai, Gradu and Harshaw (2023) for the outcome that an experiment did not show: the
 * observed one, moved by the effect, plus normal noise.
 */
public record ShiftImputation(double effect, double noise) {

  public ShiftImputation {
    if (!Limits.isOutcome(effect)) {
      throw Limits.badOutcome("effect", effect);
    }
    if (!(noise >= 0)) {
      throw Reason.INVALID_VALUE.refusal("noise must be 0 or more, but is %s.", noise);
    }
  }

  double counterfactual(boolean treated, double observed, UnitStreams random) {
    return (treated ? observed - effect : observed + effect) + noise * random.normal();
  }

  /**
   * Makes a population from an experiment, with the noise drawn anew in each copy.
   *
   * @param arms 1 for a treated unit, 0 for a control
   */
  public ImputedUnits apply(
      double[] arms, double[] observed, long copies, boolean shuffle, long seed) {
    UnitStreams random = new UnitStreams(Streams.Purpose.IMPUTATION, seed, 0);
    return complete(
        arms,
        observed,
        copies,
        shuffle,
        random,
        (treated, y) -> counterfactual(treated, y, random));
  }

  /** Makes the outcome that a unit did not show. */
  @FunctionalInterface
  interface Counterfactual {
    double of(boolean treated, double observed);
  }

  /** Gives each unit of each copy its other outcome, with {@code random} at that unit's stream. */
  static ImputedUnits complete(
      double[] arms,
      double[] observed,
      long copies,
      boolean shuffle,
      UnitStreams random,
      Counterfactual other) {
    int size =
        (int) Limits.check("units (copies times rows)", copies * arms.length, 1, Limits.UNITS);
    double[] y1 = new double[size];
    double[] y0 = new double[size];
    int[] rows = new int[size];
    for (int unit = 0; unit < size; unit++) {
      int row = unit % arms.length;
      boolean treated = arms[row] == 1;
      random.moveTo(unit);
      double missing = other.of(treated, observed[row]);
      // Fisher and Yates's shuffle, done as the units are made.
      int place = shuffle ? random.below(unit + 1) : unit;
      y1[unit] = y1[place];
      y0[unit] = y0[place];
      rows[unit] = rows[place];
      rows[place] = row;
      y1[place] = treated ? observed[row] : missing;
      y0[place] = treated ? missing : observed[row];
    }
    return new ImputedUnits(ListedUnits.adopt(y1, y0), unit -> rows[unit]);
  }
}
