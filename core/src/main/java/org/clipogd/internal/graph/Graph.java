package org.clipogd.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * An expression graph under construction. Equal nodes are shared as they are made, and each comes
 * after its operands, so every pass is a plain loop. Not thread-safe.
 */
public final class Graph {
  private final List<Value> values = new ArrayList<>();
  private final Map<Node, Value> known = new HashMap<>();

  private final Map<Integer, Value> definedInputs = new HashMap<>();
  private final boolean unlifted;

  /** A graph that keeps all work on the lanes where it is put. */
  public Graph() {
    this(false);
  }

  private Graph(boolean unlifted) {
    this.unlifted = unlifted;
  }

  /** A graph whose shared values have yet to leave the lanes, so that it pays to make more. */
  public static Graph unlifted() {
    return new Graph(true);
  }

  boolean isUnlifted() {
    return unlifted;
  }

  /** A number. */
  public Value constant(double number) {
    return bits(Double.doubleToRawLongBits(number));
  }

  /** Several numbers. */
  public List<Value> constants(double[] numbers) {
    return Arrays.stream(numbers).mapToObj(this::constant).toList();
  }

  /** A word. */
  public Value bits(long word) {
    return leaf(Op.CONSTANT, word, Level.CONSTANT);
  }

  /** A comparison that is known to hold, or known not to. */
  public Value truth(boolean holds) {
    return bits(holds ? -1 : 0);
  }

  /** A number that is fixed for a run. */
  public Value argument(int index) {
    return leaf(Op.ARGUMENT, index, Level.RUN);
  }

  /** A number that each round brings to all replications, unless it has been defined. */
  public Value input(int index) {
    Value defined = definedInputs.get(index);
    return defined == null ? leaf(Op.INPUT, index, Level.ROUND) : defined;
  }

  /** Has a value stand for an input from now on, so that each replication can make its own. */
  public void defineInput(int index, Value value) {
    definedInputs.put(index, value);
  }

  /** A slot of a replication's state, as the round finds it. */
  public Value state(int slot) {
    return leaf(Op.STATE, slot, Level.LANE);
  }

  /** Returns {@code count} consecutive slots. */
  public List<Value> states(int first, int count) {
    return IntStream.range(first, first + count).mapToObj(this::state).toList();
  }

  /** A node of another graph, on operands of this one. */
  public Value copy(Node node, List<Value> operands) {
    return node.op().isLeaf() ? share(node) : apply(node.op(), operands, node.immediate());
  }

  /**
   * The program that makes these updates and results, without the nodes that they do not need.
   *
   * @param updates each slot's value after the round
   */
  public Program program(Map<Integer, Value> updates, List<Value> results) {
    return program(updates, slot -> true, results);
  }

  /**
   * Builds a program in which a slot that is not {@code wanted} is updated only if a needed node
   * reads it.
   */
  public Program program(Map<Integer, Value> updates, IntPredicate wanted, List<Value> results) {
    return DeadCode.drop(values, updates, wanted, results);
  }

  Value apply(Op op, List<Value> operands, long immediate) {
    Level level = Level.CONSTANT;
    List<Integer> places = new ArrayList<>();
    for (Value operand : operands) {
      level = level.with(operand.level());
      places.add(operand.place());
    }
    Node node = new Node(op, List.copyOf(places), immediate, level);
    Value simpler = Simplifier.simplify(node, operands);
    return simpler == null ? share(node) : simpler;
  }

  Value at(int place) {
    return values.get(place);
  }

  private Value leaf(Op op, long immediate, Level level) {
    return share(new Node(op, List.of(), immediate, level));
  }

  private Value share(Node node) {
    Value value = known.get(node);
    if (value == null) {
      value = new Value(this, values.size(), node);
      values.add(value);
      known.put(node, value);
    }
    return value;
  }
}
