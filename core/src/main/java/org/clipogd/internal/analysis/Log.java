package org.clipogd.internal.analysis;

import java.util.Optional;
import org.clipogd.Analysis;
import org.clipogd.Interval;
import org.clipogd.internal.estimator.EstimatorStatement;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.estimator.NamedEstimator;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.reducer.Confidence;
import org.clipogd.internal.reducer.IntervalKind;

/** The rounds of one real or traced experiment, summed as they come. Not thread-safe. */
public final class Log {
  private final NamedEstimator estimator;
  private final RunningTotals totals;
  private long rounds;
  private long treatedRounds;
  private double fixedProbability = Double.NaN;

  /** An empty log, for so many rounds of units with these features. */
  public Log(NamedEstimator estimator, Features features, long horizon) {
    this.estimator =
        new NamedEstimator(estimator.text(), estimator.statement().on(features, horizon));
    this.totals = new RunningTotals(this.estimator.statement(), features);
  }

  /** The log in these columns. It refuses any round that no experiment could have made. */
  public static Log of(LogColumns columns, NamedEstimator estimator) {
    double[] p = columns.p();
    double[] z = columns.z();
    double[] y = columns.y();
    if (p.length != z.length || p.length != y.length) {
      throw BadInput.of(
          "p, z and y must have one length, but have %,d, %,d and %,d.",
          p.length, z.length, y.length);
    }
    columns.features().check(columns.values(), p.length);
    Log log = new Log(estimator, columns.features(), p.length);
    double[] features = new double[columns.features().size()];
    for (int i = 0; i < p.length; i++) {
      if (!(p[i] > 0 && p[i] < 1)) {
        throw BadInput.of("p[%d] is %s. A probability must lie strictly between 0 and 1.", i, p[i]);
      }
      checkRound("z", "y", i, z[i], y[i]);
      for (int column = 0; column < features.length; column++) {
        features[column] = columns.values().get(column)[i];
      }
      log.add(features, p[i], z[i] == 1, y[i]);
    }
    return log;
  }

  /** Refuses an arm or an outcome at an index of the arrays of these names. */
  public static void checkRound(String arms, String outcomes, int index, double z, double y) {
    if (z != 0 && z != 1) {
      throw BadInput.of("%s[%d] is %s. An arm must be 0 or 1.", arms, index, z);
    }
    if (!Limits.isOutcome(y)) {
      throw Limits.badOutcome(outcomes + "[" + index + "]", y);
    }
  }

  /** Enters a round. The arm that was played must have had a positive probability. */
  public void add(double[] features, double p, boolean treated, double y) {
    totals.add(rounds + 1, features, p, treated, y);
    fixedProbability = rounds == 0 || p == fixedProbability ? p : Double.NaN;
    rounds++;
    treatedRounds += treated ? 1 : 0;
  }

  /** The rounds entered. */
  public long rounds() {
    return rounds;
  }

  /** What its estimator warns of, where the outcomes have this mean and the estimate this T·Var. */
  Optional<String> warn(double mean, double normalizedVariance) {
    return estimator
        .statement()
        .warn(
            new EstimatorStatement.Circumstances(
                rounds, mean, normalizedVariance, totals.largestNorm()));
  }

  /** The estimate and the intervals. */
  public Analysis analyze(double confidence) {
    Limits.check("the number of rounds in the log", rounds, 1, Limits.ROUNDS);
    return new Findings(
        estimator.text(),
        rounds,
        infer(),
        !Double.isNaN(fixedProbability),
        Confidence.of(confidence));
  }

  private Inference infer() {
    Inference inference = estimator.statement().infer(totals.totals(), rounds, fixedProbability);
    if (!estimator.statement().hasCost()) {
      // A simulation must give every replication a value. A log need not pretend.
      return treatedRounds == 0 || treatedRounds == rounds ? Inference.NONE : inference;
    }
    return inference.withRobustVariance(
        totals.termSquares() / (double) (rounds - 1) / (double) rounds);
  }

  private record Findings(
      String estimator,
      long rounds,
      Inference inference,
      boolean hasFixedProbability,
      Confidence reach)
      implements Analysis {
    @Override
    public double confidence() {
      return reach.level();
    }

    @Override
    public double estimate() {
      return inference.estimate();
    }

    @Override
    public double varianceBound() {
      return inference.varianceBound();
    }

    @Override
    public Interval chebyshevInterval() {
      return interval(IntervalKind.CHEBYSHEV);
    }

    @Override
    public Interval normalInterval() {
      return interval(IntervalKind.NORMAL);
    }

    @Override
    public Interval robustInterval() {
      return interval(IntervalKind.ROBUST);
    }

    private Interval interval(IntervalKind kind) {
      double half = kind.halfWidth(inference, reach);
      return new Interval(estimate() - half, estimate() + half);
    }
  }
}
