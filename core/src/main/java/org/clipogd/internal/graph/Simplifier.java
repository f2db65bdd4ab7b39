package org.clipogd.internal.graph;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rewrites that change no bit of any result. So there is no x + 0, and no reordering. */
final class Simplifier {
  private Simplifier() {}

  /** What a new node amounts to, or null if it must stand. */
  static @Nullable Value simplify(Node node, List<Value> operands) {
    Value first = operands.get(0);
    if (node.level() == Level.CONSTANT) {
      long[] words = new long[Interpreter.MOST_OPERANDS];
      for (int i = 0; i < operands.size(); i++) {
        words[i] = operands.get(i).node().immediate();
      }
      return first.graph().bits(Interpreter.apply(node, words[0], words[1], words[2]));
    }
    if (node.op() == Op.SELECT) {
      return select(first, operands.get(1), operands.get(2));
    }
    if (node.op() == Op.MULTIPLY && (is(first, 1) || is(operands.get(1), 1))) {
      return is(first, 1) ? operands.get(1) : first;
    }
    if (node.op() == Op.DIVIDE && is(operands.get(1), 1)) {
      return first;
    }
    return node.op().result() == Kind.TRUTH ? null : underSelection(node, operands);
  }

  /** Lifts work on the arm and its outcome out of the lanes: z·y² selects between two products. */
  private static @Nullable Value underSelection(Node node, List<Value> operands) {
    Value condition = null;
    for (Value operand : operands) {
      if (operand.level() == Level.LANE) {
        if (!selectsShared(operand) || (condition != null && condition != operand.operand(0))) {
          return null;
        }
        condition = operand.operand(0);
      }
    }
    if (condition == null || !condition.graph().isUnlifted()) {
      return null;
    }
    Value[] branches = new Value[2];
    for (int which = 1; which <= 2; which++) {
      List<Value> taken = new ArrayList<>();
      for (Value operand : operands) {
        taken.add(operand.level() == Level.LANE ? operand.operand(which) : operand);
      }
      branches[which - 1] = condition.graph().copy(node, taken);
    }
    return condition.select(branches[0], branches[1]);
  }

  private static boolean selectsShared(Value value) {
    return value.node().op() == Op.SELECT
        && value.operand(1).level().with(value.operand(2).level()) != Level.LANE;
  }

  private static @Nullable Value select(Value condition, Value yes, Value no) {
    if (condition.level() == Level.CONSTANT) {
      return condition.node().immediate() == 0 ? no : yes;
    }
    if (yes == no) {
      return yes;
    }
    if (yes.node().op() == Op.SELECT && yes.operand(0) == condition) {
      return condition.select(yes.operand(1), no);
    }
    if (no.node().op() == Op.SELECT && no.operand(0) == condition) {
      return condition.select(yes, no.operand(2));
    }
    // A formula turns each comparison into 1 or 0, and tests that against 0 again.
    if (condition.node().op() == Op.EQUAL && is(condition.operand(1), 0)) {
      Value tested = condition.operand(0);
      if (tested.node().op() == Op.SELECT
          && tested.operand(1).level().with(tested.operand(2).level()) == Level.CONSTANT) {
        return tested
            .operand(0)
            .select(is(tested.operand(1), 0) ? yes : no, is(tested.operand(2), 0) ? yes : no);
      }
    }
    return null;
  }

  private static boolean is(Value value, double number) {
    return value.level() == Level.CONSTANT && value.number() == number;
  }
}
