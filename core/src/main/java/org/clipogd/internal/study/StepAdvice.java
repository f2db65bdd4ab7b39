package org.clipogd.internal.study;

import java.util.Optional;
import org.clipogd.Message;
import org.clipogd.internal.design.GradientSteps;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.PopulationMoments;

/** Warns of a gradient design whose step does not suit the outcomes, and names one that does. */
final class StepAdvice {
  private static final double BOUNCING_SCALE = 10;
  private static final double STUCK_SCALE = 0.001;

  /** A fair coin with less excess variance than this leaves no design anything to gain. */
  private static final double NEGLIGIBLE_EXCESS = 0.01;

  private StepAdvice() {}

  static Optional<Message> of(StudyRow row) {
    GradientSteps descent = row.rule().traits().descent();
    PopulationMoments moments = row.moments();
    double size = Math.max(moments.square1(), moments.square0());
    if (descent == null || size == 0) {
      return Optional.empty();
    }
    double scale = descent.step() * size;
    if (scale >= STUCK_SCALE && scale <= BOUNCING_SCALE) {
      return Optional.empty();
    }
    double better = betterStep(descent, moments, size);
    boolean isStuck = scale < STUCK_SCALE;
    // Near p* = ½ the best step is itself small.
    if (isStuck && !(descent.step() < better / 3)) {
      return Optional.empty();
    }
    double excess = moments.bernoulliVariance() / moments.neymanVariance() - 1;
    return Optional.of(
        Text.warning(
            "unsuitable_step",
            "the step does not suit the scale of the outcomes (step * max(S(1), S(0))^2 is %s), so"
                + " the probability %s.%s Put the outcomes on a unit scale with {rescale}%s.",
            Numbers.rounded(scale, 3),
            isStuck ? "stays near 1/2" : "bounces between its clipping bounds",
            Text.onlyIf(
                excess < NEGLIGIBLE_EXCESS,
                " A fair coin is as good here: its excess variance is %s.",
                Numbers.percent(excess, 2)),
            Text.onlyIf(!Double.isNaN(better), ", or try step=%s", Numbers.rounded(better, 3))));
  }

  /** Warns of a clip so near 0 and 1 that a rare run can bounce between its edges for good. */
  static Optional<Message> warnOfTrap(StudyRow row) {
    GradientSteps descent = row.rule().traits().descent();
    if (descent == null || !row.prediction().canBeTrapped(descent)) {
      return Optional.empty();
    }
    return Optional.of(
        Text.warning(
            "clip_trap",
            "a run whose probability touches its clip can bounce from one edge to the other until"
                + " its end, since a step from there is about %s times the whole interval. Such"
                + " runs may be too rare for these replications to meet, and still dominate the"
                + " regret. Raise alpha, or lower step.",
            Numbers.rounded(row.prediction().overshoot(descent), 2)));
  }

  /**
   * Returns a better step, which for Clip-OGD is the row's suggested step if it has one. It is NaN
   * if no step beats standing still.
   */
  private static double betterStep(GradientSteps descent, PopulationMoments moments, double size) {
    if (moments.hasZeroArm()) {
      return 0.25 / size;
    }
    RegretPrediction prediction = RegretPrediction.of(moments, true);
    return descent.knowsHorizon()
        ? prediction.suggestedStep()
        : prediction.suggestedShrinkingStep();
  }
}
