package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clipogd.testing.MonteCarlo.assertAgrees;
import static org.clipogd.testing.MonteCarlo.assertSize;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoppingTest {
  private static final String NORMAL = "gaussian:mean1=0,mean0=0,sd1=1,sd0=1";
  private static final String CONVERSIONS = "binary:rate1=0.05,rate0=0.05";

  private static Result withNoEffect(String population, String design, Stopping stopping) {
    return Engine.create()
        .run(
            Study.of(Population.generated(population).redrawn(), Design.of(design))
                .withEstimators(Estimator.of("hajek"))
                .withRounds(2000)
                .withReplications(4096)
                .withStopping(stopping)
                .withRobustTest());
  }

  private static Estimate rejections(Result result) {
    return result.rows().get(0).stops().orElseThrow().rejectionRate();
  }

  private static double errorOf(double rate) {
    return Math.sqrt(rate * (1 - rate) / 20_000);
  }

  /**
   * From 20,000 runs of an independent simulation of the robust test. Its anytime looked at every
   * unit, and so is an upper limit.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | bernoulli          | 0.051 | 0.053 | 0.026
          true  | bernoulli          | 0.049 | 0.047 | 0.019
          true  | clip-sdt           | 0.095 | 0.188 | 0.309
          true  | clip-sdt:warmup=10 | 0.054 | 0.052 | 0.023
          """)
  void falsePositivesAreCountedAndTooManyWarnedOf(
      boolean isRare, String design, double obrienFleming, double pocock, double anytime) {
    String population = isRare ? CONVERSIONS : NORMAL;
    Result strict = withNoEffect(population, design, Stopping.evenly("obrien-fleming", 5));
    Result level = withNoEffect(population, design, Stopping.evenly("pocock", 5));
    Result often = withNoEffect(population, design, Stopping.evenly("anytime", 40));
    assertAgrees("obrien-fleming", rejections(strict), obrienFleming, errorOf(obrienFleming));
    assertAgrees("pocock", rejections(level), pocock, errorOf(pocock));
    assertThat(rejections(often).value())
        .isLessThan(
            anytime
                + MonteCarlo.STANDARD_ERRORS
                    * Math.hypot(rejections(often).standardError(), errorOf(anytime)));
    boolean isUnsafe = design.equals("clip-sdt");
    assertThat(rejections(often).value() > 0.05).isEqualTo(isUnsafe);
    for (Result result : List.of(strict, level, often)) {
      assertThat(
              result.warnings().stream()
                  .anyMatch(
                      warning ->
                          warning.contains("false positives")
                              && warning.contains("clip-sdt:warmup=10")))
          .isEqualTo(isUnsafe);
    }
  }

  /** Armitage, McPherson and Rowe (1969). */
  @Test
  void peekingCostsWhatItIsKnownTo() {
    Result result = withNoEffect(NORMAL, "bernoulli", Stopping.evenly("naive", 5));
    assertAgrees("five looks", rejections(result), 0.142);
    assertThat(result.warnings()).singleElement().asString().contains("use \"obrien-fleming\"");
  }

  @Test
  void looksChangeNoOtherFieldAndOneIsThePlainTest() {
    Study study =
        Examples.study("gaussian:mean1=0.31", "bernoulli", "clip-ogd")
            .withEstimators(Estimator.of("aipw"), Estimator.of("hajek"))
            .withRounds(300, 2100)
            .withReplications(70);
    List<Row> plain = Examples.rows(study);
    List<Row> once =
        Examples.rows(study.withStopping(Stopping.evenly("obrien-fleming", 1)).withRobustTest());
    List<Row> often = Examples.rows(study.withStopping(Stopping.evenly("pocock", 7)));
    for (int row = 0; row < plain.size(); row++) {
      for (Measure measure : Measure.values()) {
        assertThat(List.of(once.get(row).get(measure), often.get(row).get(measure)))
            .containsOnly(plain.get(row).get(measure));
      }
      Stops stops = once.get(row).stops().orElseThrow();
      Map<Measure, Estimate> same =
          Map.of(
              Measure.ROBUST_POWER,
              stops.rejectionRate(),
              Measure.ROBUST_COVERAGE,
              stops.coverage(),
              Measure.BIAS,
              stops.bias());
      Row own = plain.get(row);
      same.forEach(
          (measure, found) -> {
            assertThat(found.value()).isCloseTo(own.get(measure).value(), within(1e-12));
            assertThat(found.standardError())
                .isCloseTo(own.get(measure).standardError(), within(1e-12));
          });
      assertThat(stops.expectedRounds()).isEqualTo(new Estimate(own.rounds(), 0));
      assertThat(own.stops()).isEmpty();
    }
    Plan plan = PlanTest.plan("binary", "bernoulli").withPrecision(0.1);
    assertThat(PlanTest.run(plan.withStopping(Stopping.evenly("pocock", 1))).rows().get(0).rounds())
        .isEqualTo(PlanTest.run(plan).rows().get(0).rounds());
  }

  /**
   * Under ht these outcomes always show an effect, so a run stops as soon as it has two units in
   * each arm.
   */
  @Test
  void aRobustRunNeverStopsOnAThinArmOrOnNoVariance() {
    Study study =
        Examples.study("constant:y1=1,y0=-0.9", "bernoulli")
            .withRounds(5)
            .withReplications(4096)
            .withRobustTest()
            .withStopping(Stopping.evenly("naive", 5));
    List<Look> looks = Examples.row(study).stops().orElseThrow().looks();
    double[] exact = {0, 0, 0, 6 / 16.0, 20 / 32.0 - 6 / 16.0};
    for (int look = 0; look < exact.length; look++) {
      assertAgrees("look " + look, looks.get(look).stopShare(), exact[look]);
    }
    assertThat(
            Examples.row(study.withEstimators(Estimator.of("hajek")))
                .stops()
                .orElseThrow()
                .rejectionRate()
                .value())
        .isZero();
  }

  /** From R's rpact. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          obrien-fleming | 64011 | 63591 | 51452 | .0002 .0588 .2575 .2889 .1946
          pocock         | 75749 | 73937 | 49702 | .1450 .2020 .1906 .1521 .1104
          """)
  void aLargePlanHasThePublishedSizes(
      String rule, int most, int withNone, int expected, String shares) {
    PlanResult result =
        PlanTest.run(
            PlanTest.plan("binary:rate1=0.055,rate0=0.05", "bernoulli")
                .withStopping(Stopping.evenly(rule, 5)));
    PlanRow row = result.rows().get(0);
    Stops stops = row.stops().orElseThrow();
    assertThat(row.method()).isEqualTo("large-sample");
    // The tolerances below are the row's own errors, which the default precision of 2% must bound.
    assertThat(List.of(row.rounds(), row.expectedRoundsWithoutEffect(), stops.expectedRounds()))
        .allMatch(size -> size.standardError() > 0 && size.standardError() <= 0.02 * size.value());
    assertSize("most", row.rounds(), most);
    assertSize("with no effect", row.expectedRoundsWithoutEffect(), withNone);
    assertSize("expected", stops.expectedRounds(), expected);
    assertThat(stops.looks())
        .zipSatisfy(
            List.of(shares.split(" ")),
            (look, share) ->
                assertThat(look.stopShare().value())
                    .isCloseTo(Double.parseDouble(share), within(1e-3)));
    assertThat(row.falsePositiveRate().value()).isCloseTo(0.05, within(1e-3));
    assertThat(result.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"pocock, TWO_SIDED, 0.1, 0.3", "anytime, LESS, -0.1,"})
  void integrationAndCountingAgree(String rule, Alternative side, double effect, Double futility) {
    Stopping looks = Stopping.at(rule, 0.25, 0.6);
    Plan plan =
        PlanTest.plan("gaussian:mean0=0,sd1=1,sd0=1,mean1=" + effect, "bernoulli")
            .withAlternative(side, 0)
            .withStopping(futility == null ? looks : looks.withFutility(futility))
            .withPrecision(0.04);
    PlanRow projected = PlanTest.run(plan).rows().get(0);
    PlanRow counted = PlanTest.run(plan.counted()).rows().get(0);
    assertThat(projected.method()).isEqualTo("large-sample");
    List<Function<PlanRow, Estimate>> quantities =
        List.of(
            PlanRow::rounds,
            PlanRow::falsePositiveRate,
            PlanRow::expectedRoundsWithoutEffect,
            row -> row.stops().orElseThrow().expectedRounds(),
            row -> row.stops().orElseThrow().bias(),
            row -> row.stops().orElseThrow().coverage(),
            row -> row.stops().orElseThrow().looks().get(1).stopShare(),
            row -> row.operatingCharacteristics().orElseThrow().futilityRate(),
            row -> row.operatingCharacteristics().orElseThrow().futility().get(1).share());
    for (Function<PlanRow, Estimate> quantity : quantities) {
      assertAgrees(
          "quantity " + quantities.indexOf(quantity),
          quantity.apply(counted),
          quantity.apply(projected).value());
    }
  }

  @Test
  void aPlanWarnsWhereItsRuleDoesNotHoldAndItsRemedyDoes() {
    Plan plan =
        PlanTest.plan("binary:rate1=0.085,rate0=0.05", "clip-sdt", "clip-sdt:warmup=10")
            .withPrecision(0.06);
    PlanResult result = PlanTest.run(plan.withStopping(Stopping.evenly("pocock", 5)));
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .startsWith("clip-sdt: ")
        .contains("experiments that have none", "clip-sdt:warmup=10");
    assertAgrees(
        "with the remedy", result.rows().get(1).falsePositiveRate(), 0.052, errorOf(0.052));
    Plan peeking =
        PlanTest.plan("gaussian:mean1=0.305", "bernoulli")
            .withStopping(Stopping.evenly("naive", 5));
    assertThat(PlanTest.run(peeking).conclusion()).contains("too many false positives");
    assertThat(PlanTest.run(peeking.withAlternative(Alternative.GREATER, 0.001)).warnings())
        .singleElement()
        .asString()
        .contains("use \"obrien-fleming\"");
  }

  @Test
  void aPlanHasAUnitForEachOfItsLooks() {
    PlanRow row =
        PlanTest.run(
                PlanTest.plan("gaussian:mean1=1000", "bernoulli")
                    .withStopping(Stopping.evenly("pocock", 10))
                    .withPrecision(0.1))
            .rows()
            .get(0);
    assertThat(row.rounds().value()).isEqualTo(10);
    assertThat(row.stops().orElseThrow().expectedRounds().value()).isBetween(4.0, 10.0);
    assertThat(
            row.stops().orElseThrow().looks().stream()
                .mapToDouble(look -> look.stopShare().value())
                .sum())
        .isCloseTo(row.power().value(), within(1e-12));
  }

  @Test
  void aRobustLookAtALogTakesItsBound() {
    Observations log =
        Observations.of(new boolean[] {true, true, false, false}, new double[] {1, 0, 1, 0})
            .withCounts(new long[] {130, 370, 100, 400})
            .withRobustTest();
    double error = log.analyze(0.95).effectStandardError();
    Analysis look = log.analyzeLook(0.95, 2500, Stopping.at("obrien-fleming", 0.2));
    assertThat(look.bound()).isCloseTo(3.3570, within(1e-4));
    assertThat(look.effectInterval().upper()).isCloseTo(0.06 + look.bound() * error, within(1e-12));
    assertThat(look.pValue()).isNaN();
    assertThat(look.stops()).isFalse();
    assertThat(log.analyzeLook(0.95, 1000, Stopping.at("obrien-fleming", 0.5)).stops()).isTrue();
    assertThat(log.analyze(0.95).stops()).isFalse();
  }
}
