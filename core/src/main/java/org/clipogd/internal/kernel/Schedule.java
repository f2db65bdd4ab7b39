package org.clipogd.internal.kernel;

import java.util.BitSet;
import org.clipogd.internal.compiler.Form;
import org.clipogd.internal.compiler.Machine;
import org.clipogd.internal.compiler.Slots;
import org.clipogd.internal.estimator.Inputs;
import org.clipogd.internal.graph.Node;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;

/**
 * The code that fills a chunk's columns with what a round's replications share.
 *
 * @param ofClock for the columns that depend on the round's number alone, which every draw of a
 *     population shares
 * @param ofUnits for the others
 * @param read the {@link Inputs} that the whole program reads
 */
record Schedule(Machine ofClock, Machine ofUnits, BitSet read) {
  /** Emits {@link Lifting#rounds}. */
  static Schedule of(Program rounds, BitSet read) {
    BitSet readsUnits = new BitSet();
    for (int place = 0; place < rounds.size(); place++) {
      Node node = rounds.node(place);
      readsUnits.set(
          place,
          node.op() == Op.STATE
              ? node.index() != Inputs.T
              : node.operands().stream().anyMatch(readsUnits::get));
    }
    Slots slots = new Slots(0, Math.max(Inputs.COUNT, rounds.slots()));
    return new Schedule(
        Machine.of(rounds.updating(place -> !readsUnits.get(place)), slots, Form.SCALAR),
        Machine.of(rounds.updating(readsUnits::get), slots, Form.SCALAR),
        read);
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
    return Math.max(ofClock.slots(), ofUnits.slots());
  }

  @Override
  public String toString() {
    return ofClock.toString() + ofUnits;
  }
}
