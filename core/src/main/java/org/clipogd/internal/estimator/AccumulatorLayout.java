package org.clipogd.internal.estimator;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clipogd.internal.formula.BoundMeasure;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.population.Features;

/**
 * What a simulated round adds up: the common sums, an estimator's own, and last the treated units.
 *
 * @param features the population's, for which the estimator is made
 * @param countsTreated whether it counts those, which only plans and looks need
 * @param measures what else it follows, in slots of their own
 */
public record AccumulatorLayout(
    EstimatorStatement estimator,
    Features features,
    boolean countsTreated,
    List<BoundMeasure> measures)
    implements Serializable {
  public static final AccumulatorLayout DEFAULT =
      new AccumulatorLayout(new HorvitzThompson(), Features.NONE, false, List.of());

  /** The running inputs before the first round, if a program reads any. */
  public Optional<RunningInputs> runningInputs(Program program) {
    return program.reads(Op.INPUT).length() > Inputs.RUNNING
        ? Optional.of(new RunningInputs(features, estimator))
        : Optional.empty();
  }

  /** The arguments of a rule that has these numbers of its own, which follow the measures'. */
  public double[] arguments(List<Double> own) {
    return Stream.concat(
            measures.stream().flatMap(measure -> measure.numbers().stream()), own.stream())
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  /** How many sums it has. */
  public int sums() {
    return Sum.COUNT + estimator.ownSums() + (countsTreated ? 1 : 0);
  }

  /** States one round, and returns the residual that designs see. */
  public Value enter(AssignedRound flip, Accumulators accumulators) {
    accumulators.sum(Sum.GAIN).addProduct(flip.p(), flip.y1().minus(flip.y0()));
    if (countsTreated) {
      accumulators.lastSum().add(flip.z());
    }
    return estimator.enter(flip, accumulators);
  }

  /** A replication's treated units, or NaN if they are not counted. */
  public Value treatedUnits(Totals totals) {
    return countsTreated ? totals.lastSum() : totals.constant(Double.NaN);
  }
}
