package org.clipogd;

import java.util.OptionalDouble;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.population.HotDeckImputation;
import org.clipogd.internal.population.ImputedUnits;
import org.clipogd.internal.population.ShiftImputation;
import org.clipogd.internal.study.StudyRequest;

/**
 * A way to make up the outcome that each unit of a finished experiment did not show, for {@link
 * Observations#impute}. To plan or simulate from an experiment, a {@linkplain Population#ofPilot
 * pilot} is as a rule the better way.
 *
 * <p>It is immutable and thread-safe. A bad argument throws {@link IllegalArgumentException}.
 */
public final class Imputation {
  final boolean isShift;
  final OptionalDouble effect;
  private final double noise;
  private final long copies;
  private final boolean shuffles;
  private final long seed;

  private Imputation(
      boolean isShift,
      OptionalDouble effect,
      double noise,
      long copies,
      boolean shuffles,
      long seed) {
    this.isShift = isShift;
    this.effect = effect;
    this.noise = noise;
    this.copies = Limits.check("copies", copies, 1, Limits.UNITS);
    this.shuffles = shuffles;
    this.seed = seed;
  }

  /**
   * Moves each unit's own outcome by an effect, and adds normal noise of this standard deviation.
   */
  public static Imputation byShift(double effect, double noise) {
    return new Imputation(
        true, OptionalDouble.of(effect), noise, 1, false, StudyRequest.DEFAULT_SEED);
  }

  /**
   * Deals each unit an outcome from the other arm, so that both arms keep their distributions.
   *
   * @param effect the mean effect to move the treated outcomes to, or empty to leave them
   */
  public static Imputation byResampling(OptionalDouble effect) {
    return new Imputation(false, effect, 0, 1, false, StudyRequest.DEFAULT_SEED);
  }

  /**
   * Returns this imputation for this many copies of the units, each with new draws, and shuffled or
   * in order.
   */
  public Imputation withCopies(long count, boolean shuffled) {
    return new Imputation(isShift, effect, noise, count, shuffled, seed);
  }

  /** Returns this imputation with other draws. The default seed is 1. */
  public Imputation withSeed(long other) {
    return new Imputation(isShift, effect, noise, copies, shuffles, other);
  }

  ImputedUnits apply(double[] z, double[] y) {
    return isShift
        ? new ShiftImputation(effect.orElseThrow(), noise).apply(z, y, copies, shuffles, seed)
        : HotDeckImputation.apply(z, y, effect, copies, shuffles, seed);
  }
}
