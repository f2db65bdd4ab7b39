package org.clipogd.internal.design;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.clipogd.internal.estimator.AccumulatorLayout;
import org.clipogd.internal.estimator.EstimatorStatement;
import org.clipogd.internal.estimator.Inputs;
import org.clipogd.internal.graph.Op;

/**
 * A design with everything settled: its parameters and, where it needs one, its horizon.
 *
 * <p>Rules are values. Horizons whose rules are equal are prefixes of one run, and are played once.
 */
public sealed interface Rule extends Serializable permits GraphRule, PolicyRule {
  /** The name under which a failure is reported. */
  String design();

  /** Returns the statement of a round. Rules that differ only in their arguments share a kernel. */
  Statement statement();

  /** The numbers that its measures and its statement read. */
  double[] arguments();

  /** How many rounds pass before an outcome is learned from. */
  int delay();

  /** What else is known of it. */
  RuleTraits traits();

  /** What is added up as it plays. */
  AccumulatorLayout accumulatorLayout();

  /** The estimator whose sums it feeds, and whose residual it sees. */
  default EstimatorStatement estimator() {
    return accumulatorLayout().estimator();
  }

  /** The names of its own reports, and then of its measures'. */
  default List<String> reports() {
    Stream<String> measured =
        accumulatorLayout().measures().stream()
            .flatMap(measure -> measure.formula().reportNames().stream());
    return Stream.concat(statement().reports().stream(), measured).toList();
  }

  /** Whether its statement's probabilities depend on the outcomes. */
  default boolean learnsFromOutcomes() {
    return Round.live(statement(), AccumulatorLayout.DEFAULT)
        .learning()
        .reads(Op.INPUT)
        .get(Inputs.Y1);
  }

  /** Whether it is a {@link LaneOracle}'s. */
  default boolean isLaneOracle() {
    return statement() instanceof LaneOracle;
  }

  /** Returns this rule under another accumulator layout. */
  Rule under(AccumulatorLayout accumulatorLayout);

  /**
   * Starts a replication, to be played a round at a time. Its number serves only to name it in an
   * error.
   */
  RuleState start(long replication);

  /** A state that {@linkplain RuleState#follow follows} a log. */
  default RuleState follow() {
    return start(0);
  }

  /** Whether the probability of a round depends on that unit's own covariates or groups. */
  default boolean readsUnit() {
    return accumulatorLayout().features().size() > 0
        && Inputs.dependOnUnit(
            Round.live(statement(), accumulatorLayout()).assignment().reads(Op.INPUT));
  }

  /** Whether its probabilities depend on what its estimator has learned. */
  default boolean aimsAtEstimator() {
    Round round = Round.live(statement(), accumulatorLayout());
    return !round
        .learning()
        .reads(Op.STATE)
        .get(round.layout().memory(), round.layout().designMemory())
        .isEmpty();
  }
}
