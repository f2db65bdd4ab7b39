package org.clipogd.internal.graph;

import org.clipogd.internal.math.PortableMath;

/**
 * Runs a program for one replication, a node at a time. It plays live experiments and traces, and
 * is the reference for the emitted code, which must give its bits. Not thread-safe.
 */
public final class Interpreter {
  static final int MOST_OPERANDS = 3;

  private final Program program;
  private final double[] arguments;
  private final long[] words;

  /** An interpreter that has computed all that is fixed for a run. */
  public Interpreter(Program program, double[] arguments) {
    this.program = program;
    this.arguments = arguments;
    this.words = new long[program.size()];
    for (int place = 0; place < words.length; place++) {
      if (program.node(place).level().compareTo(Level.RUN) <= 0) {
        words[place] = evaluate(program.node(place), arguments, arguments);
      }
    }
  }

  /** Computes one round, and leaves the state as it is. */
  public void evaluate(double[] inputs, double[] state) {
    for (int place = 0; place < words.length; place++) {
      Node node = program.node(place);
      if (node.level().compareTo(Level.RUN) > 0) {
        words[place] = evaluate(node, inputs, state);
      }
    }
  }

  /** Computes one round, and updates the state. */
  public void advance(double[] inputs, double[] state) {
    evaluate(inputs, state);
    program.updates().forEach((slot, place) -> state[slot] = value(place));
  }

  /** A node's latest value. */
  public double value(int place) {
    return Double.longBitsToDouble(words[place]);
  }

  /** A result's latest value. */
  public double result(int index) {
    return value(program.results().get(index));
  }

  private long evaluate(Node node, double[] inputs, double[] state) {
    return switch (node.op()) {
      case CONSTANT -> node.immediate();
      case ARGUMENT -> Double.doubleToRawLongBits(arguments[node.index()]);
      case INPUT -> Double.doubleToRawLongBits(inputs[node.index()]);
      case STATE -> Double.doubleToRawLongBits(state[node.index()]);
      default -> apply(node, operand(node, 0), operand(node, 1), operand(node, 2));
    };
  }

  private long operand(Node node, int which) {
    return which < node.operands().size() ? words[node.operand(which)] : 0;
  }

  /** The meaning of every operation but the leaves. */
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
      case LONG_MIN -> Math.min(a, b);
      case LONG_MAX -> Math.max(a, b);
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case SHIFT_LEFT -> a << node.index();
      case SHIFT_RIGHT -> a >>> node.index();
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
      case MAX -> Math.max(a, b);
      case CLIP, CONFINE -> Math.max(a, Math.min(b, c));
      case FLOOR -> Math.floor(a);
      case EXP -> PortableMath.exp(a);
      case LOG -> PortableMath.log(a);
      case POW -> StrictMath.pow(a, b);
      default -> throw new IllegalArgumentException(op + " computes no double.");
    };
  }
}
