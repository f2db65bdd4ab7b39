package org.clipogd.internal.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Runs a program that has no state from round to round, one node at a time over many lanes. It has
 * the {@link Interpreter}'s bits and about the speed of emitted scalar code, but needs no time to
 * be emitted and compiled. Immutable.
 *
 * <p>The program's slots are the first columns, and it must not update one that it reads. The
 * columns after them hold its constants and what it works out on the way.
 */
public final class ColumnInterpreter {
  private final Program program;

  /** The column that holds each node's value. */
  private final int[] columnOf;

  /** The columns of each node's operands, padded with column 0. */
  private final int[][] operands;

  private final int columns;

  /** The interpreter of a program that has no arguments, inputs or tables. */
  public ColumnInterpreter(Program program) {
    this.program = program;
    columnOf = new int[program.size()];
    operands = new int[program.size()][Interpreter.MOST_OPERANDS];
    int[] lastReader = new int[program.size()];
    for (int place = 0; place < program.size(); place++) {
      for (int operand : program.node(place).operands()) {
        lastReader[operand] = place;
      }
    }
    program.updates().values().forEach(place -> lastReader[place] = program.size());
    int made = program.slots();
    Deque<Integer> free = new ArrayDeque<>();
    for (int place = 0; place < program.size(); place++) {
      Node node = program.node(place);
      if (node.op() == Op.STATE) {
        columnOf[place] = node.index();
      } else {
        columnOf[place] = (node.op() == Op.CONSTANT || free.isEmpty()) ? made++ : free.pop();
      }
      for (int which = 0; which < node.operands().size(); which++) {
        int operand = node.operand(which);
        operands[place][which] = columnOf[operand];
        if (lastReader[operand] == place && !program.node(operand).op().isLeaf()) {
          // A node may read one operand twice, and its column must be freed once.
          lastReader[operand] = -1;
          free.push(columnOf[operand]);
        }
      }
    }
    columns = made;
  }

  /** New columns for this many lanes, with the constants in place. */
  public double[][] newColumns(int lanes) {
    double[][] all = new double[columns][lanes];
    for (int place = 0; place < program.size(); place++) {
      if (program.node(place).op() == Op.CONSTANT) {
        Arrays.fill(all[columnOf[place]], Double.longBitsToDouble(program.node(place).immediate()));
      }
    }
    return all;
  }

  /** Works out the first this many lanes. */
  public void run(double[][] all, int lanes) {
    for (int place = 0; place < columnOf.length; place++) {
      Node node = program.node(place);
      if (!node.op().isLeaf()) {
        int[] read = operands[place];
        compute(node, all[read[0]], all[read[1]], all[read[2]], all[columnOf[place]], lanes);
      }
    }
    program
        .updates()
        .forEach((slot, place) -> System.arraycopy(all[columnOf[place]], 0, all[slot], 0, lanes));
  }

  /** The commonest operations have loops of their own. A comparison gives 0 where it fails. */
  private static void compute(
      Node node, double[] a, double[] b, double[] c, double[] out, int lanes) {
    switch (node.op()) {
      case ADD -> add(a, b, out, lanes);
      case SUBTRACT -> subtract(a, b, out, lanes);
      case MULTIPLY -> multiply(a, b, out, lanes);
      case DIVIDE -> divide(a, b, out, lanes);
      case SQRT -> sqrt(a, out, lanes);
      case ABS -> abs(a, out, lanes);
      case LESS -> less(a, b, out, lanes);
      case AT_MOST -> atMost(a, b, out, lanes);
      case EQUAL -> equal(a, b, out, lanes);
      case SELECT -> select(a, b, c, out, lanes);
      default -> any(node, a, b, c, out, lanes);
    }
  }

  private static void add(double[] a, double[] b, double[] out, int lanes) {
    for (int i = 0; i < lanes; i++) {
      out[i] = a[i] + b[i];
    }
  }

  private static void subtract(double[] a, double[] b, double[] out, int lanes) {
    for (int i = 0; i < lanes; i++) {
      out[i] = a[i] - b[i];
    }
  }

  private static void multiply(double[] a, double[] b, double[] out, int lanes) {
    for (int i = 0; i < lanes; i++) {
      out[i] = a[i] * b[i];
    }
  }

  private static void divide(double[] a, double[] b, double[] out, int lanes) {
    for (int i = 0; i < lanes; i++) {
      out[i] = a[i] / b[i];
    }
  }

  private static void sqrt(double[] a, double[] out, int lanes) {
    for (int i = 0; i < lanes; i++) {
      out[i] = Math.sqrt(a[i]);
    }
  }

  private static void abs(double[] a, double[] out, int lanes) {
    for (int i = 0; i < lanes; i++) {
      out[i] = Math.abs(a[i]);
    }
  }

  private static void less(double[] a, double[] b, double[] out, int lanes) {
    for (int i = 0; i < lanes; i++) {
      out[i] = a[i] < b[i] ? 1 : 0;
    }
  }

  private static void atMost(double[] a, double[] b, double[] out, int lanes) {
    for (int i = 0; i < lanes; i++) {
      out[i] = a[i] <= b[i] ? 1 : 0;
    }
  }

  private static void equal(double[] a, double[] b, double[] out, int lanes) {
    for (int i = 0; i < lanes; i++) {
      out[i] = a[i] == b[i] ? 1 : 0;
    }
  }

  private static void select(double[] holds, double[] yes, double[] no, double[] out, int lanes) {
    for (int i = 0; i < lanes; i++) {
      out[i] = holds[i] == 0 ? no[i] : yes[i];
    }
  }

  private static void any(Node node, double[] a, double[] b, double[] c, double[] out, int lanes) {
    for (int i = 0; i < lanes; i++) {
      out[i] =
          Double.longBitsToDouble(
              Interpreter.apply(
                  node,
                  Double.doubleToRawLongBits(a[i]),
                  Double.doubleToRawLongBits(b[i]),
                  Double.doubleToRawLongBits(c[i])));
    }
  }
}
