package org.clipogd.internal.analysis;

import org.apache.commons.statistics.distribution.TDistribution;
import org.clipogd.Interval;
import org.clipogd.internal.estimator.Contrast;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.math.Normal;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.reducer.Confidence;
import org.clipogd.internal.reducer.Evidence;
import org.clipogd.internal.reducer.Reach;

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

  /** The interval in the form that a simulation keeps. */
  Reach reach(Confidence confidence);

  /** The two-sided p-value against an effect of this value. */
  double pValue(double value);

  /** The lift's interval, by Fieller's method with the same quantile, from these arms' means. */
  default Interval liftInterval(Contrast arms, Confidence confidence) {
    // The mean of an arm that never varies would be taken for exact.
    boolean bothVary = arms.treated().variance() > 0 && arms.control().variance() > 0;
    double quantile = bothVary ? criticalValue(confidence) : Double.NaN;
    double square = quantile * quantile;
    Contrast.Arm control = arms.control();
    double covariance =
        (arms.treated().fitVariance() - control.fitVariance() - arms.heterogeneity()) / 2;
    return new Fieller(
            arms,
            square * arms.variance(),
            square * (control.variance() - covariance),
            square * (control.variance() + control.fitVariance()))
        .interval();
  }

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
    public Reach reach(Confidence confidence) {
      return Reach.of(confidence.normal() * standardError);
    }

    @Override
    public double pValue(double value) {
      return standardError > 0
          ? 2 * Normal.probabilityBelow(-Math.abs(estimate - value) / standardError)
          : Double.NaN;
    }

    @Override
    public Side side(double value, Confidence confidence) {

      // An exact estimate must not miss by rounding.
      double gap = PopulationMoments.difference(estimate, value);
      double half = halfWidth(confidence.normal());
      return Side.of(gap - half, gap + half);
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
          ? TDistribution.of(arms.freedom()).inverseSurvivalProbability(confidence.tails() / 2)
          : Double.NaN;
    }

    @Override
    public Reach reach(Confidence confidence) {
      double half = isDefined() ? confidence.normal() * standardError() : Double.NaN;
      return new Reach(half, half, arms.freedom());
    }

    @Override
    public double pValue(double value) {
      return isDefined() ? tails((estimate() - value) / standardError()) : Double.NaN;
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
      return Math.abs(t) > confidence.normal() && tails(t) < confidence.tails()
          ? Side.of(t, t)
          : Side.AROUND;
    }
  }
}
