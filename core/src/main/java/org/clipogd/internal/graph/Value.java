package org.clipogd.internal.graph;

import java.util.ArrayList;
import java.util.List;

/**
 * A node of a {@link Graph}, with the arithmetic that builds on it. Equal expressions are the same
 * object. A plain number as an operand stands for a constant.
 */
public final class Value {
  private final Graph graph;
  private final int place;
  private final Node node;

  Value(Graph graph, int place, Node node) {
    this.graph = graph;
    this.place = place;
    this.node = node;
  }

  /** The graph that it belongs to. */
  public Graph graph() {
    return graph;
  }

  /** How often it changes. */
  public Level level() {
    return node.level();
  }

  /** The value of a constant. */
  public double number() {
    if (level() != Level.CONSTANT) {
      throw new IllegalStateException(node + " is no constant.");
    }
    return Double.longBitsToDouble(node.immediate());
  }

  /** Whether its form shows that it is always 0 or 1. */
  public boolean isIndicator() {
    return node.op() == Op.SELECT
        ? operand(1).isIndicator() && operand(2).isIndicator()
        : this == graph.constant(0) || this == graph.constant(1);
  }

  int place() {
    return place;
  }

  Node node() {
    return node;
  }

  Value operand(int which) {
    return graph.at(node.operand(which));
  }

  /** An operation on this and any further operands. */
  public Value apply(Op op, Value... others) {
    List<Value> operands = new ArrayList<>(List.of(others));
    operands.add(0, this);
    return graph.apply(op, operands, 0);
  }

  /** An operation on these bits and a long. */
  public Value withBits(Op op, long bits) {
    return apply(op, graph.bits(bits));
  }

  public Value plus(Value other) {
    return apply(Op.ADD, other);
  }

  public Value plus(double other) {
    return plus(graph.constant(other));
  }

  public Value minus(Value other) {
    return apply(Op.SUBTRACT, other);
  }

  public Value minus(double other) {
    return minus(graph.constant(other));
  }

  public Value times(Value other) {
    return apply(Op.MULTIPLY, other);
  }

  public Value times(double other) {
    return times(graph.constant(other));
  }

  public Value over(Value other) {
    return apply(Op.DIVIDE, other);
  }

  /** 1 over this. */
  public Value inverse() {
    return graph.constant(1).over(this);
  }

  /** 1 less this. */
  public Value complement() {
    return graph.constant(1).minus(this);
  }

  public Value squared() {
    return times(this);
  }

  public Value negated() {
    return apply(Op.NEGATE);
  }

  public Value abs() {
    return apply(Op.ABS);
  }

  public Value max(double other) {
    return apply(Op.MAX, graph.constant(other));
  }

  public Value sqrt() {
    return apply(Op.SQRT);
  }

  /** Returns this value times {@code factor} plus {@code addend}, rounded once. */
  public Value fma(Value factor, Value addend) {
    return apply(Op.FMA, factor, addend);
  }

  /** The polynomial in this with these coefficients, from the constant term, by Horner's rule. */
  public Value polynomial(double[] coefficients) {
    Value sum = graph.constant(coefficients[coefficients.length - 1]);
    for (int n = coefficients.length - 2; n >= 0; n--) {
      sum = sum.fma(this, graph.constant(coefficients[n]));
    }
    return sum;
  }

  public Value isLess(Value other) {
    return apply(Op.LESS, other);
  }

  public Value isLess(double other) {
    return isLess(graph.constant(other));
  }

  public Value isAtMost(Value other) {
    return apply(Op.AT_MOST, other);
  }

  public Value isAtMost(double other) {
    return isAtMost(graph.constant(other));
  }

  public Value isEqual(Value other) {
    return apply(Op.EQUAL, other);
  }

  public Value isEqual(double other) {
    return isEqual(graph.constant(other));
  }

  /** Returns {@code yes} where this comparison holds, and otherwise {@code no}. */
  public Value select(Value yes, Value no) {
    return apply(Op.SELECT, yes, no);
  }

  public Value select(Value yes, double no) {
    return select(yes, graph.constant(no));
  }

  public Value select(double yes, Value no) {
    return select(graph.constant(yes), no);
  }

  public Value select(double yes, double no) {
    return select(graph.constant(yes), no);
  }

  public Value halvesTimes(int factor) {
    return graph.apply(Op.MULTIPLY_HALVES, List.of(this), factor);
  }

  public Value shiftedLeft(int bits) {
    return graph.apply(Op.SHIFT_LEFT, List.of(this), bits);
  }

  /** All ones if its sign bit is set, and otherwise all zeros. */
  public Value signMask() {
    return graph.apply(Op.SHIFT_SIGNED, List.of(this), Long.SIZE - 1);
  }

  public Value shiftedRight(int bits) {
    return graph.apply(Op.SHIFT_RIGHT, List.of(this), bits);
  }
}
