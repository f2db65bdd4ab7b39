package org.clipogd.internal.analysis;

import org.clipogd.Verdict;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.reducer.Confidence;
import org.clipogd.internal.reducer.Evidence;
import org.clipogd.internal.reducer.Reach;
import org.clipogd.internal.stopping.Boundary;

/**
 * A test at one of its looks: the ordinary result at a stricter level. A simulated replication and
 * a real log get their verdicts here alike.
 *
 * @param level that of the look's bound for efficacy
 * @param futilityBound NaN if it cannot stop for futility
 * @param isLast whether the test ends here
 */
public record LookTest(
    HypothesisTest test, Confidence level, double futilityBound, boolean isLast) {
  /** The share by which {@link #surelyContinues} allows for rounding. */
  private static final double SLACK = 1e-6;

  /** The test at a boundary's look of this index. */
  public static LookTest of(HypothesisTest test, Boundary boundary, int look, boolean isLast) {
    return new LookTest(
        test,
        Confidence.ofBound(boundary.bounds().get(look)),
        boundary.futilityBounds().get(look),
        isLast);
  }

  boolean isRobust() {
    return test.intervals() != HypothesisTest.Intervals.SUITABLE;
  }

  /**
   * Tells in a few steps whether a run goes on, as most do at most looks. If it says no, only
   * {@link #verdict} can tell.
   *
   * <p>Student's interval is wider than the normal one. Newcombe's can be narrower, but its square
   * only by the share (c + 1)/√k, at the bound c with at least k of each outcome in each arm.
   *
   * @param rarity 1/√k where Newcombe's interval applies, and else 0
   */
  public boolean surelyContinues(double estimate, double standardError, double rarity) {
    double gap = estimate - test.boundary();
    double toward = test.isTwoSided() ? Math.abs(gap) : test.direction(0) * gap;
    double reach = level.normal() * standardError;
    double leastSquare = reach * reach * (1 - SLACK - (level.normal() + 1) * rarity);
    return !isLast
        && toward * Math.abs(toward) < Math.max(0, leastSquare)
        && !(toward < (futilityBound + SLACK) * standardError);
  }

  public Verdict verdict(Evidence evidence) {
    return verdict(statistic(evidence), evidence.inference().omitsAnArm());
  }

  /**
   * The robust interval is too narrow to be believed while an arm has too few units to show its
   * variance.
   */
  Verdict verdict(TestStatistic statistic, boolean omitsAnArm) {
    if (!(isRobust() && omitsAnArm)) {
      Verdict shown = test.verdict(statistic, level);
      if (shown.isShown()) {
        return shown;
      } else if (z(statistic) < futilityBound) {
        return Verdict.FUTILE;
      }
    }
    return isLast ? Verdict.INCONCLUSIVE : Verdict.CONTINUE;
  }

  /** The estimate's distance into the alternative, in standard errors. It is NaN if it has none. */
  double z(TestStatistic statistic) {
    return statistic.standardError() > 0
        ? test.distance(statistic.estimate()) / statistic.standardError()
        : Double.NaN;
  }

  /** How far the look's interval reaches. */
  public Reach reach(Evidence evidence) {
    return Double.isFinite(level.normal())
        ? statistic(evidence).reach(level)
        : Reach.of(level.normal());
  }

  private TestStatistic statistic(Evidence evidence) {
    Inference inference = evidence.inference();
    return isRobust()
        ? new TestStatistic.Wald(inference.estimate(), Math.sqrt(inference.robustVariance()))
        : TestStatistic.of(evidence);
  }
}
