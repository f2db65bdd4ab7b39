package org.clipogd.internal.analysis;

import java.io.Serializable;
import org.clipogd.Alternative;
import org.clipogd.Verdict;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.reducer.Confidence;
import org.clipogd.internal.reducer.Evidence;

/**
 * What an experiment is to show. Plans, simulated looks and analyses all ask it for their verdicts.
 *
 * @param margin how far the effect may lie on the wrong side of 0
 * @param ofInterval the confidence of the two-sided interval, which is one less the type I error
 * @param ofTest the confidence of the interval that must clear the {@link #boundary}
 */
public record HypothesisTest(
    Alternative alternative,
    double margin,
    Intervals intervals,
    Confidence ofInterval,
    Confidence ofTest)
    implements Serializable {
  /** A test is warned of where it errs this many times as often as its level allows. */
  public static final double TOO_MANY_ERRORS = 1.2;

  /** Which interval a test takes. */
  public enum Intervals {
    /** Student's, Newcombe's or the robust one, as suits the estimator and the outcomes. */
    SUITABLE,
    /** The robust one at looks alone, as a checkpoint of release 1.2.0 was begun. */
    ROBUST_AT_LOOKS,
    ROBUST
  }

  /** Makes a test, or refuses settings that contradict one another. */
  public static HypothesisTest of(Hypothesis hypothesis, double confidence) {
    Confidence ofInterval = Confidence.of(confidence);
    boolean isTwoSided = hypothesis.alternative() == Alternative.TWO_SIDED;
    if (!isTwoSided && confidence <= 0.5) {
      throw Reason.INVALID_VALUE.refusal(
          "confidence is %s, and a one-sided test needs more than 0.5, such as 0.95.",
          Numbers.rounded(confidence, 10));
    }
    return new HypothesisTest(
        hypothesis.alternative(),
        hypothesis.margin(),
        hypothesis.isRobust() ? Intervals.ROBUST : Intervals.SUITABLE,
        ofInterval,
        isTwoSided ? ofInterval : Confidence.of(2 * confidence - 1));
  }

  /** What it was made from, beside its confidence. */
  public Hypothesis hypothesis() {
    return new Hypothesis(alternative, margin, isRobust());
  }

  /** Returns this test with the robust interval at its looks. */
  public HypothesisTest withRobustLooks() {
    return isRobust()
        ? this
        : new HypothesisTest(alternative, margin, Intervals.ROBUST_AT_LOOKS, ofInterval, ofTest);
  }

  public boolean isRobust() {
    return intervals == Intervals.ROBUST;
  }

  public boolean isTwoSided() {
    return alternative == Alternative.TWO_SIDED;
  }

  /** Whether an experiment that has reached its end with no look shows the alternative. */
  public boolean rejects(Evidence evidence) {
    return verdict(statisticAtEnd(evidence), ofTest).isShown();
  }

  /** The verdict of an interval at a level, if there is no more to come. */
  Verdict verdict(TestStatistic statistic, Confidence level) {
    return switch (statistic.side(boundary(), level)) {
      case ABOVE -> alternative == Alternative.LESS ? Verdict.INCONCLUSIVE : Verdict.HIGHER;
      case BELOW -> alternative == Alternative.GREATER ? Verdict.INCONCLUSIVE : Verdict.LOWER;
      default -> Verdict.INCONCLUSIVE;
    };
  }

  /** Whether an experiment's two-sided interval holds the true effect. */
  public boolean covers(Evidence evidence, double effect) {
    return statisticAtEnd(evidence).side(effect, ofInterval) == TestStatistic.Side.AROUND;
  }

  private TestStatistic statisticAtEnd(Evidence evidence) {
    if (!isRobust()) {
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

  /**
   * 1 if the side sought is the higher one, and −1 if the lower. With two sides it is that of an
   * effect.
   */
  public int direction(double effect) {
    return alternative == Alternative.LESS || (isTwoSided() && effect < 0) ? -1 : 1;
  }

  /** How far an effect lies within the alternative. No test can show one that is not above 0. */
  public double distance(double effect) {
    return Doubles.withUnsignedZero(
        direction(effect) * PopulationMoments.difference(effect, boundary()));
  }

  /** One less the confidence at which a statistic first shows the alternative. */
  double pValue(TestStatistic statistic) {
    double tails = statistic.pValue(boundary());
    return isTwoSided() ? tails : distance(statistic.estimate()) > 0 ? tails / 2 : 1 - tails / 2;
  }
}
