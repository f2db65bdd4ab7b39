package org.clipogd.internal.analysis;

import java.util.Optional;
import org.apache.commons.statistics.distribution.TDistribution;
import org.clipogd.Interval;
import org.clipogd.internal.estimator.Contrast;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.math.Normal;
import org.clipogd.internal.reducer.Confidence;

/**
 * The one result of an experiment. What is undefined is NaN.
 *
 * @param reach how many standard errors an interval has on each side, at this result's confidence
 * @param arms the arms' means: the estimator's own if it has them, and else Hájek's
 */
public record EffectEstimate(
    EstimatorSpec estimator,
    Kind kind,
    double estimate,
    double standardError,
    Interval interval,
    double pValue,
    double reach,
    Contrast arms) {
  private static final Interval NO_INTERVAL = new Interval(Double.NaN, Double.NaN);

  /** A lift needs the controls' mean to be so many standard errors above 0. */
  private static final double CLEAR_OF_ZERO = 4;

  /** Where the interval comes from. */
  public enum Kind {
    NEWCOMBE("Newcombe's interval"),
    STUDENT("Student's t"),
    ROBUST("the robust interval"),
    BOUND("the bound of a stopping rule");

    private final String words;

    Kind(String words) {
      this.words = words;
    }

    /** That of an estimate which is the difference of these means. */
    static Kind of(Contrast arms, boolean isBinary) {
      return isBinary && arms.isPlain() ? NEWCOMBE : STUDENT;
    }
  }

  /**
   * The result of a log.
   *
   * @param isBinary whether its outcomes can only be 0 or 1, which one group's cannot tell
   */
  static EffectEstimate of(ExperimentLog log, boolean isBinary, Confidence confidence) {
    Optional<Contrast> own = log.contrast(log.chosen);
    if (own.isEmpty()) {
      return robust(log, confidence);
    }
    Contrast arms = own.get();
    return Kind.of(arms, isBinary) == Kind.NEWCOMBE
        ? newcombe(log.chosen, arms, confidence)
        : student(log.chosen, arms, confidence);
  }

  private static EffectEstimate newcombe(
      EstimatorSpec estimator, Contrast arms, Confidence confidence) {
    return new EffectEstimate(
        estimator,
        Kind.NEWCOMBE,
        arms.difference(),
        arms.standardError(),
        Newcombe.interval(arms, confidence.normal()),
        Newcombe.pValue(arms),
        confidence.normal(),
        arms);
  }

  private static EffectEstimate student(
      EstimatorSpec estimator, Contrast arms, Confidence confidence) {
    double freedom = arms.freedom();
    double estimate = arms.difference();
    double error = arms.standardError();
    if (!(freedom > 0 && Double.isFinite(error))) {
      return new EffectEstimate(
          estimator, Kind.STUDENT, estimate, error, NO_INTERVAL, Double.NaN, Double.NaN, arms);
    }
    TDistribution t = TDistribution.of(freedom);
    double reach = t.inverseSurvivalProbability((1 - confidence.level()) / 2);
    double pValue = 2 * t.survivalProbability(Math.abs(estimate) / error);
    return new EffectEstimate(
        estimator,
        Kind.STUDENT,
        estimate,
        error,
        around(estimate, reach, error),
        pValue,
        reach,
        arms);
  }

  private static EffectEstimate robust(ExperimentLog log, Confidence confidence) {
    Contrast arms = log.arms();
    Inference inference = arms.lacksAnArm() ? Inference.NONE : log.infer(log.chosen);
    double estimate = inference.estimate();
    double error = Math.sqrt(inference.robustVariance());
    double reach = confidence.normal();
    double pValue =
        error > 0 ? 2 * Normal.probabilityBelow(-Math.abs(estimate) / error) : Double.NaN;
    return new EffectEstimate(
        log.chosen,
        Kind.ROBUST,
        estimate,
        error,
        around(estimate, reach, error),
        pValue,
        reach,
        arms);
  }

  /** This result at a look. Its interval takes the look's bound, and it has no p-value. */
  EffectEstimate atLook(double bound) {
    boolean mayStop = Double.isFinite(bound) && !arms.omitsAnArm();
    return new EffectEstimate(
        estimator,
        Kind.BOUND,
        estimate,
        standardError,
        mayStop ? around(estimate, bound, standardError) : NO_INTERVAL,
        Double.NaN,
        bound,
        arms);
  }

  /** Its reach if it is a look's, and else NaN. */
  public double bound() {
    return kind == Kind.BOUND ? reach : Double.NaN;
  }

  /** Whether it is a look's, and has passed its bound. */
  public boolean stops() {
    return kind == Kind.BOUND && (interval.lower() > 0 || interval.upper() < 0);
  }

  /** An interval of no width would claim a certainty that no experiment has. */
  private static Interval around(double estimate, double reach, double error) {
    return error > 0
        ? new Interval(estimate - reach * error, estimate + reach * error)
        : NO_INTERVAL;
  }

  /** The estimator and the interval, in a few words. */
  public String method() {
    return estimator.text() + " with " + kind.words;
  }

  /** The treated mean over the controls', less 1. */
  public double lift() {
    Contrast.Arm control = arms.control();
    return control.freedom() >= 1 && control.mean() > CLEAR_OF_ZERO * Math.sqrt(control.variance())
        ? arms.difference() / control.mean()
        : Double.NaN;
  }

  /** By the delta method, which would take the mean of an arm that never varies to be exact. */
  public Interval liftInterval() {
    double treated = arms.treated().variance();
    double control = arms.control().variance();
    double ratio = 1 + lift();
    return treated > 0 && control > 0 && Double.isFinite(reach)
        ? around(
            lift(), reach, Math.sqrt(treated + ratio * ratio * control) / arms.control().mean())
        : NO_INTERVAL;
  }
}
