package org.clipogd.internal.compiler;

import org.clipogd.internal.graph.Level;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;

/** One loop's work. Each has a method to itself, since C2 does worse with several in one. */
record Stage(Program program, Nest nest) {
  /** How a loop goes through rounds and lanes. */
  enum Nest {
    /** All lanes through one round. With no rounds to count, C2 has registers to spare. */
    ONE_ROUND(0),
    /** All lanes through a round, and then through the next. */
    ROUNDS_OUTSIDE(0),
    /** One vector runs through all rounds, with its state in registers. */
    IN_REGISTERS(1),
    /** Two of them, so that each fills the other's waits. */
    SIDE_BY_SIDE(2);

    /** How many vectors stay in registers. */
    final int held;

    Nest(int held) {
      this.held = held;
    }
  }

  /** Whether it reads a table, which only scalar code can. */
  boolean looksUp() {
    return program.count(Op.LOOKUP) > 0;
  }

  /** Whether it can be a vector loop in registers, of a size that C2 can be trusted with. */
  boolean fits() {
    long own = program.nodes().stream().filter(node -> node.level() == Level.LANE).count();
    return !looksUp()
        && program.size() - own + nest.held * (own + program.updates().size())
            <= InliningBudget.MOST_IN_REGISTERS;
  }

  @Override
  public String toString() {
    return (nest.held > 0 ? "in registers, " + nest.held + " at a time" : "in arrays")
        + ":\n"
        + program.toString().indent(2);
  }
}
