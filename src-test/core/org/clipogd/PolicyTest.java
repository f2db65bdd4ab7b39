package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Public, as a policy's class must be. */
public class PolicyTest {
  private static final Population GAUSSIAN = Population.generated("gaussian");

  record Scripted(LongFunction<Double> script) implements Policy {
    @Override
    public double treatmentProbability(long round) {
      return script.apply(round);
    }

    @Override
    public void observe(boolean treated, double outcome) {}
  }

  /** Explore-then-commit, written as a user would. */
  public static class OwnEtc implements Policy {
    private final double[] memory = new double[3];
    private double explore;

    @Override
    public Map<String, Double> defaults() {
      return Map.of("explore", 10.0);
    }

    @Override
    public void start(long rounds, Map<String, Double> parameters) {
      explore = parameters.get("explore");
    }

    @Override
    public double treatmentProbability(long round) {
      double s1 = Math.sqrt(2 * memory[1] / explore);
      double s0 = Math.sqrt(2 * memory[0] / explore);
      return round <= explore
          ? 0.5
          : Math.max(1 / (explore + 1), Math.min(s1 / (s1 + s0), 1 - 1 / (explore + 1)));
    }

    @Override
    public void observe(boolean treated, double outcome) {
      memory[treated ? 1 : 0] += ++memory[2] <= explore ? outcome * outcome : 0;
    }

    @Override
    public double[] memory() {
      return memory;
    }
  }

  private static Study scripted(LongFunction<Double> script) {
    return Study.of(GAUSSIAN, Design.of("scripted", () -> new Scripted(script)))
        .withRounds(50)
        .withReplications(3);
  }

  @Test
  void aUsersDesignGetsTheSameStreamsAndMeasures() {
    List<Row> rows =
        Examples.rows(
            Study.of(
                    GAUSSIAN,
                    Design.of("own-etc:explore=30", OwnEtc.class),
                    Design.of("etc:explore=30"))
                .withRounds(3000)
                .withReplications(333));
    for (Measure measure : Measure.values()) {
      assertThat(rows.get(0).get(measure)).isEqualTo(rows.get(1).get(measure));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, -0.1, 1.5})
  void aBadProbabilityStopsTheRun(double p) {
    assertThatThrownBy(() -> Examples.row(scripted(round -> round == 17 ? p : 0.5)))
        .isInstanceOfSatisfying(
            PolicyException.class,
            e ->
                assertThat(List.of(e.design(), e.replication(), e.round()))
                    .containsExactly("scripted", 0L, 17L))
        .hasMessageContainingAll("scripted", "replication 0", "round 17", Double.toString(p));
  }

  @Test
  void anExceptionStopsTheRunAndIsTheCause() {
    assertThatThrownBy(() -> Examples.row(scripted(round -> 0.5 + 0 / (round - 4))))
        .isInstanceOf(PolicyException.class)
        .hasMessageContaining("round 4")
        .hasCauseInstanceOf(ArithmeticException.class);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -0.0, 1})
  void aCertainArmIsCountedAndLeavesTheEstimate(double p) {
    Row row = Examples.row(scripted(round -> round == 3 ? p : 0.5));
    assertThat(row.positivityViolations()).isEqualTo(3);
    assertThat(row.get(Measure.BIAS).isMissing()).isFalse();
  }

  @Test
  void mistakesAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Design.of("own-etc:explor=3", OwnEtc.class))
        .withMessageContaining("Did you mean 'explore'?");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Design.of("scripted", Scripted.class))
        .withMessageContaining("public constructor");
  }
}
