package org.clipogd.internal.analysis;

import java.util.Objects;
import org.clipogd.Interval;
import org.clipogd.internal.estimator.Contrast;
import org.clipogd.internal.reducer.Confidence;
import org.clipogd.internal.reducer.Evidence;

/**
 * The one result of an experiment. What is undefined is NaN.
 *
 * @param arms the arms' means: the estimator's own if it has them, and else Hájek's
 * @param bound the standard errors that the interval of a look reaches, or NaN for no look
 */
record EffectEstimate(TestStatistic statistic, Contrast arms, Confidence confidence, double bound) {
  /** A lift needs the controls' mean to be this many standard errors above 0. */
  private static final double CLEAR_OF_ZERO = 4;

  /**
   * Estimates the effect from a log.
   *
   * @param isBinary whether its outcomes can only be 0 or 1, which one group's cannot tell
   */
  static EffectEstimate of(
      ExperimentLog log, boolean isBinary, Confidence confidence, double bound) {
    Evidence evidence = log.evidence(isBinary);
    return new EffectEstimate(
        TestStatistic.of(evidence),
        Objects.requireNonNullElseGet(evidence.arms(), log::arms),
        confidence,
        bound);
  }

  boolean isLook() {
    return !Double.isNaN(bound);
  }

  Interval interval() {
    return isLook()
        ? new TestStatistic.Wald(statistic.estimate(), statistic.standardError())
            .interval(arms.omitsAnArm() ? Double.NaN : bound)
        : statistic.interval(confidence);
  }

  /** Whether it is a look, at which the experiment may stop. */
  boolean stops() {
    return !arms.omitsAnArm()
        && HypothesisTest.ofAnyEffect(confidence)
            .rejectsAtLook(statistic.estimate(), statistic.standardError(), bound);
  }

  /** The treated mean over the controls', less 1. */
  double lift() {
    Contrast.Arm control = arms.control();
    return control.freedom() >= 1 && control.mean() > CLEAR_OF_ZERO * Math.sqrt(control.variance())
        ? arms.difference() / control.mean()
        : Double.NaN;
  }

  /** Uses the delta method, which would take the mean of an arm that never varies to be exact. */
  Interval liftInterval() {
    double treated = arms.treated().variance();
    double control = arms.control().variance();
    double ratio = 1 + lift();
    double error =
        treated > 0 && control > 0
            ? Math.sqrt(treated + ratio * ratio * control) / arms.control().mean()
            : Double.NaN;
    return new TestStatistic.Wald(lift(), error)
        .interval(isLook() ? bound : statistic.criticalValue(confidence));
  }
}
