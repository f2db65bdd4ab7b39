package org.clipogd.internal.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.clipogd.Design;
import org.clipogd.Engine;
import org.clipogd.Estimate;
import org.clipogd.Estimator;
import org.clipogd.Examples;
import org.clipogd.Kernel;
import org.clipogd.Measure;
import org.clipogd.Plan;
import org.clipogd.PlanRow;
import org.clipogd.Population;
import org.clipogd.RandomFormulas;
import org.clipogd.Row;
import org.clipogd.Study;
import org.clipogd.internal.compiler.CompiledProgram;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.input.Limits;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaPopulationTest {
  private static final int UNITS = 1 << 20;
  private static final String CHANGE =
      "gain = t > T / 2¶y0 = normal()¶y1 = y0 + gain + exponential() - 1¶effect = gain";

  private static Source source(String text) {
    return Examples.source("f", text.replace('¶', '\n'));
  }

  private static Study study(String text, boolean redrawn, String... designs) {
    Population population = Population.formula("f", text.replace('¶', '\n'));
    return Study.of(
        redrawn ? population.redrawn() : population,
        Stream.of(designs).map(Design::of).toArray(Design[]::new));
  }

  private static Units units(Source source, long start, int count) {
    Units units = new Units(count);
    source.fill(units, start, Limits.ROUNDS);
    return units;
  }

  private static void assertShare(String what, long count, long of, double chance) {
    MonteCarlo.assertAgrees(
        what, new Estimate((double) count / of, Math.sqrt(chance * (1 - chance) / of)), chance);
  }

  static Stream<Object[]> laws() {
    return Stream.of(
        new Object[] {"uniform()", UniformContinuousDistribution.of(0, 1)},
        new Object[] {"normal()", NormalDistribution.of(0, 1)},
        new Object[] {"exponential()", ExponentialDistribution.of(1)},
        new Object[] {"student(0.5)", TDistribution.of(0.5)},
        new Object[] {"student(3)", TDistribution.of(3)},
        new Object[] {"student(60)", TDistribution.of(60)},
        new Object[] {"student(1e18)", NormalDistribution.of(0, 1)});
  }

  /** Both calls, since the second normal is made otherwise than the first. */
  @ParameterizedTest
  @MethodSource("laws")
  void eachRandomFunctionHasItsDistributionAndItsTails(String call, ContinuousDistribution law) {
    Units units = units(source("y1 = " + call + "¶y0 = " + call), 0, UNITS);
    for (double chance : new double[] {1e-4, 1e-3, 0.02, 0.2, 0.5, 0.7, 0.98, 1 - 1e-3, 1 - 1e-4}) {
      double quantile = law.inverseCumulativeProbability(chance);
      for (double[] values : List.of(units.y1, units.y0)) {
        assertShare(
            call + " at " + chance,
            Arrays.stream(values).filter(y -> y < quantile).count(),
            UNITS,
            chance);
      }
    }
  }

  /** Pearson's test on a grid of 8 by 8, which sees dependence that a correlation would not. */
  private static void assertIndependent(String what, double[] first, double[] second, int lag) {
    int[] cells = new int[64];
    int count = first.length - lag;
    for (int i = 0; i < count; i++) {
      cells[8 * (int) (8 * first[i]) + (int) (8 * second[i + lag])]++;
    }
    double expected = count / 64.0;
    double pearson =
        Arrays.stream(cells).mapToDouble(cell -> Math.pow(cell - expected, 2) / expected).sum();
    MonteCarlo.assertAgrees(what, new Estimate(pearson, Math.sqrt(2 * 63)), 63);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uniform()",
        "normal_cdf(normal())",
        "exp(-exponential())",
        "normal_cdf(student(1e9))"
      })
  void callsRoundsDrawsAndSeedsAreIndependent(String uniform) {
    Source source = source("y1 = " + uniform + "¶y0 = " + uniform + "¶effect = 0");
    int count = 1 << 16;
    Units units = units(source, 0, count);
    assertIndependent("calls", units.y1, units.y0, 0);
    assertIndependent("a call, and the next in the next round", units.y0, units.y1, 1);
    assertIndependent("rounds", units.y1, units.y1, 1);
    assertIndependent("far rounds", units.y1, units(source, 1L << 32, count).y1, 0);
    assertIndependent("draws", units.y1, units(source.redrawn().ofReplication(16), 0, count).y1, 0);
    assertIndependent("seeds", units.y1, units(source.withSeed(1), 0, count).y1, 0);
  }

  @Tag("several-widths")
  @Test
  void randomPopulationsHaveTheSameBitsOnAnyLanesAndFromAnyStart() {
    for (int seed = 0; seed < 30; seed++) {
      Source source = source(RandomFormulas.population(seed, 1 + seed % 6)).at(1000);
      Program program = source.program().orElseThrow();
      long start = seed % 2 == 0 ? 0 : Limits.ROUNDS - 300;
      Units expected = units(source, start, 300);
      assertThat(units(source, start + 263, 37).y1)
          .isEqualTo(Arrays.copyOfRange(expected.y1, 263, 300));
      for (int width : new int[] {4, 8}) {
        assertThat(units(source.on(CompiledProgram.stateless(program, width)), start, 300))
            .usingRecursiveComparison()
            .isEqualTo(expected);
      }
    }
  }

  /** With this many units the formula runs on vectors that C2 has compiled. */
  @Test
  void aLargeStudyHasTheRowsOfTheScalarKernel() {
    Study study =
        study(CHANGE.replace("normal()", "student(4) + normal()"), false, "bernoulli")
            .withRounds(9_000_000)
            .withReplications(2);
    assertThat(Engine.create().run(study).rows())
        .isEqualTo(Engine.create().withKernel(Kernel.SCALAR).withThreads(1).run(study).rows());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void oneThatReadsTheHorizonIsMadeAnewForEach(boolean redrawn) {
    Study study = study(CHANGE, redrawn, "bernoulli", "neyman", "clip-smt").withReplications(40);
    List<Row> together = Engine.create().run(study.withRounds(3001, 5000)).rows();
    for (long rounds : new long[] {3001, 5000}) {
      assertThat(together).containsAll(Engine.create().run(study.withRounds(rounds)).rows());
    }
    // The exponential alone is left in a unit's effect.
    MonteCarlo.assertAgrees(
        "effect",
        new Estimate(together.get(0).ate(), redrawn ? 0 : Math.sqrt(1.0 / 3001)),
        1501.0 / 3001);
    assertThat(together.get(0).suggestedStep()).isNaN();
  }

  @Test
  void itsEffectFollowsTheRoundsAndASwap() {
    Source source = source("param slope = 2¶y1 = slope * t / T¶y0 = 0¶effect = y1");
    assertThat(source.effect(1000)).isCloseTo(1.001, within(1e-12));
    assertThat(source.withSwappedFirst(10).effect(1000))
        .isCloseTo(1.001 - 2 * 0.11 / 1000, within(1e-12));
    assertThat(Examples.source("f:effect=3", "param effect = 1\ny1 = effect\ny0 = 0").effect(7))
        .isEqualTo(3);
    assertThat(source("y1 = normal()¶y0 = 0").isStationary()).isTrue();
  }

  @Test
  void redrawingNeedsTheEffectAndChecksIt() {
    String text = "y1 = 2 + normal()¶y0 = normal()";
    assertThatIllegalArgumentException()
        .isThrownBy(() -> study(text, true, "bernoulli"))
        .withMessageMatching(
            ".*does not state its effect.*measures (1\\.99|2\\.00|2,).*standard error of"
                + " 0.0014\\.");
    Function<String, List<String>> warnings =
        effect ->
            Engine.create()
                .run(
                    study(text + "¶effect = " + effect, true, "bernoulli")
                        .withRounds(1000)
                        .withReplications(1600))
                .warnings();
    assertThat(warnings.apply("2")).isEmpty();
    // Nine standard errors of 100,000 units.
    assertThat(warnings.apply("2.04"))
        .singleElement()
        .asString()
        .contains("states an effect of 2.04", "0.0045");
  }

  /** With independent arms of variance 1, the rule is T = 4·(z + z)²/effect². */
  @Test
  void itCanBePlannedFor() {
    Population population =
        Population.formula("f", "y1 = 0.2 + normal()\ny0 = normal()\neffect = 0.2");
    PlanRow row =
        Engine.create()
            .plan(Plan.of(population, Design.of("bernoulli")).withPrecision(0.04))
            .rows()
            .get(0);
    MonteCarlo.assertAgrees("units", row.rounds(), 4 * Math.pow(1.959964 + 0.841621, 2) / 0.04);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y1 = 1¶y0 = sqrt(2500 - t)          | y0 = NaN in round 2,501
          y1 = 3 * 100^t¶y0 = 0               | in round 25
          y1 = student(3 - t)¶y0 = 0          | y1 = NaN in round 3
          y1 = 1¶y0 = 0¶x1 = 1 / (t - 7)      | x1 = Infinity in round 7
          y1 = 1¶y0 = 0¶g1 = t                | g1 = 2.0 in round 2
          """)
  void aValueThatNoUnitCanHaveStopsTheRun(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Engine.create()
                    .withThreads(1)
                    .run(study(text, false, "bernoulli").withRounds(3000).withReplications(2)))
        .withMessageContaining(message);
  }

  @Test
  void theFirstSuchRoundIsNamedWhicheverStretchIsMadeFirst() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> units(source("y1 = sqrt(900 - t)¶y0 = sqrt(890 - t)"), 5000, 10))
        .withMessageContaining("y0 = NaN in round 891");
  }

  @Test
  void itsCovariatesAndGroupsReachTheEstimatorAndTheRow() {
    Study study =
        study("x1 = normal()¶g1 = mod(t, 4) == 0¶y0 = 3 * x1¶y1 = y0 + 1", false, "bernoulli")
            .withRounds(400)
            .withReplications(8);
    List<Row> rows =
        Engine.create().run(study.withEstimators(Estimator.of("ht"), Estimator.of("ols"))).rows();
    assertThat(rows.get(0).groups().get(0).units()).isEqualTo(100);
    assertThat(rows.get(1).get(Measure.MEAN_SQUARED_ERROR).value()).isLessThan(1e-20);
  }
}
