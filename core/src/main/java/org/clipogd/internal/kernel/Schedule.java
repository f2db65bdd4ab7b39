package org.clipogd.internal.kernel;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.clipogd.internal.compiler.CompiledProgram;
import org.clipogd.internal.compiler.Hoisting;
import org.clipogd.internal.compiler.LoopShape;
import org.clipogd.internal.compiler.Slots;
import org.clipogd.internal.estimator.Inputs;
import org.clipogd.internal.estimator.RunningInputs;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;

/**
 * The code that fills a chunk's columns with what a round's replications share. There the rounds
 * are the lanes.
 *
 * @param ofClock for the columns that depend on the round's number alone, which every draw of a
 *     population shares
 * @param dear for those of them that take an exp or a log
 * @param ofUnits for the others
 * @param read the {@link Inputs} that the whole program reads
 * @param clockColumns those that hold the round's number, or depend on it alone
 * @param arguments the indexes of those that it reads
 */
record Schedule(
    CompiledProgram ofClock,
    CompiledProgram dear,
    CompiledProgram ofUnits,
    BitSet read,
    List<Integer> clockColumns,
    List<Integer> arguments) {
  /** Emits {@link Hoisting#rounds}, all of it scalar. */
  static Schedule of(Program rounds, BitSet read) {
    BitSet readsUnits = readsUnits(rounds);
    BitSet isDear = isDear(rounds);
    return new Schedule(
        emit(rounds, place -> !readsUnits.get(place) && !isDear.get(place), 1),
        emit(rounds, isDear::get, 1),
        emit(rounds, readsUnits::get, 1),
        read,
        Stream.concat(
                Stream.of(Inputs.T),
                rounds.updates().entrySet().stream()
                    .filter(column -> !readsUnits.get(column.getValue()))
                    .map(Map.Entry::getKey))
            .toList(),
        rounds.reads(Op.ARGUMENT).stream().boxed().toList());
  }

  /** The clock's logarithms and exponentials on vectors, if it has any. */
  static Optional<CompiledProgram> dearOnVectors(Program rounds, int width) {
    BitSet isDear = isDear(rounds);
    return rounds.updates().values().stream().anyMatch(isDear::get)
        ? Optional.of(emit(rounds, isDear::get, width))
        : Optional.empty();
  }

  /** Returns this schedule with some stages replaced by their vector code. */
  Schedule with(CompiledProgram onVectors) {
    return new Schedule(ofClock, onVectors, ofUnits, read, clockColumns, arguments);
  }

  /** Returns a key that is equal for rules that make the same chunks of the same units. */
  List<Object> key(double[] values) {
    return List.of(ofClock, arguments.stream().map(index -> values[index]).toList());
  }

  private static CompiledProgram emit(Program rounds, IntPredicate isKept, int width) {
    return CompiledProgram.of(
        rounds.updating(isKept),
        Slots.of(Math.max(Inputs.COUNT, rounds.slots())),
        new LoopShape(width, LoopShape.Kind.STAGED, 0));
  }

  private static BitSet readsUnits(Program rounds) {
    return rounds.downstreamOf(node -> node.op() == Op.STATE && node.index() != Inputs.T);
  }

  /** The nodes of the clock that follow from an exp or a log, and have a vector shape. */
  private static BitSet isDear(Program rounds) {
    BitSet isDear = rounds.downstreamOf(node -> node.op() == Op.EXP || node.op() == Op.LOG);
    isDear.andNot(rounds.downstreamOf(node -> node.op() == Op.POW || node.op() == Op.TO_LONG));
    isDear.andNot(readsUnits(rounds));
    return isDear;
  }

  /** Whether a column is worked out, and is neither the population's own nor unused. */
  boolean isMade(int column) {
    return column >= Inputs.COUNT || (column >= Inputs.RUNNING && read.get(column));
  }

  /** Whether it needs {@link RunningInputs}. */
  boolean isRunning() {
    return read.length() > Inputs.RUNNING;
  }

  /** How many columns a chunk has a place for. */
  int columns() {
    return Math.max(ofUnits.slots(), Math.max(ofClock.slots(), dear.slots()));
  }

  @Override
  public String toString() {
    return ofClock.toString() + dear + ofUnits;
  }
}
