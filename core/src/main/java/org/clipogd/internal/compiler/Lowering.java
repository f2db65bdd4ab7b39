package org.clipogd.internal.compiler;

import static org.clipogd.internal.graph.Functions.WHOLE;
import static org.clipogd.internal.math.PortableMath.FRACTION_BITS;
import static org.clipogd.internal.math.PortableMath.LN2_HIGH;
import static org.clipogd.internal.math.PortableMath.LN2_LOW;

import org.clipogd.internal.graph.Functions;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Level;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.math.PortableMath;

/**
 * Rewrites operations as what runs best in a loop shape. For vectors that includes all that scalar
 * code does by a call: the Vector API has no {@code floor}, and its {@code exp} and {@code log}
 * differ between machines in the last bit.
 */
public final class Lowering {

  private Lowering() {}

  /** A program with only the operations that a shape has. */
  public static Program of(Program program, LoopShape shape) {
    return shape.isVector() ? forVectors(program, shape) : CoinSelects.asProducts(program);
  }

  private static Program forVectors(Program program, LoopShape shape) {
    return program.rewritten(
        (graph, place, operands) ->
            switch (program.node(place).op()) {
              case CLIP -> max(operands.get(0), min(operands.get(1), operands.get(2)));
              case MIN -> min(operands.get(0), operands.get(1));
              case MAX -> max(operands.get(0), operands.get(1));
              case POSITIVE_MAX -> positiveMax(operands.get(0), operands.get(1), shape);
              case CONFINE -> confine(operands.get(0), operands.get(1), operands.get(2), shape);
              case LONG_MULTIPLY -> product(operands.get(0), operands.get(1), shape);
              case FLOOR -> floor(operands.get(0));
              case EXP -> exp(operands.get(0));
              case LOG -> log(operands.get(0));
              default -> graph.copy(program.node(place), operands);
            });
  }

  private static Value min(Value a, Value b) {
    if (isOrdinary(a)) {
      return a.isLess(b).select(a, b);
    }
    return isOrdinary(b) ? b.isLess(a).select(b, a) : a.apply(Op.MIN, b);
  }

  private static Value max(Value a, Value b) {
    if (isOrdinary(a)) {
      return b.isLess(a).select(a, b);
    }
    return isOrdinary(b) ? a.isLess(b).select(b, a) : a.apply(Op.MAX, b);
  }

  /** Java's min and max take five instructions, three of them for the sake of NaN and −0. */
  private static boolean isOrdinary(Value bound) {
    return bound.level() == Level.CONSTANT && Math.abs(bound.number()) > 0;
  }

  /** Against a positive bound, doubles have the order of their bits. AVX2 has no min for longs. */
  private static Value confine(Value low, Value x, Value high, LoopShape shape) {
    return shape.isWide()
        ? x.apply(Op.LONG_MAX, low).apply(Op.LONG_MIN, high)
        : bounded(low, x, high);
  }

  private static Value positiveMax(Value x, Value low, LoopShape shape) {
    return shape.isWide() ? x.apply(Op.LONG_MAX, low) : max(x, low);
  }

  private static Value bounded(Value low, Value x, Value high) {
    return high.isLess(x).select(high, x.isLess(low).select(low, x));
  }

  private static Value product(Value x, Value factor, LoopShape shape) {
    long bits = factor.level() == Level.CONSTANT ? Double.doubleToRawLongBits(factor.number()) : 0;
    return LongProduct.pays(shape) && LongProduct.takes(bits)
        ? LongProduct.of(x, bits)
        : x.apply(Op.LONG_MULTIPLY, factor);
  }

  private static Value floor(Value x) {
    Value sign = x.withBits(Op.AND, Long.MIN_VALUE);
    Value nearest = x.abs().plus(WHOLE).minus(WHOLE).apply(Op.OR, sign);
    return x.abs().isLess(WHOLE).select(x.isLess(nearest).select(nearest.minus(1), nearest), x);
  }

  /** The twin of {@link PortableMath#exp}. */
  private static Value exp(Value x) {
    Graph graph = x.graph();
    Value bounded =
        bounded(
            graph.constant(PortableMath.EXP_FLOOR), x, graph.constant(PortableMath.EXP_CEILING));
    Value shifted =
        bounded.fma(graph.constant(PortableMath.LOG2_E), graph.constant(PortableMath.ROUNDER));
    Value k = shifted.minus(PortableMath.ROUNDER);
    Value r = k.fma(graph.constant(-LN2_LOW), k.fma(graph.constant(-LN2_HIGH), bounded));
    Value series = r.polynomial(PortableMath.expSeries());
    Value half = shifted.shiftedRight(1).shiftedLeft(FRACTION_BITS);
    return series
        .times(half)
        .times(shifted.shiftedLeft(FRACTION_BITS).apply(Op.LONG_SUBTRACT, half));
  }

  /** The twin of {@link PortableMath#log}. */
  private static Value log(Value x) {
    Value isSubnormal = x.isLess(Double.MIN_NORMAL);
    Value normal = isSubnormal.select(x.times(Math.scalb(1.0, PortableMath.SUBNORMAL_SHIFT)), x);
    Value bias =
        isSubnormal.select(
            Functions.EXPONENT_BIAS + PortableMath.SUBNORMAL_SHIFT, Functions.EXPONENT_BIAS);
    Value log = Functions.logOfNormal(normal, bias);
    Value notPositive = x.isEqual(0).select(Double.NEGATIVE_INFINITY, Double.NaN);
    return x.isAtMost(0).select(notPositive, x.isLess(Double.POSITIVE_INFINITY).select(log, x));
  }
}
