package org.clipogd.internal.reducer;

import java.util.List;
import org.clipogd.Measure;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Value;

/** The three confidence intervals, and the measures that describe each. */
public enum IntervalKind {
  CHEBYSHEV(Measure.CHEBYSHEV_WIDTH, Measure.CHEBYSHEV_COVERAGE, Measure.CHEBYSHEV_POWER),
  NORMAL(Measure.NORMAL_WIDTH, Measure.NORMAL_COVERAGE, Measure.NORMAL_POWER),
  ROBUST(Measure.ROBUST_WIDTH, Measure.ROBUST_COVERAGE, Measure.ROBUST_POWER);

  public static final List<IntervalKind> ALL = List.of(values());

  public final Measure width;
  public final Measure coverage;
  public final Measure power;

  IntervalKind(Measure width, Measure coverage, Measure power) {
    this.width = width;
    this.coverage = coverage;
    this.power = power;
  }

  /**
   * How far the interval reaches on each side of the estimate, given the multiples of {@link
   * Confidence}.
   */
  Value halfWidth(Value varianceBound, Value robustVariance, Value chebyshev, Value normal) {
    return switch (this) {
      case CHEBYSHEV -> chebyshev.times(varianceBound.sqrt());
      case NORMAL -> normal.times(varianceBound.sqrt());
      case ROBUST -> normal.times(robustVariance.sqrt());
    };
  }

  /** Works that out for one experiment, on a graph of constants. */
  public double halfWidth(Inference inference, Confidence confidence) {
    Graph numbers = new Graph();
    return halfWidth(
            numbers.constant(inference.varianceBound()),
            numbers.constant(inference.robustVariance()),
            numbers.constant(confidence.chebyshev()),
            numbers.constant(confidence.normal()))
        .number();
  }
}
