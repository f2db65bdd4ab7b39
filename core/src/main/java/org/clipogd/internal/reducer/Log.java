package org.clipogd.internal.reducer;

import org.clipogd.Analysis;
import org.clipogd.Interval;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.kernel.Totals;
import org.clipogd.internal.math.CompensatedSums;

/** The rounds of one real or traced experiment, summed as they come. Not thread-safe. */
public final class Log {
  private static final int TERMS = 0;
  private static final int SQUARED_TERMS = 1;
  private static final int TREATED = 2;
  private static final int CONTROL = 3;

  private final CompensatedSums sums = new CompensatedSums(CONTROL + 1);
  private long rounds;
  private double fixedProbability = Double.NaN;

  /** Analyzes a log given as columns, refusing any round that no experiment could have made. */
  public static Analysis analyze(double[] p, double[] z, double[] y, double confidence) {
    if (p.length != z.length || p.length != y.length) {
      throw BadInput.of(
          "p, z and y must have one length, but have %,d, %,d and %,d.",
          p.length, z.length, y.length);
    }
    Log log = new Log();
    for (int i = 0; i < p.length; i++) {
      if (!(p[i] > 0 && p[i] < 1)) {
        throw BadInput.of("p[%d] is %s. A probability must lie strictly between 0 and 1.", i, p[i]);
      }
      if (z[i] != 0 && z[i] != 1) {
        throw BadInput.of("z[%d] is %s. An arm must be 0 or 1.", i, z[i]);
      }
      if (!Limits.isOutcome(y[i])) {
        throw Limits.badOutcome("y[" + i + "]", y[i]);
      }
      log.add(p[i], z[i] == 1, y[i]);
    }
    return log.analyze(confidence);
  }

  /** Enters a round. The arm that was played must have had a positive probability. */
  public void add(double p, boolean treated, double y) {
    double term = y / (treated ? p : p - 1);
    sums.add(TERMS, term);
    sums.add(SQUARED_TERMS, term * term);
    sums.add(treated ? TREATED : CONTROL, Math.abs(term * y));
    fixedProbability = rounds == 0 || p == fixedProbability ? p : Double.NaN;
    rounds++;
  }

  /** The rounds entered. */
  public long rounds() {
    return rounds;
  }

  /** The estimate and the intervals. */
  public Analysis analyze(double confidence) {
    Limits.check("the number of rounds in the log", rounds, 1, Limits.ROUNDS);
    // A log shows one outcome of each unit, so the cost and the gain are unknown.
    Totals totals =
        new Totals(
            sums.get(TERMS),
            sums.get(SQUARED_TERMS),
            sums.get(TREATED),
            sums.get(CONTROL),
            Double.NaN,
            Double.NaN,
            false);
    return new Findings(
        rounds,
        Inference.of(totals, rounds, fixedProbability),
        !Double.isNaN(fixedProbability),
        Confidence.of(confidence));
  }

  private record Findings(
      long rounds, Inference inference, boolean hasFixedProbability, Confidence reach)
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
