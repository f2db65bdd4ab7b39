package org.clipogd.internal.compiler;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.clipogd.internal.graph.Node;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.graph.Value;

/** Rewrites the selections that a coin's {@link Op#TOSS} makes as plain arithmetic. */
final class CoinSelects {
  /**
   * Until JDK 18 (JEP 417), C2 keeps a comparison of 512 bits in a vector, and compares that again
   * for each selection.
   */
  private static final boolean C2_LACKS_MASKS = Runtime.version().feature() < 18;

  private static final int FEWEST_FUSED = 4;

  private CoinSelects() {}

  /** How a selection is made from what stands for its toss. */
  @FunctionalInterface
  private interface Selection {
    Value of(Value arm, Value yes, Value no);
  }

  /** Turns a toss into 1 or 0, and selects by multiplying, which C2 can vectorize by itself. */
  static Program asProducts(Program program) {
    return rewritten(
        program,
        (uniform, chance) -> uniform.apply(Op.TOSS, chance).select(1, 0),
        (z, yes, no) -> {
          if (isZero(no)) {
            return yes.times(z);
          }
          Value otherwise = no.times(z.complement());
          return isZero(yes) ? otherwise : yes.fma(z, otherwise);
        });
  }

  /**
   * Turns each selection between a value and 0 into a product, and fuses that with the sum which
   * takes it. A product with 1 or 0 is exact, so no bit changes. It pays where C2 lacks masks, and
   * only for a program with several such sums, since 1 and 0 must first be selected themselves.
   */
  static Program withFusedSums(Program program, LoopShape shape) {
    if (!masksPay(shape)) {
      return program;
    }
    Map<Integer, Product> products = new HashMap<>();
    Program fused =
        program.rewritten(
            (graph, place, operands) -> {
              Node node = program.node(place);
              if (node.op() == Op.SELECT
                  && program.node(node.operand(0)).op() == Op.TOSS
                  && (isZero(operands.get(1)) || isZero(operands.get(2)))) {
                Value z = operands.get(0).select(1, 0);
                Product product =
                    isZero(operands.get(2))
                        ? new Product(operands.get(1), z)
                        : new Product(operands.get(2), z.complement());
                if (product.term != graph.constant(1)) {
                  products.put(place, product);
                }
                return product.term.times(product.arm);
              }
              Product added = node.op() == Op.ADD ? products.get(node.operand(1)) : null;
              return added == null
                  ? graph.copy(node, operands)
                  : added.term.fma(added.arm, operands.get(0));
            });
    return fused.count(Op.FMA) - program.count(Op.FMA) >= FEWEST_FUSED ? fused : program;
  }

  /** A term that one arm alone takes, and 1 if that arm is played. */
  private record Product(Value term, Value arm) {}

  /** Whether {@link #asMasks} is faster than blending in a shape. */
  static boolean masksPay(LoopShape shape) {
    return C2_LACKS_MASKS && shape.isWide();
  }

  /** Turns a toss into a word of ones or zeros, and selects by logic. */
  static Program asMasks(Program program) {
    return rewritten(
        program,
        (uniform, chance) -> uniform.minus(chance).signMask(),
        (mask, yes, no) -> {
          if (isZero(no)) {
            return yes.apply(Op.AND, mask);
          }
          Value difference = isZero(yes) ? no : yes.apply(Op.XOR, no);
          return difference.apply(Op.AND, mask).apply(Op.XOR, no);
        });
  }

  private static Program rewritten(
      Program program, BinaryOperator<Value> toss, Selection selection) {
    Map<Integer, Value> arms = new HashMap<>();
    return program.rewritten(
        (graph, place, operands) -> {
          Node node = program.node(place);
          if (node.op() == Op.TOSS) {
            arms.put(place, toss.apply(operands.get(0), operands.get(1)));
          }
          Value arm = node.op() == Op.SELECT ? arms.get(node.operand(0)) : null;
          return arm == null
              ? graph.copy(node, operands)
              : selection.of(arm, operands.get(1), operands.get(2));
        });
  }

  private static boolean isZero(Value value) {
    return value == value.graph().constant(0);
  }
}
