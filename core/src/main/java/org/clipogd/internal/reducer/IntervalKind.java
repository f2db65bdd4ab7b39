package org.clipogd.internal.reducer;

import java.util.List;
import org.clipogd.Measure;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.estimator.LaneInference;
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
  Value halfWidth(LaneInference inference, Value chebyshev, Value normal) {
    return switch (this) {
      case CHEBYSHEV -> chebyshev.times(inference.varianceBound().sqrt());
      case NORMAL -> normal.times(inference.varianceBound().sqrt());
      case ROBUST -> normal.times(inference.robustVariance().sqrt());
    };
  }

  /** The same for one experiment's numbers. */
  public double halfWidth(Inference inference, Confidence confidence) {
    return switch (this) {
      case CHEBYSHEV -> confidence.chebyshev() * Math.sqrt(inference.varianceBound());
      case NORMAL -> confidence.normal() * Math.sqrt(inference.varianceBound());
      case ROBUST -> confidence.normal() * Math.sqrt(inference.robustVariance());
    };
  }
}
