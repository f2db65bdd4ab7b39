package org.clipogd.internal.stopping;

import java.io.Serializable;
import java.util.Arrays;
import org.clipogd.internal.math.Normal;

/** A way to set the bound that |Z| must pass at each look. Implementations are values. */
public interface StopRule extends Serializable {

  /**
   * The bounds of a two-sided test. An infinite one is never passed.
   *
   * @param rounds those of the looks, rising
   * @param level one less the type I error
   * @param isFinal whether the last of them ends the test, even if it comes before the planned end
   */
  double[] bounds(long[] rounds, long planned, double level, boolean isFinal);

  /** Whether the planned units end the test. */
  default boolean hasEnd() {
    return true;
  }

  /** The first round at which a look can stop a run. */
  default long firstRound() {
    return 1;
  }

  /** Whether it keeps that level over several looks, where the estimates are normal. */
  default boolean isSound() {
    return true;
  }

  /** Whether a look's bound depends on the earlier looks. */
  default boolean spends() {
    return false;
  }

  /** The plain test's bound at every look. */
  record Naive() implements StopRule {
    @Override
    public double[] bounds(long[] rounds, long planned, double level, boolean isFinal) {
      double[] bounds = new double[rounds.length];
      Arrays.fill(bounds, Normal.criticalValue(level));
      return bounds;
    }

    @Override
    public boolean isSound() {
      return false;
    }
  }

  /**
   * Robbins's normal mixture, as an asymptotic confidence sequence.
   *
   * @param at the share of the planned units at which it is tightest
   */
  record Anytime(double at) implements StopRule {
    /** A standard error from fewer units is too rough. */
    private static final long FEWEST_UNITS = 100;

    @Override
    public boolean hasEnd() {
      return false;
    }

    @Override
    public long firstRound() {
      return FEWEST_UNITS;
    }

    @Override
    public double[] bounds(long[] rounds, long planned, double level, boolean isFinal) {
      double surprise = -2 * StrictMath.log(1 - level);
      double best = surprise + StrictMath.log1p(surprise);
      return Arrays.stream(rounds)
          .mapToDouble(
              round -> {
                double x = best * (double) round / (double) planned / at;
                return round < FEWEST_UNITS
                    ? Double.POSITIVE_INFINITY
                    : Math.sqrt((1 + 1 / x) * (StrictMath.log1p(x) + surprise));
              })
          .toArray();
    }
  }
}
