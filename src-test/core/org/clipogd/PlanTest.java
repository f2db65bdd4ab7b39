package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.clipogd.testing.MonteCarlo.assertAgrees;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.clipogd.internal.math.Normal;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanTest {
  private static final String UNEQUAL = "gaussian:mean1=101,mean0=100,sd1=20,sd0=5";

  static Plan plan(String population, String... designs) {
    return Plan.of(
        Population.generated(population),
        Stream.of(designs).map(Design::of).toArray(Design[]::new));
  }

  static PlanResult run(Plan plan) {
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
    PlanResult result = run(plan(UNEQUAL, "bernoulli", "clip-sdt").counted());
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
    List<Estimate> sizes = results.stream().map(result -> result.rows().get(0).rounds()).toList();
    MonteCarlo.assertCalibrated("rounds", sizes);
    assertThat(MonteCarlo.spreadOverError(sizes)).isLessThanOrEqualTo(1.2);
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
    PlanResult result = run(plan(population, "bernoulli").withRobustTest());
    assertThat(result.rows().get(0).rounds().value()).isEqualTo(4);
    assertAgrees("power", result.rows().get(0).power(), 0.875);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("not to be believed"));
    assertThat(result.conclusion()).contains("not to be believed");
  }

  @Test
  void outcomesThatNeverVaryGiveAnalyzeNoInterval() {
    PlanResult result = run(plan("constant", "bernoulli"));
    assertThat(result.rows().get(0).rounds().isMissing()).isTrue();
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("never vary", "withRobustTest()");
    assertThat(result.conclusion()).contains("never vary");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void pastTheMostRoundsThePowerReachedIsGiven(boolean counts) {
    Plan plan = plan(UNEQUAL, "bernoulli", "neyman").withMaxRounds(5700).withPrecision(0.04);
    PlanResult result = run(counts ? plan.counted() : plan);
    assertThat(result.rows().get(0).method()).isEqualTo(counts ? "count" : "large-sample");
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
        .contains("bernoulli: its power reaches only 7", "5,700", "maxRounds");
    assertThat(result.rows().get(1).saving().isMissing()).isTrue();
    assertThat(result.conclusion()).contains("neyman needs the fewest", "no other reaches");
  }

  /**
   * By Student's t, by Newcombe's interval, and by the robust one, from independent simulations.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gaussian:mean1=1,mean0=0,sd1=1,sd0=1 | false | 35
          binary:rate1=0.15,rate0=0.02         | false | 134
          binary:rate1=0.15,rate0=0.02         | true  | 120
          """)
  void aSmallTestIsCountedForItsOwnInterval(String population, boolean isRobust, int units) {
    Plan plan = plan(population, "bernoulli");
    PlanRow row = run(isRobust ? plan.withRobustTest() : plan).rows().get(0);
    assertThat(row.method()).isEqualTo("count");
    MonteCarlo.assertSize("units", row.rounds(), units);
  }

  @Test
  void oneSideHasItsMirrorAndItsLevel() {
    double reach = Normal.quantile(0.95) + Normal.quantile(0.8);
    for (Alternative side : List.of(Alternative.GREATER, Alternative.LESS)) {
      Plan plan =
          plan(
                  "gaussian:mean0=0,sd1=1,sd0=1,mean1=" + (side == Alternative.LESS ? -0.25 : 0.25),
                  "bernoulli")
              .withPrecision(0.04);
      PlanRow row = run(plan.withAlternative(side, 0)).rows().get(0);
      assertAgrees("units", row.rounds(), reach * reach * 64);
      assertAgrees("false positives", row.falsePositiveRate(), 0.05);
      assertAgrees("coverage", row.coverage(), 0.95);
      PlanRow easier = run(plan.withAlternative(side, 0.05)).rows().get(0);
      assertAgrees("with a margin", easier.rounds(), reach * reach * 4 / 0.09);
      assertThat(easier.falsePositiveRate().isMissing()).isTrue();
    }
  }

  @Test
  void anEffectOnTheWrongSideIsSaidWithNoSimulation() {
    PlanResult result = run(plan("binary", "bernoulli").withAlternative(Alternative.LESS, 0.2));
    assertThat(result.rows().get(0).replications()).isZero();
    assertThat(result.conclusion()).contains("not below 0.2");
    assertThat(result.warnings()).singleElement().asString().contains("Check alternative");
  }

  @Test
  void aDesignThatStarvesAnArmIsCaughtWhereThereIsNoEffect() {
    PlanResult result =
        run(plan("binary:rate1=0.15,rate0=0.02", "bernoulli", "clip-sdt").withPrecision(0.04));
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .startsWith("clip-sdt")
        .contains("experiments that have none", "at most 5%");
  }

  @Test
  void theFalsePositiveRateIsThePowerWithNoEffect() {
    Design design = Design.of("clip-sdt");
    String law = "y0 = uniform() < 0.02 \n y1 = if(on, uniform() < 0.15, y0) \n effect = 0.13 * on";
    PlanRow row =
        run(Plan.of(Population.formula("rare", "param on = 1 \n" + law), design)
                .withRobustTest()
                .withPrecision(0.04))
            .rows()
            .get(0);
    Row without =
        Examples.row(
            Study.of(Population.formula("rare", "param on = 0 \n" + law).redrawn(), design)
                .withEstimators(Estimator.of("hajek"))
                .withRounds((long) row.rounds().value())
                .withReplications(4096));
    assertThat(row.falsePositiveRate()).isEqualTo(without.get(Measure.ROBUST_POWER));
  }

  @Test
  void theCurveRisesWithNoPointFromScouting() {
    PlanRow row = run(plan("lognormal:mu1=-1.5", "bernoulli").counted()).rows().get(0);
    List<PowerPoint> curve = row.curve();
    assertThat(curve)
        .hasSize(8)
        .isSortedAccordingTo(Comparator.comparingDouble(point -> point.power().value()));
    for (int i = 1; i < curve.size(); i++) {
      Estimate low = curve.get(i - 1).power();
      Estimate high = curve.get(i).power();
      assertThat(high.value() - low.value())
          .as("the rise to %s", curve.get(i))
          .isGreaterThan(2 * Math.max(low.standardError(), high.standardError()));
    }
  }

  @Test
  void aGoalThatMakesNoSenseIsRefused() {
    Plan plan = plan("binary", "bernoulli");
    assertThatThrownBy(() -> plan.withPower(0.05, 0.95))
        .hasMessageContaining("even where there is no effect");
    assertThatThrownBy(() -> plan.withPower(80, 0.95)).hasMessageContaining("such as 0.8");
    assertThatThrownBy(() -> plan.withPower(Double.NaN, 0.95)).hasMessageContaining("such as 0.8");
    assertThatThrownBy(() -> plan.withAlternative(Alternative.TWO_SIDED, 0.1))
        .hasMessageContaining("needs a side");
    assertThatThrownBy(() -> plan.withAlternative(Alternative.GREATER, -0.1))
        .hasMessageContaining("0 or more");
    assertThatThrownBy(() -> plan.withAlternative(Alternative.LESS, 0).withPower(0.8, 0.5))
        .hasMessageContaining("one-sided");
    assertThatThrownBy(() -> plan.withPrecision(0)).hasMessageContaining("precision");
    assertThatThrownBy(() -> plan.withMaxRounds(1)).hasMessageContaining("maxRounds");
    assertThatThrownBy(() -> plan("binary", "dbcd").withMaxRounds(3)).hasMessageContaining("dbcd");
  }
}
