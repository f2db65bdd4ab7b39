package org.clipogd.internal.analysis;

import java.util.function.IntFunction;
import org.apache.commons.statistics.distribution.TDistribution;
import org.clipogd.Alternative;
import org.clipogd.Interval;
import org.clipogd.internal.estimator.Contrast;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.reducer.Confidence;
import org.clipogd.internal.reducer.Evidence;
import org.clipogd.internal.reducer.IntervalKind;
import org.clipogd.internal.reducer.Quantities;
import org.clipogd.internal.reducer.StoppingTimes;
import org.clipogd.internal.reducer.Tally;
import org.clipogd.internal.reducer.Verdict;
import org.clipogd.internal.stopping.Boundary;
import org.jspecify.annotations.Nullable;

/**
 * Tests a hypothesis in simulated replications, as the analysis of each one's log would. Immutable.
 */
public final class Examiner {
  /** Where an interval lies against a value. */
  private enum Place {
    ABOVE,
    BELOW,
    AROUND,
    NO_INTERVAL
  }

  /** A replication's interval at any level. */
  @FunctionalInterface
  private interface Intervals {
    Place against(double value, Confidence level);
  }

  private static final Intervals NONE = (value, level) -> Place.NO_INTERVAL;

  private final HypothesisTest hypothesis;
  private final Confidence ofTest;
  private final Confidence ofCoverage;

  public Examiner(HypothesisTest hypothesis) {
    this.hypothesis = hypothesis;
    ofTest = Confidence.of(hypothesis.level());
    ofCoverage = Confidence.of(hypothesis.confidence());
  }

  /** The verdict on a replication whose treated units were counted. */
  public Verdict examine(Evidence replication, double effect) {
    Intervals intervals = intervals(replication);
    Place place = intervals.against(hypothesis.boundary(), ofTest);
    return new Verdict(
        (place == Place.ABOVE && hypothesis.alternative() != Alternative.LESS)
            || (place == Place.BELOW && hypothesis.alternative() != Alternative.GREATER),
        intervals.against(effect, ofCoverage) == Place.AROUND);
  }

  /**
   * Enters the verdicts on a tile's replications.
   *
   * @param stoppingTimes null unless they were looked at. They then reject where they stopped.
   */
  public void addTo(
      Tally tally,
      Tile tile,
      IntFunction<Evidence> byLane,
      @Nullable StoppingTimes stoppingTimes,
      double effect) {
    StoppingTimes looks =
        (stoppingTimes != null && isItsOwn(stoppingTimes.boundary())) ? null : stoppingTimes;
    int count = tile.count();
    double[] rejects = new double[count];
    double[] covers = new double[count];
    double[] variances = new double[count];
    double[] squares = new double[count];
    for (int lane = 0; lane < count; lane++) {
      Evidence replication = byLane.apply(lane);
      Verdict verdict = examine(replication, effect);
      boolean isShown = looks == null ? verdict.rejects() : looks.hasStopped(lane);
      rejects[lane] = isShown ? 1 : 0;
      covers[lane] = verdict.covers() ? 1 : 0;
      variances[lane] = replication.inference().robustVariance();
      squares[lane] = variances[lane] * variances[lane];
    }
    tally.add(Quantities.REJECTS, tile.first(), rejects, count);
    tally.add(Quantities.COVERS, tile.first(), covers, count);
    tally.add(Quantities.ROBUST_VARIANCE, tile.first(), variances, count);
    tally.add(Quantities.SQUARED_ROBUST_VARIANCE, tile.first(), squares, count);
  }

  /** Whether a boundary is one look at the plain bound, and so just this test. */
  private boolean isItsOwn(Boundary boundary) {
    return boundary.looks() == 1 && boundary.lastBound() == ofTest.normal();
  }

  private Intervals intervals(Evidence replication) {
    Inference inference = replication.inference();
    if (hypothesis.isRobust()) {
      return robust(inference);
    }
    Contrast arms = replication.arms();
    if (arms == null) {
      boolean hasBothArms = replication.treatedShare() > 0 && replication.treatedShare() < 1;
      return hasBothArms && inference.robustVariance() > 0 ? robust(inference) : NONE;
    }
    return EffectEstimate.Kind.of(arms, replication.isBinary()) == EffectEstimate.Kind.NEWCOMBE
        ? newcombe(arms)
        : student(arms);
  }

  private static Intervals robust(Inference inference) {
    return (value, level) -> {
      double half = IntervalKind.ROBUST.halfWidth(inference, level);
      // An interval of no width around an exact estimate must not miss by rounding.
      double gap = PopulationMoments.difference(inference.estimate(), value);
      return place(gap - half, gap + half);
    };
  }

  private static Intervals newcombe(Contrast arms) {
    return (value, level) -> {
      Interval interval = Newcombe.interval(arms, level.normal());
      return place(interval.lower() - value, interval.upper() - value);
    };
  }

  /**
   * By the tail, which is far quicker than the quantile, and only where the normal interval leaves
   * doubt. The library's last bit, which may vary between machines, thus enters no sum.
   */
  private static Intervals student(Contrast arms) {
    double freedom = arms.freedom();
    double error = arms.standardError();
    if (!(freedom > 0 && error > 0 && Double.isFinite(error))) {
      return NONE;
    }
    return (value, level) -> {
      double t = (arms.difference() - value) / error;
      boolean excludes =
          Math.abs(t) > level.normal()
              && 2 * TDistribution.of(freedom).survivalProbability(Math.abs(t)) < 1 - level.level();
      return excludes ? place(t, t) : Place.AROUND;
    };
  }

  /** Of an interval against 0. */
  private static Place place(double lower, double upper) {
    if (Double.isNaN(lower + upper)) {
      return Place.NO_INTERVAL;
    }
    return lower > 0 ? Place.ABOVE : upper < 0 ? Place.BELOW : Place.AROUND;
  }
}
