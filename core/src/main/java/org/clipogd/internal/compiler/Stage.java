package org.clipogd.internal.compiler;

import org.clipogd.internal.graph.Level;
import org.clipogd.internal.graph.Program;

/**
 * One loop's work. Each has a method to itself, since C2 does worse with several in one.
 *
 * @param vectors 0 if the loop has the rounds outside, the lanes inside, and the state in arrays.
 *     Otherwise it takes this many vectors at a time through the rounds, in registers.
 */
record Stage(Program program, int vectors) {
  /**
   * A round is one long chain through a division, and a second vector fills the first one's waits.
   */
  static final int SIDE_BY_SIDE = 2;

  /**
   * Past about so many calls of the Vector API, JDK 17 stops inlining, and the vectors stay boxed.
   */
  private static final int MOST_CALLS = 130;

  boolean usesRegisters() {
    return vectors > 0;
  }

  /** Whether C2 can be trusted with a loop of this size. */
  boolean fits() {
    long own = program.nodes().stream().filter(node -> node.level() == Level.LANE).count();
    return program.size() - own + vectors * (own + program.updates().size()) <= MOST_CALLS;
  }

  @Override
  public String toString() {
    return (usesRegisters() ? "in registers, " + vectors + " at a time" : "in arrays")
        + ":\n"
        + program.toString().indent(2);
  }
}
