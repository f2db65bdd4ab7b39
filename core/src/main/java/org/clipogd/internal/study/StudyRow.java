package org.clipogd.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.clipogd.Estimate;
import org.clipogd.GridPoint;
import org.clipogd.GroupRegret;
import org.clipogd.Measure;
import org.clipogd.OperatingCharacteristics;
import org.clipogd.Reported;
import org.clipogd.Row;
import org.clipogd.Stops;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.design.GradientSteps;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.estimator.EstimatorStatement;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.reducer.Quantities;
import org.clipogd.internal.reducer.RoundingLoss;
import org.clipogd.internal.reducer.RowMeasures;
import org.clipogd.internal.reducer.StoppingTimes;
import org.clipogd.internal.reducer.Tally;
import org.clipogd.internal.reducer.TallySummary;
import org.clipogd.internal.stopping.Boundary;
import org.jspecify.annotations.Nullable;

/**
 * A finished row, and what its warnings are drawn from.
 *
 * @param units the population's moments; those of the draws pooled, unless it is fixed
 * @param moments the population's moments about the estimator's best fixed predictions
 * @param omittedArms the replications whose variances leave out an arm that had too few units
 */
record StudyRow(
    GridPoint point,
    Rule rule,
    PopulationMoments units,
    PopulationMoments moments,
    RegretPrediction prediction,
    long replications,
    long positivityViolations,
    long omittedArms,
    boolean missedPrecision,
    RowMeasures summary,
    List<Reported> reports,
    Optional<OperatingCharacteristics> operatingCharacteristics)
    implements Row, AtGridPoint {

  static StudyRow of(
      DesignSpec spec,
      Setup setup,
      PopulationMoments population,
      Tally tally,
      List<Long> path,
      Optional<Boundary> boundary,
      boolean missedPrecision) {
    EstimatorStatement estimator = spec.estimator().statement();
    PopulationMoments residuals = estimator.residuals(population);
    return new StudyRow(
        setup.point(spec),
        spec.rule(population),
        population,
        residuals,
        RegretPrediction.of(residuals, setup.source().isStationary() && estimator.predictsZero()),
        tally.count(),
        tally.occurrences(Quantities.VIOLATES_POSITIVITY),
        tally.occurrences(Quantities.OMITS_AN_ARM),
        missedPrecision,
        TallySummary.of(tally, residuals),
        tally.reports(spec.reports(), path, population.rounds()),
        boundary.map(looks -> StoppingTimes.summarize(tally, looks, spec.reports())));
  }

  @Override
  public String design() {
    return point.design();
  }

  @Override
  public String estimator() {
    return point.estimator();
  }

  @Override
  public long rounds() {
    return moments.rounds();
  }

  @Override
  public long independentReplications() {
    return summary.clusters();
  }

  @Override
  public Estimate get(Measure measure) {
    return Objects.requireNonNull(summary.measures().get(measure), "measure");
  }

  @Override
  public List<GroupRegret> groups() {
    List<GroupRegret> groups = new ArrayList<>();
    List<String> names = rule.accumulatorLayout().features().groups();
    for (Estimate regret : summary.groupRegrets()) {
      int index = groups.size();
      groups.add(
          new GroupRegret(names.get(index), units.features().groups().get(index).units(), regret));
    }
    if (!groups.isEmpty()) {
      groups.add(new GroupRegret(Features.EVERYONE, (double) rounds(), get(Measure.NEYMAN_REGRET)));
    }
    return List.copyOf(groups);
  }

  @Override
  public Estimate multigroupRegret() {
    // A missing one is the largest, so that it is not hidden.
    return groups().stream()
        .map(GroupRegret::neymanRegret)
        .max(Comparator.comparingDouble(Estimate::value))
        .orElse(Estimate.MISSING);
  }

  @Override
  public Optional<Stops> stops() {
    return operatingCharacteristics.map(OperatingCharacteristics::stops);
  }

  @Override
  public double ate() {
    return moments.ate();
  }

  @Override
  public double s1() {
    return summary.exact().s1();
  }

  @Override
  public double s0() {
    return summary.exact().s0();
  }

  @Override
  public double correlation() {
    return summary.exact().correlation();
  }

  @Override
  public double neymanProbability() {
    return summary.exact().neymanProbability();
  }

  @Override
  public double neymanNormalizedVariance() {
    return unlessLost(summary.exact().neymanVariance());
  }

  @Override
  public double bernoulliNormalizedVariance() {
    return unlessLost(summary.exact().bernoulliVariance());
  }

  @Override
  public double suggestedStep() {
    return prediction.suggestedStep();
  }

  @Override
  public double predictedRegret() {
    GradientSteps descent = rule.traits().descent();
    return descent != null && descent.plain() && descent.knowsHorizon()
        ? prediction.regret(descent)
        : Double.NaN;
  }

  @Override
  public Estimate variance() {
    Estimate precise = get(Measure.NORMALIZED_VARIANCE);
    return precise.isMissing() ? get(Measure.EMPIRICAL_NORMALIZED_VARIANCE) : precise;
  }

  /** Whether rounding has left nothing of its variance. */
  boolean lostItsVariance() {
    return rule.estimator().predictsZero()
        && positivityViolations == 0
        && RoundingLoss.threatens(moments)
        && ((rule.traits().flipsEveryRound() && get(Measure.NEYMAN_REGRET).isMissing())
            || (rounds() > 1 && get(Measure.ROBUST_WIDTH).isMissing()));
  }

  /** An exact variance of 0 is in doubt where the row's own was lost. */
  private double unlessLost(double variance) {
    return variance == 0 && lostItsVariance() ? Double.NaN : variance;
  }

  /** What its estimator must know of it, given this T·Var. */
  EstimatorStatement.Circumstances circumstances(double normalizedVariance) {
    return new EstimatorStatement.Circumstances(
        rounds(), units.spread().middle(), normalizedVariance, units.features().largestNorm());
  }

  /** Two rows are equal if they say the same, whichever objects their designs were made from. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StudyRow row && values().equals(row.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  private List<Object> values() {
    return List.of(
        design(),
        estimator(),
        prediction,
        replications,
        positivityViolations,
        missedPrecision,
        summary,
        reports,
        operatingCharacteristics);
  }

  @Override
  public String toString() {
    return design()
        + " under "
        + estimator()
        + " at "
        + rounds()
        + " rounds, "
        + replications
        + " replications: "
        + summary.measures();
  }
}
