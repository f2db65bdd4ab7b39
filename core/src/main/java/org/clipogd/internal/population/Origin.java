package org.clipogd.internal.population;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.clipogd.Message;
import org.clipogd.internal.compiler.CompiledProgram;
import org.clipogd.internal.graph.Bindings;
import org.clipogd.internal.graph.Program;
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

  /** Whether each horizon has units of its own, which only {@link #at} gives. */
  default boolean readsHorizon() {
    return false;
  }

  /** Returns this origin for a run of this many rounds. */
  default Origin at(long rounds) {
    return this;
  }

  /** The program that makes its units, if a formula states them. */
  default Optional<Program> program() {
    return Optional.empty();
  }

  /** Returns an origin of the same units that makes them with this code for its program. */
  default Origin on(CompiledProgram compiled) {
    return this;
  }

  /** Whether its effect settles in the long run. A formula's may never do so. */
  default boolean hasLastingEffect() {
    return true;
  }

  /** Refuses to serve as a distribution if its effect is not known, and says what was measured. */
  default void checkEffectIsKnown(LongFunction<PopulationMoments> measure) {}

  /** Refuses the first of some units that has a value which no unit can have. */
  default void check(Units units) {}

  /** The populations that differ from it in their effect over a run of this many rounds. */
  default EffectFamily<Origin> withOtherEffects(long rounds) {
    return AdjustedOrigin.family(this, rounds);
  }

  /** What a reader must know of it. */
  default List<Message> warnings() {
    return List.of();
  }

  /** The data that its units come from, unless they are generated. */
  default Optional<Empirical> data() {
    return Optional.empty();
  }
}
