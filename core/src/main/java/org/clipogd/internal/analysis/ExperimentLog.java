package org.clipogd.internal.analysis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.clipogd.Message;
import org.clipogd.internal.estimator.ArmFits;
import org.clipogd.internal.estimator.Contrast;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.estimator.EstimatorStatement;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.estimator.Totals;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.reducer.Evidence;
import org.jspecify.annotations.Nullable;

/** The rounds of one real or traced experiment, summed as they come. Not thread-safe. */
public final class ExperimentLog {
  /** The estimator of the paper's three intervals. */
  final EstimatorSpec paper;

  /** The estimator of the result. */
  final EstimatorSpec chosen;

  final Features features;
  final LogCounts counts = new LogCounts();

  /** The chosen estimator, the default and Hájek's, each once. */
  private final List<EstimatorStatement> statements;

  private final RunningTotals[] totals;

  /**
   * An empty log, for this many rounds of units with these features.
   *
   * @param asked if null, the result is by ols or hajek, and the paper's intervals are by ht
   */
  public ExperimentLog(@Nullable EstimatorSpec asked, Features features, long horizon) {
    EstimatorSpec usual = features.covariates().isEmpty() ? EstimatorSpec.HAJEK : EstimatorSpec.OLS;
    this.features = features;
    paper = Objects.requireNonNullElse(asked, EstimatorSpec.DEFAULT).on(features, horizon);
    chosen = Objects.requireNonNullElse(asked, usual).on(features, horizon);
    statements =
        Stream.of(paper, chosen, EstimatorSpec.HAJEK)
            .map(EstimatorSpec::statement)
            .distinct()
            .toList();
    totals =
        statements.stream()
            .map(each -> new RunningTotals(each, features))
            .toArray(RunningTotals[]::new);
  }

  /**
   * Enters {@code count} equal rounds. The arm that was played must have had a positive
   * probability.
   */
  public void add(double[] unit, double p, boolean treated, double y, long count) {
    counts.add(p, treated, y, count);
    for (RunningTotals each : totals) {
      each.add(counts.allRounds(), unit, p, treated, y, count);
    }
  }

  /**
   * Enters units that took a third arm. They count among all units, and have no weight.
   *
   * @param controlOutcome any control's outcome, about which that arm may be summed
   */
  void addOthers(double[] unit, double controlOutcome, long count) {
    counts.addOthers(count);
    for (RunningTotals each : totals) {
      each.add(counts.allRounds(), unit, RunningTotals.WEIGHTLESS, false, controlOutcome, count);
    }
  }

  /** The rounds entered in the two arms. */
  public long rounds() {
    return counts.rounds();
  }

  private RunningTotals totalsOf(EstimatorSpec estimator) {
    return totals[statements.indexOf(estimator.statement())];
  }

  /** What one of its three estimators makes of it. */
  Inference infer(EstimatorSpec estimator) {
    // A simulation must give every replication a value. A log need not pretend.
    if (contrast(estimator).filter(Contrast::lacksAnArm).isPresent()) {
      return Inference.NONE;
    }
    double rounds = (double) counts.allRounds();
    Inference inference = estimator.statement().infer(finalTotals(estimator)).evaluate();
    return new Inference(
        inference.estimate(),
        // The paper's bound is for two arms.
        counts.hasOthers() ? Double.NaN : inference.varianceBound(),
        estimator.statement().hasCost()
            ? totalsOf(estimator).termSquares() / (rounds - 1) / rounds
            : inference.robustVariance(),
        inference.omitsAnArm());
  }

  private Totals finalTotals(EstimatorSpec estimator) {
    return totalsOf(estimator).totals(counts.allRounds(), rounds(), counts.fixedProbability());
  }

  /** The arms as one of its three estimators sees them, if that one compares their means. */
  Optional<Contrast> contrast(EstimatorSpec estimator) {
    return estimator.statement().fits(finalTotals(estimator)).map(ArmFits::evaluate);
  }

  /** What the test of its result needs. */
  Evidence evidence(boolean isBinary) {
    return new Evidence(
        infer(chosen),
        (double) counts.treated() / (double) rounds(),
        isBinary,
        contrast(chosen).orElse(null));
  }

  /** The arms' weighted means. */
  Contrast arms() {
    return contrast(EstimatorSpec.HAJEK).orElseThrow();
  }

  /** What the result's estimator warns of. */
  Optional<Message> warnOfEstimator() {
    Contrast arms = arms();
    return chosen
        .statement()
        .warn(
            new EstimatorStatement.Circumstances(
                rounds(),
                (arms.treated().mean() + arms.control().mean()) / 2,
                (double) rounds() * infer(chosen).robustVariance(),
                totalsOf(chosen).largestNorm()));
  }
}
