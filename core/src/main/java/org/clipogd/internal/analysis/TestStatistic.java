package org.clipogd.internal.analysis;

import org.apache.commons.statistics.distribution.TDistribution;
import org.clipogd.Interval;
import org.clipogd.internal.estimator.Contrast;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.math.Normal;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.reducer.Confidence;
import org.clipogd.internal.reducer.Evidence;

/**
 * An estimate with the method that gives its intervals. {@link #of} is the one place that chooses
 * the method, for a log and for a simulated replication alike.
 */
interface TestStatistic {

  /** Where an interval lies against a value. */
  enum Side {
    ABOVE,
    BELOW,
    AROUND,
    NO_INTERVAL;

    /** Takes each limit less the value. */
    static Side of(double lower, double upper) {
      if (Double.isNaN(lower) || Double.isNaN(upper)) {
        return NO_INTERVAL;
      }
      return lower > 0 ? ABOVE : upper < 0 ? BELOW : AROUND;
    }
  }

  static TestStatistic of(Evidence evidence) {
    Contrast arms = evidence.arms();
    if (arms != null) {
      return evidence.isBinary() && arms.isPlain() ? new Newcombe(arms) : new Student(arms);
    }
    boolean hasBothArms = evidence.treatedShare() > 0 && evidence.treatedShare() < 1;
    Inference inference = hasBothArms ? evidence.inference() : Inference.NONE;
    return new Wald(inference.estimate(), Math.sqrt(inference.robustVariance()));
  }

  /** The method's name, as results have it. */
  String method();

  double estimate();

  double standardError();

  /** How many standard errors an interval reaches on each side. */
  default double criticalValue(Confidence confidence) {
    return confidence.normal();
  }

  default Interval interval(Confidence confidence) {
    return new Wald(estimate(), standardError()).interval(criticalValue(confidence));
  }

  /** The two-sided p-value against no effect. */
  double pValue();

  /** Where its interval lies against a value. */
  Side side(double value, Confidence confidence);

  /** The normal interval. One of no width would claim certainty, so there is none then. */
  record Wald(double estimate, double standardError) implements TestStatistic {
    @Override
    public String method() {
      return "the robust interval";
    }

    Interval interval(double criticalValue) {
      double half = halfWidth(criticalValue);
      return new Interval(estimate - half, estimate + half);
    }

    private double halfWidth(double criticalValue) {
      return standardError > 0 && Double.isFinite(criticalValue)
          ? criticalValue * standardError
          : Double.NaN;
    }

    @Override
    public double pValue() {
      return standardError > 0
          ? 2 * Normal.probabilityBelow(-Math.abs(estimate) / standardError)
          : Double.NaN;
    }

    @Override
    public Side side(double value, Confidence confidence) {
      return side(value, confidence.normal());
    }

    Side side(double value, double criticalValue) {
      // An exact estimate must not miss by rounding.
      double gap = PopulationMoments.difference(estimate, value);
      return Side.of(gap - halfWidth(criticalValue), gap + halfWidth(criticalValue));
    }
  }

  /** Student's interval, with Welch's degrees of freedom. */
  record Student(Contrast arms) implements TestStatistic {
    @Override
    public String method() {
      return "Student's t";
    }

    @Override
    public double estimate() {
      return arms.difference();
    }

    @Override
    public double standardError() {
      return arms.standardError();
    }

    private boolean isDefined() {
      return arms.freedom() > 0 && Double.isFinite(standardError());
    }

    @Override
    public double criticalValue(Confidence confidence) {
      return isDefined()
          ? TDistribution.of(arms.freedom())
              .inverseSurvivalProbability((1 - confidence.level()) / 2)
          : Double.NaN;
    }

    @Override
    public double pValue() {
      return isDefined() ? tails(estimate() / standardError()) : Double.NaN;
    }

    private double tails(double t) {
      return 2 * TDistribution.of(arms.freedom()).survivalProbability(Math.abs(t));
    }

    /**
     * Uses the tail, which is far quicker than the quantile, and only where the normal interval
     * leaves doubt. The library's last bit, which may vary between machines, thus enters no sum.
     */
    @Override
    public Side side(double value, Confidence confidence) {
      double error = standardError();
      if (!(isDefined() && error > 0)) {
        return Side.NO_INTERVAL;
      }
      double t = (estimate() - value) / error;
      return Math.abs(t) > confidence.normal() && tails(t) < 1 - confidence.level()
          ? Side.of(t, t)
          : Side.AROUND;
    }
  }
}
