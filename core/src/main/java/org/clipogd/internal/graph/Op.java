package org.clipogd.internal.graph;

import static org.clipogd.internal.graph.Kind.BITS;
import static org.clipogd.internal.graph.Kind.REAL;
import static org.clipogd.internal.graph.Kind.TRUTH;

import java.util.List;

/** What a node does. {@link Interpreter} has each operation's meaning, to the last bit. */
public enum Op {
  /** The node's immediate. */
  CONSTANT(REAL),
  /** The number, fixed for a run, that the immediate indexes. */
  ARGUMENT(REAL),
  /** The number, given anew in each round, that the immediate indexes. */
  INPUT(REAL),
  /** The slot of a replication's state that the immediate indexes, as the round found it. */
  STATE(REAL),

  /** Copies its operand, as a step of its own. */
  COPY(REAL, REAL),
  ADD(REAL, REAL, REAL),
  SUBTRACT(REAL, REAL, REAL),
  MULTIPLY(REAL, REAL, REAL),
  DIVIDE(REAL, REAL, REAL),
  FMA(REAL, REAL, REAL, REAL),
  NEGATE(REAL, REAL),
  ABS(REAL, REAL),
  SQRT(REAL, REAL),
  MIN(REAL, REAL, REAL),
  MAX(REAL, REAL, REAL),
  /** Maps (low, x, high) to max(low, min(x, high)). */
  CLIP(REAL, REAL, REAL, REAL),
  /** A cheaper {@link #CLIP}, for an x that is not NaN and 0 < low ≤ high. */
  CONFINE(REAL, REAL, REAL, REAL),
  /** A cheaper {@link #MAX}, of an x that is not NaN and a positive bound. */
  POSITIVE_MAX(REAL, REAL, REAL),
  FLOOR(REAL, REAL),
  EXP(REAL, REAL),
  LOG(REAL, REAL),
  /** {@link StrictMath#pow}, which has no vector form and so never runs on lanes. */
  POW(REAL, REAL, REAL),

  /**
   * What the table that the immediate indexes has for two numbers. It has no vector form, so a
   * vector kernel gives it a scalar loop.
   */
  LOOKUP(REAL, REAL, REAL),
  LESS(TRUTH, REAL, REAL),
  AT_MOST(TRUTH, REAL, REAL),
  EQUAL(TRUTH, REAL, REAL),
  /** A cheaper {@link #LESS}, of a uniform and a probability. */
  BELOW(TRUTH, REAL, REAL),
  /** A {@link #BELOW} that selects only among finite values, whose zeros may lose their signs. */
  TOSS(TRUTH, REAL, REAL),
  /** Maps (condition, a, b) to a where the condition holds, and otherwise to b. */
  SELECT(REAL, TRUTH, REAL, REAL),

  /** A whole number as a long. It never runs on lanes. */
  TO_LONG(BITS, REAL),
  LONG_ADD(BITS, BITS, BITS),
  LONG_SUBTRACT(BITS, BITS, BITS),
  LONG_MULTIPLY(BITS, BITS, BITS),
  /**
   * Multiplies each 32-bit half by the immediate, with no carry from one to the other. Vectors
   * alone have it.
   */
  MULTIPLY_HALVES(BITS, BITS),
  LONG_MIN(BITS, BITS, BITS),
  LONG_MAX(BITS, BITS, BITS),
  AND(BITS, BITS, BITS),
  OR(BITS, BITS, BITS),
  XOR(BITS, BITS, BITS),
  /** Shifts left by the immediate. */
  SHIFT_LEFT(BITS, BITS),
  /** Shifts right by the immediate, and fills with zeros. */
  SHIFT_RIGHT(BITS, BITS),
  /** Shifts right by the immediate, and fills with the sign bit. */
  SHIFT_SIGNED(BITS, BITS);

  private final Kind result;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Kind> operands;

  Op(Kind result, Kind... operands) {
    this.result = result;
    this.operands = List.of(operands);
  }

  /** What it makes. */
  public Kind result() {
    return result;
  }

  /** What it takes. */
  public List<Kind> operands() {
    return operands;
  }

  /** Whether it reads a value, where the others compute one. */
  public boolean isLeaf() {
    return operands.isEmpty();
  }
}
