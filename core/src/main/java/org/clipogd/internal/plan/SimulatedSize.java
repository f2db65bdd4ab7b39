package org.clipogd.internal.plan;

import java.util.Optional;
import org.clipogd.Estimate;
import org.clipogd.Measure;
import org.clipogd.OperatingCharacteristics;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.math.Normal;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.reducer.Quantities;
import org.clipogd.internal.reducer.StoppingTimes;
import org.clipogd.internal.reducer.Tally;

/**
 * What was simulated of a design at one size.
 *
 * @param inherited the replications that it took over from earlier steps
 */
record SimulatedSize(long rounds, Tally tally, long inherited) {
  TestOutcomes verdicts() {
    return new TestOutcomes(tally);
  }

  Estimate power() {
    return verdicts().power();
  }

  /** How its runs ended, if they were looked at. */
  Optional<OperatingCharacteristics> stops(PowerGoal goal, DesignSpec design) {
    return goal.boundary(rounds)
        .map(boundary -> StoppingTimes.summarize(tally, boundary, design.reports()));
  }

  /**
   * Whether every estimate was exact and no interval was given, as where the outcomes never vary
   * within an arm.
   */
  boolean lacksIntervals() {
    return verdicts().variance() == 0
        && power().value() == 0
        && Math.abs(tally.estimate(Quantities.of(Measure.BIAS)).value())
            < PopulationMoments.ROUNDING
                * Math.abs(tally.estimate(Quantities.of(Measure.MEAN_ESTIMATE)).value());
  }

  /** T times the mean robust variance. */
  double normalizedVariance() {
    return (double) rounds * verdicts().variance();
  }

  /** The power's normal quantile. A power of 0 or 1 is moved half a replication inward. */
  double probit() {
    double least = 0.5 / (double) tally.count();
    return Normal.quantile(Math.max(least, Math.min(power().value(), 1 - least)));
  }

  /** A normal estimate's probit is a line in this. */
  double root() {
    return Math.sqrt((double) rounds);
  }
}
