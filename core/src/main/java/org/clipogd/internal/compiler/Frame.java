package org.clipogd.internal.compiler;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * All that a {@link CompiledProgram} works on: one tile's state, and where it stands. Not
 * thread-safe.
 */
public final class Frame {
  /**
   * The uniforms of this many rounds are made at once, from an index that is a multiple of this.
   */
  public static final int BLOCK = 64;

  // Emitted code reads these.
  final Columns state;
  int lanes;
  final double[] arguments;

  /** The inputs' values, indexed by input and then round. */
  double[][] inputs = {};

  DoubleBinaryOperator[] tables = {};

  /** A column of uniforms for each round of a block, if they have a loop of their own. */
  Columns drawn;

  /** Where this round's queues start in the state. */
  int toQueues;

  /** Whether another frame fills its {@link #drawn}. */
  boolean follows;

  Frame(Columns state, Columns drawn, int lanes, double[] arguments) {
    this.state = state;
    this.drawn = drawn;
    this.lanes = lanes;
    this.arguments = arguments;
  }

  /** A column for each slot, and then more. */
  public Columns state() {
    return state;
  }

  /** Gives it the tables that its program looks things up in. */
  public void setTables(List<DoubleBinaryOperator> all) {
    tables = all.toArray(DoubleBinaryOperator[]::new);
  }

  /** Makes this frame take its uniforms from a frame of the same lanes, and draw none. */
  public void follow(Frame leader) {
    drawn = leader.drawn;
    follows = true;
  }
}
