package org.clipogd.internal.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.math.Streams;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnsTest {
  private static Columns numbered(int count, int stride) {
    Columns columns = new Columns(count, stride);
    for (int lane = 0; lane < count * stride; lane++) {
      // Seeds are any bits, NaN's among them.
      columns.set(
          0,
          lane,
          Double.longBitsToDouble(Streams.mix(lane) | (lane % 3 == 0 ? 0x7FF8L << 48 : 0)));
    }
    return columns;
  }

  private static long[] bits(Columns columns, int count, int stride) {
    return IntStream.range(0, count * stride)
        .mapToLong(at -> Double.doubleToRawLongBits(columns.get(at / stride, at % stride)))
        .toArray();
  }

  @Property(seed = "1", tries = 30)
  void movingAndAligningKeepEveryBit(
      @ForAll @IntRange(min = 1, max = 9) int count, @ForAll @IntRange(max = 7) int start) {
    Columns columns = numbered(count, 32);
    long[] expected = bits(columns, count, 32);
    columns.moveTo(start);
    assertThat(bits(columns, count, 32)).isEqualTo(expected);
    Aligner.of(VectorApi.preferredWidth().orElseThrow()).align(columns);
    assertThat(bits(columns, count, 32)).isEqualTo(expected);
  }

  /** No timing decides here: state, uniforms and queues are put at each offset in turn. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void compiledCodeFindsItsColumnsAtAnyOffset(int offset) {
    Graph graph = new Graph();
    Value uniform = graph.state(0).plus(graph.input(0));
    Value treated = uniform.apply(Op.BELOW, graph.state(1));
    Program program =
        graph.program(
            Map.of(
                1,
                treated.select(graph.state(2), graph.state(1).plus(1)),
                2,
                graph.state(1).times(0.5).plus(uniform)),
            List.of());
    Slots slots = new Slots(1, 3, 1);
    double[][] inputs = {IntStream.range(0, 70).mapToDouble(round -> round % 9).toArray()};
    List<long[]> found = new ArrayList<>();
    int widest = VectorApi.preferredWidth().orElseThrow();
    // The scalar run stays where it was put, and the vector run must match it in every slot.
    for (int width : new int[] {1, widest}) {
      CompiledProgram compiled =
          CompiledProgram.of(program, slots, new LoopShape(width, LoopShape.Kind.STAGED, 32));
      Frame frame = compiled.newFrame(16, 3, new double[0]);
      IntStream.range(0, 16).forEach(lane -> frame.state.set(0, lane, lane / 4.0));
      compiled.run(frame, inputs, 1, 3, 0, 30);
      assertThat(compiled.drawsApart()).isEqualTo(width > 1);
      if (width > 1) {
        frame.state.moveTo(offset);
        frame.drawn.moveTo(3 * offset % 8);
      }
      compiled.run(frame, inputs, 1, 3, 30, 70);
      found.add(
          IntStream.range(0, 3 * 16)
              .mapToLong(at -> Double.doubleToLongBits(frame.state.get(at / 16, at % 16)))
              .toArray());
    }
    assertThat(found.get(1)).isEqualTo(found.get(0));
    assertThat(Arrays.stream(found.get(0)).distinct().count()).isGreaterThan(2);
  }
}
