package org.clipogd.internal.population;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clipogd.Message;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;

/**
 * Says where imputed outcomes are unlike the experiment's, in ways that mislead a design or a plan.
 */
public final class ImputationChecks {
  /** Standard deviations that differ by this factor leave a fair coin 4% of excess variance. */
  private static final double UNEQUAL_SPREADS = 1.5;

  /** An effect that moves by this share moves a plan's size by its usual standard error. */
  private static final double MOVED_EFFECT = 0.01;

  private ImputationChecks() {}

  /**
   * Gives the gravest warning about the units that were made from an experiment.
   *
   * @param keepsEffect whether they were meant to have the effect that it showed
   */
  public static Optional<Message> warn(
      double[] z, double[] y, ListedUnits made, boolean isShift, boolean keepsEffect) {
    double[] treated = arm(1, z, y);
    double[] control = arm(0, z, y);
    if (treated.length == 0 || control.length == 0) {
      return Optional.of(
          Text.warning(
              "missing_arm",
              "The experiment has no %s unit. Check the column of arms.",
              treated.length == 0 ? "treated" : "control"));
    }
    if (Arrays.stream(y).allMatch(outcome -> outcome == 0 || outcome == 1) && !made.isBinary()) {
      return Optional.of(
          Text.warning(
              "fractional_events",
              "The outcomes were 0 or 1, and are now fractions that no such experiment can show."
                  + " Use {method=resample} without {effect}, which keeps each arm's rate; for"
                  + " other rates, give the file to the next command as {pilot}, with {effect}."));
    }
    if (isShift) {
      double sd1 = standardDeviation(treated);
      double sd0 = standardDeviation(control);
      return Text.warningIf(
          Math.max(sd1, sd0) > UNEQUAL_SPREADS * Math.min(sd1, sd0),
          "spreads_equalized",
          "The arms' standard deviations are %s and %s. A shift gives both arms one spread, and so"
              + " erases what an adaptive design could gain. Use {method=resample} to keep them.",
          Numbers.rounded(sd1, 3),
          Numbers.rounded(sd0, 3));
    }
    double shown = mean(treated) - mean(control);
    PopulationMoments moments = made.moments();
    double rounding = PopulationMoments.ROUNDING * (moments.s1() + moments.s0());
    return Text.warningIf(
        keepsEffect && Math.abs(moments.ate() - shown) > MOVED_EFFECT * Math.abs(shown) + rounding,
        "effect_moved",
        "The arms differ in size, so resampling has moved the effect from %s to %s, by the seed's"
            + " chance. To keep it, give the file to the next command as {pilot}.",
        Numbers.rounded(shown, 4),
        Numbers.rounded(moments.ate(), 4));
  }

  private static double[] arm(int arm, double[] z, double[] y) {
    return IntStream.range(0, z.length)
        .filter(row -> z[row] == arm)
        .mapToDouble(row -> y[row])
        .toArray();
  }

  private static double mean(double[] outcomes) {
    return Arrays.stream(outcomes).average().orElseThrow();
  }

  /** Centring on one outcome first gives equal outcomes a spread of exactly 0. */
  private static double standardDeviation(double[] outcomes) {
    double[] shifts = Arrays.stream(outcomes).map(outcome -> outcome - outcomes[0]).toArray();
    return Math.sqrt(Doubles.covariation(shifts, shifts) / outcomes.length);
  }
}
