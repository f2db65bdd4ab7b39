package org.clipogd.internal.analysis;

import java.io.Serializable;
import org.clipogd.Alternative;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.population.PopulationMoments;

/**
 * What an experiment is to show, and by which interval. It is checked when made.
 *
 * @param margin how far the effect may lie on the wrong side of 0
 * @param confidence that of the two-sided interval, and one less the test's false-positive rate
 * @param isRobust whether the interval is the robust one, and not that of an {@link EffectEstimate}
 */
public record HypothesisTest(
    Alternative alternative, double margin, double confidence, boolean isRobust)
    implements Serializable {
  public HypothesisTest {
    Limits.checkConfidence(confidence);
    if (!(margin >= 0 && Limits.isOutcome(margin))) {
      throw Reason.INVALID_VALUE.refusal(
          "margin is %s. Give the loss that you could accept as a size of 0 or more, such as 0.05:"
              + " the alternative says which way it lies.",
          Numbers.rounded(margin, 10));
    }
    if (margin > 0 && alternative == Alternative.TWO_SIDED) {
      throw Reason.INVALID_VALUE.refusal(
          "A margin needs a side. Add {alternative=greater} if high outcomes are good, or less if"
              + " low ones are.");
    }
    if (alternative != Alternative.TWO_SIDED && confidence <= 0.5) {
      throw Reason.INVALID_VALUE.refusal(
          "confidence is %s, and a one-sided test needs more than 0.5, such as 0.95.",
          Numbers.rounded(confidence, 10));
    }
  }

  /** That an effect is not 0, by the robust interval. */
  public static HypothesisTest ofAnyEffect(double confidence) {
    return new HypothesisTest(Alternative.TWO_SIDED, 0, confidence, true);
  }

  /** The level of the interval that must clear the {@link #boundary}. */
  public double level() {
    return alternative == Alternative.TWO_SIDED ? confidence : 2 * confidence - 1;
  }

  /** The effect that the experiment is to rule out. */
  public double boundary() {
    return Doubles.withUnsignedZero(alternative == Alternative.GREATER ? -margin : margin);
  }

  /** Whether a run stops at a look. It never does on a standard error of 0, or none. */
  public boolean isShownBy(double estimate, double standardError, double bound) {
    return standardError > 0 && distance(estimate) > bound * standardError;
  }

  /** A one-sided alternative in words, such as "above -0.05". */
  public String side() {
    return (alternative == Alternative.GREATER ? "above " : "below ")
        + Numbers.rounded(boundary(), 6);
  }

  /** How far an effect lies within the alternative. No test can show one that is not above 0. */
  public double distance(double effect) {
    double beyond = PopulationMoments.difference(effect, boundary());
    return switch (alternative) {
      case TWO_SIDED -> Math.abs(beyond);
      case GREATER -> beyond;
      case LESS -> -beyond;
    };
  }
}
