package org.clipogd.internal.graph;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.clipogd.internal.math.PortableMath;

/**
 * Runs a program for one replication, a node at a time. It plays live experiments and traces, and
 * is the reference for the emitted code, which must give its bits. Not thread-safe.
 */
public final class Interpreter {
  static final int MOST_OPERANDS = 3;

  private final Program program;
  private final double[] arguments;
  private final List<DoubleBinaryOperator> tables;
  private final long[] words;

  /** The places of the nodes that change from round to round. */
  private final int[] varying;

  /** Each node's operands, padded with place 0. */
  private final int[][] operands;

  private final int[] updatedSlots;
  private final int[] updates;

  /** An interpreter that has computed all that is fixed for a run. */
  public Interpreter(Program program, double[] arguments) {
    this(program, arguments, List.of());
  }

  /** Interprets a program that looks things up in these tables. */
  public Interpreter(Program program, double[] arguments, List<DoubleBinaryOperator> tables) {
    this.tables = tables;
    this.program = program;
    this.arguments = arguments;
    this.words = new long[program.size()];
    operands = new int[words.length][MOST_OPERANDS];
    IntStream.Builder changing = IntStream.builder();
    for (int place = 0; place < words.length; place++) {
      Node node = program.node(place);
      for (int which = 0; which < node.operands().size(); which++) {
        operands[place][which] = node.operand(which);
      }
      if (node.level().compareTo(Level.RUN) > 0) {
        changing.add(place);
      } else {
        words[place] = evaluate(place, arguments, arguments);
      }
    }
    varying = changing.build().toArray();
    updatedSlots = program.updates().keySet().stream().mapToInt(Integer::intValue).toArray();
    updates = program.updates().values().stream().mapToInt(Integer::intValue).toArray();
  }

  /** Computes one round, and leaves the state as it is. */
  public void evaluate(double[] inputs, double[] state) {
    for (int place : varying) {
      words[place] = evaluate(place, inputs, state);
    }
  }

  /** Computes one round, and updates the state. */
  public void advance(double[] inputs, double[] state) {
    evaluate(inputs, state);
    for (int i = 0; i < updates.length; i++) {
      state[updatedSlots[i]] = value(updates[i]);
    }
  }

  /** A node's latest value. */
  public double value(int place) {
    return Double.longBitsToDouble(words[place]);
  }

  /** A result's latest value. */
  public double result(int index) {
    return value(program.results().get(index));
  }

  private long evaluate(int place, double[] inputs, double[] state) {
    Node node = program.node(place);
    int[] read = operands[place];
    return switch (node.op()) {
      case CONSTANT -> node.immediate();
      case ARGUMENT -> Double.doubleToRawLongBits(arguments[node.index()]);
      case INPUT -> Double.doubleToRawLongBits(inputs[node.index()]);
      case STATE -> Double.doubleToRawLongBits(state[node.index()]);
      case LOOKUP ->
          Double.doubleToRawLongBits(
              tables.get(node.index()).applyAsDouble(value(read[0]), value(read[1])));
      default -> apply(node, words[read[0]], words[read[1]], words[read[2]]);
    };
  }

  /** The meaning of every operation but the leaves and the tables. */
  static long apply(Node node, long a, long b, long c) {
    double x = Double.longBitsToDouble(a);
    double y = Double.longBitsToDouble(b);
    return switch (node.op()) {
      case COPY -> a;
      case LESS, BELOW, TOSS -> x < y ? -1 : 0;
      case AT_MOST -> x <= y ? -1 : 0;
      case EQUAL -> x == y ? -1 : 0;
      case SELECT -> a == 0 ? c : b;
      case TO_LONG -> (long) x;
      case LONG_ADD -> a + b;
      case LONG_SUBTRACT -> a - b;
      case LONG_MULTIPLY -> a * b;
      case MULTIPLY_HALVES ->
          (((a >>> Integer.SIZE) * node.index()) << Integer.SIZE)
              | Integer.toUnsignedLong((int) a * node.index());
      case LONG_MIN -> Math.min(a, b);
      case LONG_MAX -> Math.max(a, b);
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case SHIFT_LEFT -> a << node.index();
      case SHIFT_RIGHT -> a >>> node.index();
      case SHIFT_SIGNED -> a >> node.index();
      default -> Double.doubleToRawLongBits(real(node.op(), x, y, Double.longBitsToDouble(c)));
    };
  }

  private static double real(Op op, double a, double b, double c) {
    return switch (op) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case FMA -> Math.fma(a, b, c);
      case NEGATE -> -a;
      case ABS -> Math.abs(a);
      case SQRT -> Math.sqrt(a);
      case MIN -> Math.min(a, b);
      case MAX, POSITIVE_MAX -> Math.max(a, b);
      case CLIP, CONFINE -> Math.max(a, Math.min(b, c));
      case FLOOR -> Math.floor(a);
      case EXP -> PortableMath.exp(a);
      case LOG -> PortableMath.log(a);
      case POW -> StrictMath.pow(a, b);
      default -> throw new IllegalArgumentException(op + " computes no double.");
    };
  }
}
