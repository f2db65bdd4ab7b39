package org.clipogd.internal.analysis;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.clipogd.Interval;
import org.clipogd.Message;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.reducer.Confidence;
import org.clipogd.internal.reducer.IntervalKind;

/**
 * All that one log says.
 *
 * @param paper what the paper's three intervals are made from
 * @param hajek Hájek's inference, whatever the estimator. It needs positivity.
 * @param mismatch Σ (Z − P)/√Σ P·(1 − P), which is near standard normal under any design
 * @param parts the analysis of each group that has units, by its name
 */
public record LogAnalysis(
    EffectEstimate result,
    String estimator,
    Inference paper,
    Inference hajek,
    Confidence reach,
    boolean hasFixedProbability,
    double mismatch,
    LogDiagnostics review,
    Map<String, LogAnalysis> parts) {
  /** Of a whole log. */
  public static LogAnalysis of(ExperimentLog log, Confidence confidence) {
    return of(log, confidence, UnaryOperator.identity());
  }

  /** The same, with its result as a look makes it. */
  static LogAnalysis of(
      ExperimentLog log, Confidence confidence, UnaryOperator<EffectEstimate> look) {
    EffectEstimate result = look.apply(EffectEstimate.of(log, log.counts.isBinary(), confidence));
    return of(log, confidence, result, LogDiagnostics.of(log, result));
  }

  /** Of one group's units, in a log whose outcomes are all 0 or 1, or not. */
  static LogAnalysis ofGroup(
      ExperimentLog log,
      boolean isBinary,
      Confidence confidence,
      UnaryOperator<EffectEstimate> look) {
    EffectEstimate result = look.apply(EffectEstimate.of(log, isBinary, confidence));
    return of(
        log,
        confidence,
        result,
        new LogDiagnostics(
            LogDiagnostics.Verdict.SOUND,
            LogDiagnostics.doubt(log, result, isBinary).stream().toList()));
  }

  private static LogAnalysis of(
      ExperimentLog log, Confidence confidence, EffectEstimate result, LogDiagnostics review) {
    return new LogAnalysis(
        result,
        log.paper.text(),
        log.infer(log.paper),
        log.counts.hasPositivity() ? log.infer(EstimatorSpec.HAJEK) : Inference.NONE,
        confidence,
        !Double.isNaN(log.counts.fixedProbability()),
        log.counts.mismatch(),
        review,
        Map.of());
  }

  LogAnalysis with(Map<String, LogAnalysis> groups, List<Message> warnings) {
    return new LogAnalysis(
        result,
        estimator,
        paper,
        hajek,
        reach,
        hasFixedProbability,
        mismatch,
        new LogDiagnostics(review.verdict(), List.copyOf(warnings)),
        Collections.unmodifiableMap(groups));
  }

  /** The robust interval around Hájek's estimate. */
  public Interval hajekInterval() {
    return interval(IntervalKind.ROBUST, hajek);
  }

  private Interval interval(IntervalKind kind, Inference inference) {
    double half = kind.halfWidth(inference, reach);
    return new Interval(inference.estimate() - half, inference.estimate() + half);
  }

  public List<Message> warnings() {
    return review.warnings();
  }

  public long rounds() {
    return treatedRounds() + (long) result.arms().control().units();
  }

  public long treatedRounds() {
    return (long) result.arms().treated().units();
  }

  public double confidence() {
    return reach.level();
  }

  public double estimate() {
    return paper.estimate();
  }

  public double varianceBound() {
    return paper.varianceBound();
  }

  public Interval chebyshevInterval() {
    return interval(IntervalKind.CHEBYSHEV, paper);
  }

  public Interval normalInterval() {
    return interval(IntervalKind.NORMAL, paper);
  }

  public Interval robustInterval() {
    return interval(IntervalKind.ROBUST, paper);
  }
}
