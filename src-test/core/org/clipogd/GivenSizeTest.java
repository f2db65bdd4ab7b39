package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.clipogd.testing.MonteCarlo.assertAgrees;
import static org.clipogd.testing.MonteCarlo.assertSize;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clipogd.internal.math.Normal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plans of a given size, and plans whose size has a floor or a jump. */
class GivenSizeTest {
  private static final double NEEDED = Normal.quantile(0.975) + Normal.quantile(0.8);

  private static PlanRow row(Plan plan) {
    return PlanTest.run(plan).rows().get(0);
  }

  @ParameterizedTest
  @CsvSource({"1000, count", "100000000, large-sample"})
  void normalUnitsHaveTheNormalPowerAndEffect(long rounds, String method) {
    double error = 2 / Math.sqrt(rounds);
    PlanRow row =
        row(
            PlanTest.plan("gaussian:sd1=1,sd0=1,mean0=2,mean1=" + (2 - 2 * error), "bernoulli")
                .withRounds(rounds));

    assertThat(row.method()).isEqualTo(method);
    assertThat(row.rounds()).isEqualTo(new Estimate(rounds, 0));
    assertAgrees("power", row.power(), Normal.probabilityBelow(2 - Normal.quantile(0.975)));
    assertAgrees("effect", row.detectableEffect(), -NEEDED * error);
    assertThat(row.detectableLift().value()).isEqualTo(row.detectableEffect().value() / 2);
  }

  /** The effect d solves d = 2.8·√(2·(p₁·q₁ + p₀·q₀)/T). */
  @Test
  void theVarianceOfRatesMovesWithTheEffectHoweverTheyAreGiven() {
    double effect = 0;
    for (int step = 0; step < 30; step++) {
      effect = NEEDED * Math.sqrt(2 * ((0.1 + effect) * (0.9 - effect) + 0.09) / 20_000);
    }
    Observations controls =
        Observations.ofControls(new double[] {0, 1}).withCounts(new long[] {9, 1});
    double[] listed = {1, 0, 0, 0, 0, 0, 0, 0, 0, 0};

    for (Population units :
        List.of(
            Population.generated("binary:rate1=0.1,rate0=0.1"),
            Population.ofPilotWithEffect(controls, 0),
            Population.of(listed, listed))) {
      PlanRow row = row(Plan.of(units, Design.of("bernoulli")).withRounds(20_000));
      assertAgrees("effect", row.detectableEffect(), effect);
      assertAgrees("lift", row.detectableLift(), effect / 0.1);
    }
  }

  @Test
  void aMarginAndLooksGiveBackTheSizeThatTheyNeed() {
    Function<Double, Plan> plan =
        effect ->
            PlanTest.plan("gaussian:mean0=0,sd1=1,sd0=1,mean1=" + effect, "bernoulli")
                .withAlternative(Alternative.GREATER, 0.1)
                .withStopping(Stopping.evenly("pocock", 3).withFutility(0.2));
    PlanRow given = row(plan.apply(0.0).withRounds(20_000));

    assertThat(given.detectableLift().isMissing()).isTrue();
    assertSize("size", row(plan.apply(given.detectableEffect().value())).rounds(), 20_000);
  }

  @Test
  void anEffectThatNoRateCanHaveIsMissing() {
    PlanResult result =
        PlanTest.run(PlanTest.plan("binary:rate1=0.95,rate0=0.9", "bernoulli").withRounds(40));

    assertThat(result.rows().get(0).detectableEffect().isMissing()).isTrue();
    assertThat(result.messages()).extracting(Message::code).contains("no_detectable_effect");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> PlanTest.run(PlanTest.plan("seasonal", "bernoulli").withRounds(20_000_000)))
        .withMessageContaining("must be counted");
  }

  @Test
  void noSizeIsInterpolatedAcrossAJump() {
    Plan plan =
        PlanTest.plan("gaussian", "bernoulli")
            .withStopping(Stopping.evenly("anytime", 3))
            .withPrecision(0.1);
    PlanResult tooShort = PlanTest.run(plan.withMaxRounds(80));

    assertThat(row(plan.withMaxRounds(100)).rounds()).isEqualTo(new Estimate(100, 0));
    assertThat(tooShort.rows().get(0).rounds().isMissing()).isTrue();
    assertThat(tooShort.warnings())
        .singleElement()
        .asString()
        .contains("no look counts before 100");
  }

  /**
   * Only a look within the first 100 units can see this effect, and the look at one half first
   * counts there at 199 units.
   */
  @Test
  void aSizeMayLieJustAtALaterJump() {
    Population spoilt =
        Population.formula(
            "spoilt",
            "y0 = normal()\n"
                + "effect = 2\n"
                + "y1 = 2 + normal() * if(t == 101 or (t == 100 and T < 199), 1000, 1)");
    Plan plan =
        Plan.upTo(200, spoilt, Design.of("bernoulli:p=0.8"))
            .withStopping(Stopping.evenly("anytime", 2))
            .withPrecision(0.1);

    assertThat(row(plan).rounds().value()).isEqualTo(199);
  }

  /** The expected size is the one at which the pilot's own standard error would give the power. */
  @Test
  void aPilotWithAStrongCovariateNeedsTheUnitsOfItsAnalysis() {
    SplittableRandom random = new SplittableRandom(1);
    double[] x = DoubleStream.generate(() -> Math.exp(random.nextGaussian())).limit(400).toArray();
    boolean[] treated = new boolean[x.length];
    IntStream.range(0, x.length).forEach(row -> treated[row] = row % 2 == 0);
    Observations pilot =
        Observations.of(
                treated,
                Arrays.stream(x).map(value -> 10 + 3 * value + random.nextGaussian()).toArray())
            .withCovariate("x", x);
    double ratio = NEEDED * pilot.analyze(0.95).effectStandardError() / 0.2;

    PlanRow row =
        row(
            Plan.of(Population.ofPilotWithEffect(pilot, 0.2), Design.of("bernoulli"))
                .withEstimators(Estimator.of("ols")));

    assertSize("size", row.rounds(), x.length * ratio * ratio);
    assertAgrees("coverage", row.coverage(), 0.95);
  }
}
