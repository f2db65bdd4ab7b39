package org.clipogd.internal.population;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Streams;
import org.clipogd.internal.math.UnitStreams;
import org.clipogd.internal.message.Reason;

/**
 * Makes potential outcomes from an experiment so that each arm keeps its distribution. A unit's
 * missing outcome is dealt from a shuffled copy of the other arm's, shuffled again when used up.
 */
public final class HotDeckImputation {
  private HotDeckImputation() {}

  /**
   * The population.
   *
   * @param arms 1 for a treated unit, 0 for a control
   * @param effect the mean effect to move y(1) to, if any
   */
  public static ImputedUnits apply(
      double[] arms,
      double[] observed,
      OptionalDouble effect,
      long copies,
      boolean shuffle,
      long seed) {
    if (!Limits.isOutcome(effect.orElse(0))) {
      throw Limits.badOutcome("effect", effect.orElseThrow());
    }
    UnitStreams random = new UnitStreams(Streams.Purpose.IMPUTATION, seed, 0);
    Deck treated = new Deck(1, arms, observed);
    Deck control = new Deck(0, arms, observed);
    ImputedUnits dealt =
        ShiftImputation.complete(
            arms,
            observed,
            copies,
            shuffle,
            random,
            (isTreated, y) -> (isTreated ? control : treated).deal(random));
    return effect.isPresent()
        ? new ImputedUnits(withEffect(dealt.units(), effect.getAsDouble()), dealt.rowOf())
        : dealt;
  }

  private static ListedUnits withEffect(ListedUnits units, double effect) {
    PopulationMoments moments = units.moments();
    // An effect that the units have already must leave 0 and 1 as they are.
    boolean hasIt =
        Math.abs(effect - moments.ate())
            <= PopulationMoments.ROUNDING * Math.max(moments.s1(), moments.s0());
    return hasIt ? units : units.withTreatedMoved(effect - moments.ate());
  }

  /** One arm's outcomes, dealt by Fisher and Yates's shuffle a card at a time. */
  private static final class Deck {
    private final double[] cards;
    private int left;

    Deck(int arm, double[] arms, double[] observed) {
      cards =
          IntStream.range(0, arms.length)
              .filter(row -> arms[row] == arm)
              .mapToDouble(row -> observed[row])
              .toArray();
      if (cards.length == 0) {
        throw Reason.INVALID_DATA.refusal(
            "The experiment has no %s unit, so there is nothing to resample. Check the column of"
                + " arms.",
            arm == 1 ? "treated" : "control");
      }
    }

    double deal(UnitStreams random) {
      left = left == 0 ? cards.length : left;
      int drawn = random.below(left--);
      double card = cards[drawn];
      cards[drawn] = cards[left];
      cards[left] = card;
      return card;
    }
  }
}
