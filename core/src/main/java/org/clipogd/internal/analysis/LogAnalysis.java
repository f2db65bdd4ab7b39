package org.clipogd.internal.analysis;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.clipogd.Analysis;
import org.clipogd.Interval;
import org.clipogd.Message;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.reducer.IntervalKind;

/**
 * All that one log says.
 *
 * @param resultEstimator the estimator of the result
 * @param paper what the paper's three intervals are made from, by {@code estimator}
 * @param hajek Hájek's inference, whatever the estimator. It needs positivity.
 */
record LogAnalysis(
    EffectEstimate result,
    String resultEstimator,
    String estimator,
    Inference paper,
    Inference hajek,
    boolean hasFixedProbability,
    double assignmentMismatch,
    Map<String, Analysis> groups,
    List<Message> messages)
    implements Analysis {

  static Analysis of(
      ExperimentLog log,
      EffectEstimate result,
      Map<String, Analysis> groups,
      List<Message> messages) {
    return new LogAnalysis(
        result,
        log.chosen.text(),
        log.paper.text(),
        log.infer(log.paper),
        log.counts.hasPositivity() ? log.infer(EstimatorSpec.HAJEK) : Inference.NONE,
        !Double.isNaN(log.counts.fixedProbability()),
        log.counts.mismatch(),
        Collections.unmodifiableMap(groups),
        List.copyOf(messages));
  }

  @Override
  public double effect() {
    return result.statistic().estimate();
  }

  @Override
  public double effectStandardError() {
    return result.statistic().standardError();
  }

  @Override
  public Interval effectInterval() {
    return result.interval();
  }

  @Override
  public double pValue() {
    return result.isLook() ? Double.NaN : result.statistic().pValue();
  }

  @Override
  public double bound() {
    return result.bound();
  }

  @Override
  public boolean stops() {
    return result.stops();
  }

  @Override
  public String method() {
    return resultEstimator
        + " with "
        + (result.isLook() ? "the bound of a stopping rule" : result.statistic().method());
  }

  @Override
  public double treatedMean() {
    return result.arms().treated().mean();
  }

  @Override
  public double controlMean() {
    return result.arms().control().mean();
  }

  @Override
  public String kindOfMeans() {
    return result.arms().isAdjusted()
        ? "adjusted"
        : result.arms().hasEqualWeights() ? "plain" : "weighted";
  }

  @Override
  public double lift() {
    return result.lift();
  }

  @Override
  public Interval liftInterval() {
    return result.liftInterval();
  }

  @Override
  public List<String> warnings() {
    return Text.texts(messages);
  }

  @Override
  public long rounds() {
    return treatedRounds() + (long) result.arms().control().units();
  }

  @Override
  public long treatedRounds() {
    return (long) result.arms().treated().units();
  }

  @Override
  public double confidence() {
    return result.confidence().level();
  }

  @Override
  public double estimate() {
    return paper.estimate();
  }

  @Override
  public double varianceBound() {
    return paper.varianceBound();
  }

  @Override
  public Interval chebyshevInterval() {
    return interval(IntervalKind.CHEBYSHEV, paper);
  }

  @Override
  public Interval normalInterval() {
    return interval(IntervalKind.NORMAL, paper);
  }

  @Override
  public Interval robustInterval() {
    return interval(IntervalKind.ROBUST, paper);
  }

  @Override
  public double hajekEstimate() {
    return hajek.estimate();
  }

  @Override
  public Interval hajekInterval() {
    return interval(IntervalKind.ROBUST, hajek);
  }

  private Interval interval(IntervalKind kind, Inference inference) {
    double half = kind.halfWidth(inference, result.confidence());
    return new Interval(inference.estimate() - half, inference.estimate() + half);
  }
}
