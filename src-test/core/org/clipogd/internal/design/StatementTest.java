package org.clipogd.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.clipogd.Assignment;
import org.junit.jupiter.api.Test;

class StatementTest {
  @Property(seed = "1", tries = 300)
  void gradientDesignsFollowTheirFormula(
      @ForAll boolean anytime,
      @ForAll @IntRange(min = 1, max = 9) int batch,
      @ForAll @IntRange(max = 45) int delay,
      @ForAll @IntRange(min = 1, max = 40) int rounds,
      @ForAll long seed) {
    String name = anytime ? "clip-ogd-sc" : "clip-ogd";
    Replication played =
        new Replication(
            DesignSpec.of(name + ":step=0.2,batch=" + batch + ",delay=" + delay).draft(rounds),
            seed,
            0);
    Random outcomes = new Random(seed);
    double[] gradients = new double[rounds + 1];
    int used = 0;
    double p = 0.5;
    for (int t = 1; t <= rounds; t++) {
      if ((t - 1) % batch == 0 && t > 1) {
        double sum = 0;
        while (used < t - 1 - delay) {
          sum += gradients[++used];
        }
        double delta =
            anytime
                ? Math.exp(-Math.pow(Math.log(t + 2), 0.25))
                : 0.5 * Math.pow(t, -1 / Math.sqrt(5 * Math.log(rounds)));
        p = Math.max(delta, Math.min(p - 0.2 / (anytime ? t : Math.sqrt(rounds)) * sum, 1 - delta));
      }
      Assignment assignment = played.assign(new double[0]);
      assertThat(assignment.treatmentProbability()).isCloseTo(p, within(1e-10));
      double y = 2 * outcomes.nextDouble() - 1;
      played.observe(y);
      gradients[t] = assignment.treated() ? -y * y / Math.pow(p, 3) : y * y / Math.pow(1 - p, 3);
    }
  }

  /** The probability of round t, after every unit was treated with this outcome. */
  private static double after(String design, long rounds, long t, double y) {
    RuleState state = DesignSpec.of(design).draft(rounds).start(0);
    for (long s = 1; s < t; s++) {
      state.probability(s, new double[0]);
      state.observe(s, true, y);
    }
    return state.probability(t, new double[0]);
  }

  @Test
  void everyWayOfSettingTheStep() {
    // One outcome of 0.1 at p = ½ has a gradient of −0.08.
    ToDoubleFunction<String> eta = design -> (after(design, 400, 2, 0.1) - 0.5) / 0.08;
    assertThat(eta.applyAsDouble("clip-ogd:step=3")).isCloseTo(3 / 20.0, within(1e-14));
    assertThat(eta.applyAsDouble("clip-ogd:lower=0.5,upper=2"))
        .isCloseTo(Math.exp(1.25) / (2 * Math.sqrt(2) * 4) / 20, within(1e-14));
    assertThat(eta.applyAsDouble("clip-ogd:alpha=4,step=theory"))
        .isCloseTo(Math.sqrt(Math.exp(4) / Math.pow(400, 2.25)), within(1e-14));
    assertThat(after("clip-ogd:alpha=4,step=theory", 400, 16, 100)).isCloseTo(0.75, within(1e-15));
  }

  @Property(seed = "1")
  void etcExploresForTheExactCubeRoot(@ForAll @LongRange(min = 2, max = 9_999) long root) {
    long cube = root * root * root;
    Map.of(cube - 1, root, cube, root, cube + 1, root + 1)
        .forEach(
            (rounds, explore) ->
                assertThat(DesignSpec.of("etc").draft(rounds))
                    .isEqualTo(DesignSpec.of("etc:explore=" + explore).draft(rounds))
                    .isNotEqualTo(DesignSpec.of("etc:explore=" + (explore + 1)).draft(rounds)));
  }

  @Property(seed = "1", tries = 100)
  void dbcdOpensWithTwoOfEachAndThenFollowsItsFormula(@ForAll long seed) {
    Replication played = new Replication(DesignSpec.of("dbcd").draft(30), seed, 0);
    Random outcomes = new Random(seed);
    List<List<Double>> arms = List.of(new ArrayList<>(), new ArrayList<>());
    for (int t = 1; t <= 30; t++) {
      double expected =
          t <= 4
              ? 0.5
              : Math.max(0, 1 - sd(arms.get(0)) / sd(arms.get(1)) * arms.get(1).size() / t);
      Assignment assignment = played.assign(new double[0]);
      assertThat(assignment.treatmentProbability()).isCloseTo(expected, within(1e-9));
      double y = outcomes.nextDouble();
      played.observe(y);
      arms.get(assignment.treated() ? 1 : 0).add(y);
      if (t == 4) {
        assertThat(arms.get(1)).hasSize(2);
      }
    }
  }

  private static double sd(List<Double> values) {
    double mean = values.stream().mapToDouble(y -> y).average().orElseThrow();
    return Math.sqrt(
        values.stream().mapToDouble(y -> (y - mean) * (y - mean)).average().orElseThrow());
  }
}
