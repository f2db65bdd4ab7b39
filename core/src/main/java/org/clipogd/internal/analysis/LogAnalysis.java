package org.clipogd.internal.analysis;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.clipogd.Analysis;
import org.clipogd.Interval;
import org.clipogd.Message;
import org.clipogd.Verdict;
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
    long pending,
    double predictivePower,
    Map<String, Analysis> groups,
    List<Message> messages)
    implements Analysis {

  /** The analysis of a group, or of a finished experiment that has none. */
  static Analysis of(ExperimentLog log, EffectEstimate result, List<Message> messages) {
    return of(log, result, Map.of(), messages, 0, Double.NaN);
  }

  static Analysis of(
      ExperimentLog log,
      EffectEstimate result,
      Map<String, Analysis> groups,
      List<Message> messages,
      long pending,
      double predictivePower) {
    return new LogAnalysis(
        result,
        log.chosen.text(),
        log.paper.text(),
        log.infer(log.paper),
        log.counts.hasPositivity() ? log.infer(EstimatorSpec.HAJEK) : Inference.NONE,
        !Double.isNaN(log.counts.fixedProbability()),
        log.counts.mismatch(),
        pending,
        predictivePower,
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
    return result.pValue();
  }

  @Override
  public double bound() {
    LookTest look = result.look();
    return look == null ? Double.NaN : look.level().normal();
  }

  @Override
  public double futilityBound() {
    LookTest look = result.look();
    return look == null ? Double.NaN : look.futilityBound();
  }

  @Override
  public Verdict verdict() {
    return result.verdict();
  }

  @Override
  public boolean stops() {
    return result.look() != null && verdict().isShown();
  }

  @Override
  public String method() {
    return resultEstimator + " with " + result.method();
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
    return result.test().confidence();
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
    double half = kind.halfWidth(inference, result.test().ofInterval());
    return new Interval(inference.estimate() - half, inference.estimate() + half);
  }
}
