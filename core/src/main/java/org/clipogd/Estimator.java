package org.clipogd;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.estimator.EstimatorStatement;
import org.clipogd.internal.input.Axis;
import org.clipogd.internal.input.Spec;

/**
 * A way to estimate the average effect from an experiment: {@code ht}, {@code aipw}, {@code
 * aipw:start=100}, {@code hajek}, {@code means}, {@code ols}, {@code ridge} or {@code stabilized}.
 * The command {@code clipogd estimators} describes them. The designs that seek a small variance aim
 * at that of the estimator that they are played under.
 *
 * <p>Estimators are immutable and thread-safe.
 */
public final class Estimator {
  final EstimatorSpec named;

  private Estimator(EstimatorSpec named) {
    this.named = named;
  }

  /**
   * Returns the estimator that {@code spec} describes.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Estimator of(String spec) {
    return new Estimator(EstimatorSpec.of(Objects.requireNonNull(spec, "spec")));
  }

  static List<Spec<EstimatorStatement>> specs(Estimator... estimators) {
    return Stream.of(Objects.requireNonNull(estimators, "estimators"))
        .map(each -> Objects.requireNonNull(each, "estimator").named.spec())
        .toList();
  }

  /** Returns this estimator at every combination of some sweeps' values. */
  public List<Estimator> swept(Sweep... sweeps) {
    return Axis.combinations(named.spec(), Sweep.axes(sweeps)).stream()
        .map(EstimatorSpec::new)
        .map(Estimator::new)
        .toList();
  }

  /** Returns whether every probability of treatment must lie strictly between 0 and 1. */
  public boolean needsPositivity() {
    return named.statement().needsPositivity();
  }

  /** Returns whether its variance is a sum of costs, so that a study gives its Neyman regret. */
  public boolean hasRegret() {
    return named.statement().hasCost();
  }

  /** Returns the estimator as it was written. */
  @Override
  public String toString() {
    return named.text();
  }
}
