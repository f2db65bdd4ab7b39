package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.clipogd.testing.MonteCarlo.assertAgrees;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.clipogd.internal.math.Normal;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanTest {
  private static final String UNEQUAL = "gaussian:mean1=101,mean0=100,sd1=20,sd0=5";

  private static Plan plan(String population, String... designs) {
    return Plan.of(
        Population.generated(population),
        Stream.of(designs).map(Design::of).toArray(Design[]::new));
  }

  private static PlanResult run(Plan plan) {
    return Engine.create().plan(plan);
  }

  /** R's power.prop.test. */
  @Test
  void aConversionTestNeedsTheTextbookSize() {
    PlanRow row =
        run(plan("binary:rate1=0.055,rate0=0.05", "bernoulli").withPrecision(0.04)).rows().get(0);
    assertAgrees("units", row.rounds(), 62_467);
    assertAgrees("coverage", row.coverage(), 0.95);
    assertAgrees("treated", row.treatedShare(), 0.5);
    assertThat(row.rounds().standardError()).isLessThanOrEqualTo(0.04 * row.rounds().value());
    assertThat(row.ate()).isCloseTo(0.005, within(1e-15));
  }

  /** R's power.t.test, and an independent simulation. */
  @Test
  void adaptingPaysWhereTheArmsDiffer() {
    PlanResult result = run(plan(UNEQUAL, "bernoulli", "clip-sdt"));
    PlanRow adaptive = result.rows().get(1);
    assertAgrees("fair", result.rows().get(0).rounds(), 6673);
    assertAgrees("adaptive", adaptive.rounds(), 4900, 50);
    assertAgrees("saving", adaptive.saving(), 1 - 4900.0 / 6673, 50.0 / 6673);
    assertThat(adaptive.power().value()).isBetween(0.8, 0.8 + 1.0 / 4900);
    assertThat(result.conclusion())
        .startsWith("clip-sdt needs the fewest units")
        .contains("fewer than bernoulli", "more than Monte Carlo error");
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void standardErrorsMatchTheSpreadOverSeeds() {
    Population population = Population.generated("lognormal:mu1=-1.5");
    List<PlanResult> results =
        LongStream.range(0, 100)
            .mapToObj(
                seed ->
                    run(
                        Plan.of(
                                population.withSeed(seed),
                                Design.of("bernoulli"),
                                Design.of("bernoulli:p=0.7"))
                            .withSeed(seed)
                            .withPrecision(0.05)))
            .toList();
    MonteCarlo.assertCalibrated(
        "rounds", results.stream().map(result -> result.rows().get(0).rounds()).toList());
    MonteCarlo.assertCalibrated(
        "saving", results.stream().map(result -> result.rows().get(1).saving()).toList());
  }

  @Test
  void aStudyOfThatSizeHasThePower() {
    Population listed = Population.of(Examples.Y1, Examples.Y0);
    Design design = Design.formula("own", "p = 0.5 + 0.2 * t / T");
    PlanRow row =
        run(Plan.of(listed, design).withEstimators(Estimator.of("ht")).withPower(0.9, 0.99))
            .rows()
            .get(0);
    Row check =
        Examples.row(
            Study.of(listed.resampled().redrawn().withSeed(7), design)
                .withRounds((long) row.rounds().value())
                .withConfidence(0.99)
                .withSeed(7));
    assertAgrees(
        "power", check.get(Measure.ROBUST_POWER), row.power().value(), row.power().standardError());
    assertAgrees("treated", row.treatedShare(), 0.6 + 0.1 / row.rounds().value());
  }

  @Test
  void oneAnswerAndAProgressThatNeverFalls() {
    Plan plan = plan("binary", "etc", "neyman", "dbcd").withPrecision(0.05);
    List<Double> shares = new ArrayList<>();
    PlanResult alone =
        Engine.create()
            .withThreads(1)
            .withKernel(Kernel.SCALAR)
            .plan(plan, progress -> shares.add(progress.fraction()), () -> false);
    assertThat(run(plan).rows()).isEqualTo(alone.rows());
    assertThat(shares)
        .hasSizeGreaterThan(10)
        .isSortedAccordingTo((a, b) -> Math.abs(a - b) < 1e-12 ? 0 : Double.compare(a, b))
        .endsWith(1.0);
  }

  @Test
  void anEffectOfZeroIsSaidWithNoSimulation() {
    Population cancelling =
        Population.of(new double[] {0.1, 0.2, 0.3}, new double[] {0.3, 0.1, 0.2});
    for (Plan plan :
        List.of(plan("binary:rate1=0.1", "bernoulli"), Plan.of(cancelling, Design.of("etc")))) {
      PlanResult result = run(plan);
      assertThat(result.rows().get(0).rounds().isMissing()).isTrue();
      assertThat(result.rows().get(0).replications()).isZero();
      assertThat(result.warnings()).singleElement().asString().contains("effect is 0");
    }
  }

  @Test
  void aNegativeEffectNeedsAsManyUnits() {
    double reach = Normal.criticalValue(0.95) + Normal.quantile(0.8);
    PlanRow row = run(plan("gaussian:mean1=0,mean0=0.02", "bernoulli")).rows().get(0);
    assertThat(row.ate()).isEqualTo(-0.02);
    assertAgrees("units", row.rounds(), reach * reach * 4 * 0.01 / (0.02 * 0.02));
  }

  /** Any experiment that sees both arms finds the effect, so the power is 1 − 2^(1 − T). */
  @ParameterizedTest
  @ValueSource(strings = {"constant", "gaussian:mean1=1000"})
  void aHandfulOfUnitsIsFoundAndDoubted(String population) {
    PlanResult result = run(plan(population, "bernoulli"));
    assertThat(result.rows().get(0).rounds().value()).isEqualTo(4);
    assertAgrees("power", result.rows().get(0).power(), 0.875);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("not to be believed"));
    assertThat(result.conclusion()).contains("not to be believed");
  }

  @Test
  void pastTheMostRoundsThePowerReachedIsGiven() {
    PlanResult result =
        run(plan(UNEQUAL, "bernoulli", "neyman").withMaxRounds(5700).withPrecision(0.04));
    PlanRow fair = result.rows().get(0);
    PowerPoint last = fair.curve().get(fair.curve().size() - 1);
    assertThat(fair.rounds().isMissing()).isTrue();
    assertThat(last.rounds()).isEqualTo(5700);
    assertAgrees(
        "power",
        last.power(),
        NormalDistribution.of(0, 1).cumulativeProbability(Math.sqrt(5700 / 850.0) - 1.959964));
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("bernoulli: its power reaches only 7", "5,700", "--max-rounds");
    assertThat(result.rows().get(1).saving().isMissing()).isTrue();
    assertThat(result.conclusion()).contains("neyman needs the fewest", "no other reaches");
  }

  @Test
  void aGoalThatMakesNoSenseIsRefused() {
    Plan plan = plan("binary", "bernoulli");
    assertThatThrownBy(() -> plan.withPower(0.05, 0.95))
        .hasMessageContaining("even where there is no effect");
    assertThatThrownBy(() -> plan.withPower(80, 0.95)).hasMessageContaining("such as 0.8");
    assertThatThrownBy(() -> plan.withPower(Double.NaN, 0.95)).hasMessageContaining("such as 0.8");
    assertThatThrownBy(() -> plan.withPrecision(0)).hasMessageContaining("precision");
    assertThatThrownBy(() -> plan.withMaxRounds(1)).hasMessageContaining("max-rounds");
    assertThatThrownBy(() -> plan("binary", "dbcd").withMaxRounds(3)).hasMessageContaining("dbcd");
  }
}
