package org.clipogd.internal.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Interpreter;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.math.Streams;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongProductTest {
  private static long product(long x, long factor) {
    Graph graph = new Graph();
    Value product = LongProduct.of(graph.state(0), factor);
    Interpreter interpreter =
        new Interpreter(graph.program(Map.of(), List.of(product)), new double[0]);
    interpreter.evaluate(new double[0], new double[] {Double.longBitsToDouble(x)});
    return Double.doubleToRawLongBits(interpreter.result(0));
  }

  @Property(seed = "1", tries = 2000)
  void isThatOfLongs(@ForAll long x, @ForAll long factor) {
    Assume.that(LongProduct.takes(factor | 1));
    assertThat(product(x, factor | 1)).isEqualTo(x * (factor | 1));
  }

  /** Random words never come this close to a carry. */
  @ParameterizedTest
  @ValueSource(longs = {Streams.FIRST_MULTIPLIER, Streams.SECOND_MULTIPLIER, 4097, -1})
  void isExactWhereTheLowHalfIsAboutToCarry(long factor) {
    assertThat(LongProduct.takes(factor)).isTrue();
    int inverse = BigInteger.valueOf(factor).modInverse(BigInteger.ONE.shiftLeft(32)).intValue();
    for (int centre : new int[] {0, Integer.MIN_VALUE}) {
      for (int step = -4; step <= 4; step++) {
        for (int low : new int[] {(centre + step) * inverse, centre + step}) {
          long x = 0x1234_5678_0000_0000L | Integer.toUnsignedLong(low);
          assertThat(product(x, factor)).isEqualTo(x * factor);
        }
      }
    }
  }
}
