package org.clipogd.internal.compiler;

import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Value;

/**
 * A long times a constant on vectors, without C2's own product of longs. AVX2 has no such
 * instruction, and until JDK 20 (JDK-8294865) C2 makes one of slow shuffles across the vector.
 */
final class LongProduct {
  private static final boolean C2_IS_SLOW = Runtime.version().feature() < 20;

  /** The bits of a double from here up to twice as much count in whole numbers. */
  private static final double WHOLE = 0x1p52;

  private static final double HALF_WORD = 0x1p32;

  private LongProduct() {}

  /** Whether it is the faster in a shape. It is too long for a fused loop. */
  static boolean pays(LoopShape shape) {
    return C2_IS_SLOW && !shape.isWide() && shape.kind() != LoopShape.Kind.FUSED;
  }

  /** The low 64 bits of the product, by long multiplication on halves. */
  static Value of(Value x, long factor) {
    int low = (int) factor;
    int high = (int) (factor >>> Integer.SIZE);
    Value upper = x.halvesTimes(high).apply(Op.LONG_ADD, carry(x, low));
    return x.halvesTimes(low).apply(Op.LONG_ADD, upper.shiftedLeft(Integer.SIZE));
  }

  /** Whether {@link #of} is exact: an odd factor has but one tie, and a large one keeps the ½. */
  static boolean takes(long factor) {
    return factor % 2 != 0 && Integer.toUnsignedLong((int) factor) > 1 << 12;
  }

  /**
   * A word whose low half is ⌊n·factor/2³²⌋, where n is the low half of x. One multiply-add makes
   * 2⁵² + 2³² + n·factor/2³² − ½ exactly, and its rounding takes the floor. The only tie is at n =
   * 0, and it goes to the even 2⁵² + 2³², as it should.
   */
  private static Value carry(Value x, int factor) {
    Graph graph = x.graph();
    double scaled = Integer.toUnsignedLong(factor) / HALF_WORD;
    return x.withBits(Op.AND, Integer.toUnsignedLong(-1))
        .apply(Op.OR, graph.constant(WHOLE))
        .fma(graph.constant(scaled), graph.constant(WHOLE - WHOLE * scaled + HALF_WORD - 0.5));
  }
}
