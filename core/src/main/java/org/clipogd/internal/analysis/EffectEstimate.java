package org.clipogd.internal.analysis;

import java.util.Objects;
import org.clipogd.Interval;
import org.clipogd.Verdict;
import org.clipogd.internal.estimator.Contrast;
import org.clipogd.internal.reducer.Confidence;
import org.clipogd.internal.reducer.Evidence;
import org.jspecify.annotations.Nullable;

/**
 * The one result of an experiment. What is undefined is NaN.
 *
 * @param arms the arms' means: the estimator's own if it has them, and else Hájek's
 * @param look null for a finished experiment that was not looked at
 */
record EffectEstimate(
    TestStatistic statistic, Contrast arms, HypothesisTest test, @Nullable LookTest look) {
  /** A lift needs the controls' mean to be this many standard errors above 0. */
  private static final double CLEAR_OF_ZERO = 4;

  private static final Interval NO_INTERVAL = new Interval(Double.NaN, Double.NaN);

  /** Estimates the effect of a finished experiment, with a two-sided interval. */
  static EffectEstimate of(ExperimentLog log, double confidence) {
    return of(log, log.counts.isBinary(), HypothesisTest.of(Hypothesis.DEFAULT, confidence), null);
  }

  /**
   * Estimates the effect from a log.
   *
   * @param isBinary whether its outcomes can only be 0 or 1, which one group's cannot tell
   */
  static EffectEstimate of(
      ExperimentLog log, boolean isBinary, HypothesisTest test, @Nullable LookTest look) {
    Evidence evidence = log.evidence(isBinary);
    TestStatistic own = TestStatistic.of(evidence);
    return new EffectEstimate(
        test.isRobust() ? new TestStatistic.Wald(own.estimate(), own.standardError()) : own,
        Objects.requireNonNullElseGet(evidence.arms(), log::arms),
        test,
        look);
  }

  /** Whether it is at a stricter level than that of a test with no looks. */
  boolean allowsForLooks() {
    return look != null && !(look.isLast() && look.level().normal() == test.ofTest().normal());
  }

  private Confidence level() {
    return look == null ? test.ofTest() : look.level();
  }

  Interval interval() {
    return look != null && look.isRobust() && arms.omitsAnArm()
        ? NO_INTERVAL
        : statistic.interval(level());
  }

  Verdict verdict() {
    return look == null
        ? test.verdict(statistic, level())
        : look.verdict(statistic, arms.omitsAnArm());
  }

  double pValue() {
    return allowsForLooks() ? Double.NaN : test.pValue(statistic);
  }

  String method() {
    if (!allowsForLooks()) {
      return statistic.method();
    }
    return (test.isRobust() ? "" : statistic.method() + " at ") + "the bound of a stopping rule";
  }

  /** The treated mean over the controls', less 1. */
  double lift() {
    Contrast.Arm control = arms.control();
    return control.freedom() >= 1 && control.mean() > CLEAR_OF_ZERO * Math.sqrt(control.variance())
        ? arms.difference() / control.mean()
        : Double.NaN;
  }

  Interval liftInterval() {
    return Double.isNaN(lift()) || !Double.isFinite(level().normal())
        ? NO_INTERVAL
        : statistic.liftInterval(arms, level());
  }
}
