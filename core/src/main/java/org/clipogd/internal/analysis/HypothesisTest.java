package org.clipogd.internal.analysis;

import java.io.Serializable;
import org.clipogd.Alternative;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.reducer.Confidence;
import org.clipogd.internal.reducer.Evidence;

/**
 * What an experiment is to show. Plans, simulated looks and analyses all ask it whether to reject.
 *
 * @param margin how far the effect may lie on the wrong side of 0
 * @param isRobust whether it always takes the robust interval, and not the one of an analysis
 * @param ofInterval the confidence of the two-sided interval, which is one less the type I error
 * @param ofTest the confidence of the interval that must clear the {@link #boundary}
 */
public record HypothesisTest(
    Alternative alternative,
    double margin,
    boolean isRobust,
    Confidence ofInterval,
    Confidence ofTest)
    implements Serializable {

  /** Makes a test, or refuses settings that contradict one another. */
  public static HypothesisTest of(
      Alternative alternative, double margin, double confidence, boolean isRobust) {
    Confidence ofInterval = Confidence.of(confidence);
    if (!(margin >= 0 && Limits.isOutcome(margin))) {
      throw Reason.INVALID_VALUE.refusal(
          "margin is %s. Give the loss that you could accept as a size of 0 or more, such as 0.05:"
              + " the alternative says which way it lies.",
          Numbers.rounded(margin, 10));
    }
    boolean isTwoSided = alternative == Alternative.TWO_SIDED;
    if (margin > 0 && isTwoSided) {
      throw Reason.MISSING_OPTION.refusal(
          "A margin needs a side. Add {alternative=greater} if high outcomes are good, or less if"
              + " low ones are.");
    }
    if (!isTwoSided && confidence <= 0.5) {
      throw Reason.INVALID_VALUE.refusal(
          "confidence is %s, and a one-sided test needs more than 0.5, such as 0.95.",
          Numbers.rounded(confidence, 10));
    }
    return new HypothesisTest(
        alternative,
        margin,
        isRobust,
        ofInterval,
        isTwoSided ? ofInterval : Confidence.of(2 * confidence - 1));
  }

  /** Makes the two-sided test of no effect, by the robust interval. */
  public static HypothesisTest ofAnyEffect(Confidence confidence) {
    return new HypothesisTest(Alternative.TWO_SIDED, 0, true, confidence, confidence);
  }

  /** Whether an experiment that has reached its end shows the alternative. */
  public boolean rejects(Evidence evidence) {
    return rejects(statistic(evidence).side(boundary(), ofTest));
  }

  /** Whether an experiment may stop at a look, where the estimate must pass this bound. */
  public boolean rejectsAtLook(double estimate, double standardError, double bound) {
    return rejects(new TestStatistic.Wald(estimate, standardError).side(boundary(), bound));
  }

  private boolean rejects(TestStatistic.Side side) {
    return (side == TestStatistic.Side.ABOVE && alternative != Alternative.LESS)
        || (side == TestStatistic.Side.BELOW && alternative != Alternative.GREATER);
  }

  /** Whether an experiment's two-sided interval holds the true effect. */
  public boolean covers(Evidence evidence, double effect) {
    return statistic(evidence).side(effect, ofInterval) == TestStatistic.Side.AROUND;
  }

  private TestStatistic statistic(Evidence evidence) {
    if (!isRobust) {
      return TestStatistic.of(evidence);
    }
    // Plans of release 1.1.0 counted an interval of no width, so the error is kept above 0.
    Inference inference = evidence.inference();
    return new TestStatistic.Wald(
        inference.estimate(), Math.max(Math.sqrt(inference.robustVariance()), Double.MIN_NORMAL));
  }

  public double confidence() {
    return ofInterval.level();
  }

  /** The effect that the experiment is to rule out. */
  public double boundary() {
    return Doubles.withUnsignedZero(alternative == Alternative.GREATER ? -margin : margin);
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
