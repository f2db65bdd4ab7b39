package org.clipogd.internal.population;

import java.io.Serializable;
import java.util.Optional;
import org.clipogd.internal.graph.Bindings;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.UnitStreams;

/** Where a population's units come from, before any are swapped. Immutable. */
interface Origin extends Serializable {
  /** Writes every unit of a chunk. */
  void fill(Units units, UnitStreams random);

  /** States a unit of the same law, though from other random numbers, for a lane of fresh units. */
  LaneUnit draw(Variates random, Bindings given);

  /** The mean of y(1) − y(0), as a rule in the long run. */
  double effect();

  /**
   * Returns how far the expected effects of the first units add up beyond that many times the mean
   * effect.
   */
  default double excessEffect(long units) {
    return 0;
  }

  /** The horizon when none is asked for. */
  long defaultRounds();

  /** The most rounds that it can supply. */
  default long size() {
    return Limits.ROUNDS;
  }

  /** The covariates and groups of its units. */
  default Features features() {
    return Features.NONE;
  }

  /** Whether every unit has the same law. */
  default boolean isStationary() {
    return true;
  }

  /** The formula that states its units, if one does. */
  default Optional<FormulaGenerator> formula() {
    return Optional.empty();
  }

  /** The data that its units come from, unless they are generated. */
  default Optional<Empirical> data() {
    return Optional.empty();
  }
}
