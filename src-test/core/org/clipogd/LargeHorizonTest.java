package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargeHorizonTest {
  private static final Population CONSTANT = Population.generated("constant:y1=0.7,y0=0.3");

  @Test
  void clipOgdRegretIsThePredictedMultipleOfRootT() {
    Result result =
        Engine.create()
            .run(
                Examples.study(CONSTANT, "clip-ogd:step=0.0929")
                    .withRounds(100_000, 1_000_000, 10_000_000)
                    .withReplications(128));
    for (Row row : result.rows()) {
      double root = Math.sqrt(row.rounds());
      Estimate regret = row.get(Measure.NEYMAN_REGRET);
      double tolerance = MonteCarlo.STANDARD_ERRORS * regret.standardError() / root + 0.01 * 0.2213;
      assertThat(regret.value() / root).isCloseTo(0.2213, within(tolerance));
      assertThat(row.predictedRegret() / root).isCloseTo(0.2213, within(5e-5));
      assertThat(row.suggestedStep()).isCloseTo(0.0929, within(5e-5));
    }
    Fit fit = result.fits().get(0);
    assertThat(fit.slope().value()).isCloseTo(0.5, within(0.01));
    assertThat(List.of(fit.fromRounds(), fit.toRounds())).containsExactly(1_000_000L, 10_000_000L);
  }

  @Test
  void proposition61EtcFailsOnSwappedUnitsAndClipOgdDoesNot() {
    Population swapped = CONSTANT.withSwappedFirst(1000);
    long[] horizons = {100_000, 1_000_000, 10_000_000};
    for (long rounds : horizons) {
      // ETC's regret varies most where it explores least.
      Row etc =
          Examples.row(
              Examples.study(swapped, "etc")
                  .withRounds(rounds)
                  .withReplications(rounds == 10_000_000 ? 512 : 2048));
      assertThat(etc.get(Measure.NEYMAN_REGRET).value() / rounds).isCloseTo(0.76, within(0.02));
    }
    List<Row> rows =
        Examples.rows(
            Examples.study(swapped, "clip-ogd").withRounds(horizons).withReplications(64));
    for (Row row : rows) {
      assertThat(row.get(Measure.NEYMAN_REGRET).value()).isLessThan(1.21 * Math.sqrt(row.rounds()));
      assertThat(row.predictedRegret()).isNaN();
      assertThat(row.suggestedStep()).isNaN();
    }
    assertThat(rows.get(0).get(Measure.NEYMAN_REGRET).value()).isNegative();
  }

  @Test
  void proposition62Exp3TradesVarianceForOutcomes() {
    Result result =
        Engine.create()
            .run(
                Examples.study(CONSTANT, "exp3:mix=1")
                    .withRounds(10_000, 100_000, 1_000_000)
                    .withReplications(256));
    List<Row> rows = result.rows();
    for (int i = 1; i < rows.size(); i++) {
      // Of order √T: far nearer a half than 1.
      assertThat(decadeSlope(rows, i, Measure.OUTCOME_REGRET)).isLessThan(0.75);
    }
    Estimate slope = result.fits().get(0).slope();
    assertThat(slope.value()).isBetween(1.5, decadeSlope(rows, 1, Measure.NEYMAN_REGRET));
    // The reference has two decimals.
    assertThat(slope.value())
        .isCloseTo(1.53, within(0.005 + MonteCarlo.STANDARD_ERRORS * slope.standardError()));
  }

  private static double decadeSlope(List<Row> rows, int to, Measure measure) {
    return Math.log10(rows.get(to).get(measure).value() / rows.get(to - 1).get(measure).value());
  }

  @Test
  void summationHoldsOverAHundredMillionRounds() {
    // A step this small never moves p off ½, so Clip-OGD's own kernel has a closed form too.
    List<Row> rows =
        Examples.rows(
            Examples.study(CONSTANT, "bernoulli:p=0.3", "clip-ogd:step=1e-30")
                .withRounds(100_000_000)
                .withReplications(2));
    assertThat(rows.get(0).get(Measure.NEYMAN_REGRET).value())
        .isCloseTo(1e8 * (0.49 / 0.3 + 0.09 / 0.7 - 1), withinPercentage(1e-9));
    assertThat(rows.get(1).get(Measure.NEYMAN_REGRET).value())
        .isCloseTo(1e8 * (0.49 / 0.5 + 0.09 / 0.5 - 1), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"constant:y1=0.9,y0=0.1", "seasonal", "constant:y1=0.7,y0=0"})
  void predictionIsWithheldWhereItDoesNotApply(String population) {
    Row row =
        Examples.row(
            Examples.study(population, "clip-ogd").withRounds(1_000_000).withReplications(1));
    assertThat(row.predictedRegret()).isNaN();
  }

  @Test
  void noStepIsSuggestedAtOneHalfAndOnlyPlainClipOgdIsPredicted() {
    List<Row> rows =
        Examples.rows(
            Examples.study("constant:y1=0.4,y0=0.4", "clip-ogd", "clip-ogd:batch=2", "clip-ogd-sc")
                .withRounds(10_000)
                .withReplications(1));
    assertThat(rows.get(0).suggestedStep()).isNaN();
    assertThat(rows.get(0).predictedRegret())
        .isCloseTo(2 * Math.pow(0.4, 4) * 32 / 4 * 100, within(1e-9));
    assertThat(rows.subList(1, 3)).allMatch(row -> Double.isNaN(row.predictedRegret()));
  }
}
