package org.clipogd.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clipogd.internal.compiler.CompiledProgram;
import org.clipogd.internal.compiler.LoopShape;
import org.clipogd.internal.compiler.Slots;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Value;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each operation on lanes against Java's own, at the numbers where implementations go wrong. */
@Tag("several-widths")
class OperationTest {
  private static final double[] SIZES = {
    0,
    Double.MIN_VALUE,
    1e-310,
    Double.MIN_NORMAL,
    1e-200,
    1e-17,
    0.3,
    0.5,
    Math.nextDown(1.0),
    1,
    1.000001,
    1.5,
    2,
    2.5,
    3,
    10,
    39,
    64,
    700,
    709.7,
    709.8,
    720,
    745,
    746,
    0x1p51 + 0.5,
    0x1p52 + 1,
    0x1p53,
    1e200,
    Double.MAX_VALUE,
    Double.POSITIVE_INFINITY,
    Double.NaN
  };
  private static final double[] NUMBERS =
      Arrays.stream(SIZES).flatMap(x -> DoubleStream.of(x, -x)).toArray();
  private static final int LANES = (NUMBERS.length * NUMBERS.length + 7) / 8 * 8;

  private static double[] onLanes(
      Function<List<Value>, Value> build, int width, double[][] operands) {
    Graph graph = new Graph();
    Value result = build.apply(List.of(graph.state(0), graph.state(1), graph.state(2)));
    CompiledProgram machine =
        CompiledProgram.of(
            graph.program(Map.of(3, result), List.of()),
            Slots.of(4),
            new LoopShape(width, LoopShape.Kind.STAGED, 0));
    double[][] slots = new double[machine.slots()][LANES];
    System.arraycopy(operands, 0, slots, 0, operands.length);
    machine.run(CompiledProgram.newStateless(new double[0]), slots, LANES);
    return slots[3];
  }

  private static void assertAgrees(
      Function<List<Value>, Value> build, ToDoubleFunction<List<Double>> java) {
    double[][] operands = new double[3][LANES];
    Arrays.setAll(operands[0], i -> NUMBERS[i % NUMBERS.length]);
    Arrays.setAll(operands[1], i -> NUMBERS[i / NUMBERS.length % NUMBERS.length]);
    Arrays.setAll(operands[2], i -> NUMBERS[(i * 7 + i / 5) % NUMBERS.length]);
    double[] scalar = onLanes(build, 1, operands);
    assertThat(onLanes(build, 4, operands)).isEqualTo(scalar);
    for (int i = 0; i < LANES; i++) {
      List<Double> given = List.of(operands[0][i], operands[1][i], operands[2][i]);
      double expected = java.applyAsDouble(given);
      if (Double.isFinite(expected) && expected != 0) {
        // A subnormal number has fewer than twelve digits.
        assertThat(scalar[i])
            .as("%s", given)
            .isCloseTo(expected, within(1e-12 * Math.abs(expected) + Double.MIN_VALUE));
      } else {
        assertThat(Double.valueOf(scalar[i])).as("%s", given).isEqualTo(Double.valueOf(expected));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Operation.class)
  void agreesWithJava(Operation operation) {
    assertAgrees(
        values -> operation.apply(values.subList(0, operation.arity())),
        numbers -> new PlainJava(Map.of()).of(operation, numbers.subList(0, operation.arity())));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 2, 3, 64, 65, -1, -2, -3, 0.5, -0.5, 1.0 / 3})
  void powersWithAConstantExponent(double exponent) {
    assertAgrees(
        values ->
            Operation.POWER.apply(List.of(values.get(0), values.get(0).graph().constant(exponent))),
        numbers -> Math.pow(numbers.get(0), exponent));
  }

  @ParameterizedTest
  @EnumSource(names = {"SIN", "COS", "TANH", "NORMAL_CDF"})
  void smoothFunctionsAgreeWithJavaOnAFineGrid(Operation function) {
    for (double reach : new double[] {0.1, 8, function == Operation.NORMAL_CDF ? 37 : 1e13}) {
      double[][] operands = new double[3][LANES];
      Arrays.setAll(operands[0], i -> reach * (2.0 * i / LANES - 1));
      double[] found = onLanes(values -> function.apply(values.subList(0, 1)), 1, operands);
      for (int i = 0; i < LANES; i++) {
        double expected = new PlainJava(Map.of()).of(function, List.of(operands[0][i]));
        assertThat(found[i])
            .as("at %s", operands[0][i])
            .isCloseTo(expected, within(1e-12 * Math.abs(expected)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-8, -4, -1, -1e-15, 0.7, 5})
  void theNormalCdfNeverFallsByMoreThanRounding(double from) {
    double[][] operands = new double[3][LANES];
    Arrays.setAll(operands[0], i -> from + i * Math.max(1e-18, Math.ulp(from)));
    double[] found =
        onLanes(values -> Operation.NORMAL_CDF.apply(values.subList(0, 1)), 1, operands);
    for (int i = 1; i < LANES; i++) {
      // Each of its two dozen steps is rounded, and the series cancels to a fifth of its terms.
      assertThat(found[i]).isGreaterThanOrEqualTo(found[i - 1] * (1 - 16 * Math.ulp(1.0)));
    }
  }

  @Test
  void wholePowersAreWhole() {
    double[][] operands = new double[3][LANES];
    Arrays.setAll(operands[0], i -> i % 21 - 10);
    Arrays.setAll(operands[1], i -> i % 13);
    assertThat(onLanes(values -> Operation.POWER.apply(values.subList(0, 2)), 1, operands))
        .isEqualTo(
            IntStream.range(0, LANES)
                .mapToDouble(i -> Math.pow(operands[0][i], operands[1][i]))
                .toArray());
  }
}
