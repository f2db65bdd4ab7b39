package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.clipogd.testing.MonteCarlo.assertAgrees;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.clipogd.internal.math.Normal;
import org.clipogd.internal.population.MomentSums;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.population.Source;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RedrawTest {
  private static Study study(String population, String... designs) {
    return Examples.study(Population.generated(population).redrawn(), designs);
  }

  /** Binary arms: 2·(0.21 + 0.09) from the law, of which one fixed population shows half. */
  @Test
  void aFairCoinCoversAsItShouldAndItsTwoVariancesAgree() {
    Study redrawn =
        study("binary", "bernoulli")
            .withEstimators(Estimator.of("hajek"), Estimator.of("ht"))
            .withRounds(2000)
            .withReplications(32_000);
    List<Row> rows = Examples.rows(redrawn);
    assertAgrees("coverage", rows.get(0).get(Measure.ROBUST_COVERAGE), 0.95);
    assertAgrees("hajek", rows.get(0).get(Measure.EMPIRICAL_NORMALIZED_VARIANCE), 0.6);
    // Horvitz–Thompson's term has the variance 2·0.3 + 2·0.1 − 0.2².
    assertAgrees("from costs", rows.get(1).get(Measure.NORMALIZED_VARIANCE), 0.76);
    assertAgrees("empirical", rows.get(1).get(Measure.EMPIRICAL_NORMALIZED_VARIANCE), 0.76);
    assertAgrees("error", rows.get(1).get(Measure.MEAN_SQUARED_ERROR), 0.76 / 2000);
    assertAgrees("bias", rows.get(1).get(Measure.BIAS), 0);

    Row fixed =
        Examples.row(
            Examples.study("binary", "bernoulli")
                .withEstimators(Estimator.of("hajek"))
                .withRounds(2000)
                .withReplications(8000));
    double welch = 2 * (fixed.s1() * fixed.s1() + fixed.s0() * fixed.s0());
    double reach =
        Normal.criticalValue(0.95) * Math.sqrt(welch / fixed.bernoulliNormalizedVariance());
    double conservative = 2 * NormalDistribution.of(0, 1).cumulativeProbability(reach) - 1;
    assertThat(conservative).isGreaterThan(0.99);
    assertAgrees("one population", fixed.get(Measure.ROBUST_COVERAGE), conservative);
  }

  /** One draw is one population, and says nothing of the spread between them. */
  @Test
  void lessThanAWholeDrawGivesMeansWithNoErrors() {
    for (int replications : new int[] {1, 15}) {
      Study few = study("gaussian", "clip-ogd").withRounds(50).withReplications(replications);
      Estimate redrawn = Examples.row(few).get(Measure.MEAN_ESTIMATE);
      Row fixed =
          Examples.row(
              Examples.study("gaussian", "clip-ogd").withRounds(50).withReplications(replications));
      assertThat(redrawn.value())
          .isCloseTo(fixed.get(Measure.MEAN_ESTIMATE).value(), within(1e-14));
      assertThat(redrawn.standardError()).isNaN();
    }
  }

  static Stream<Population> laws() {
    Population listed = Population.of(Examples.Y1, Examples.Y0).resampled();
    return Stream.of(
        Population.generated("gaussian:correlation=0.5"),
        Population.generated("lognormal"),
        Population.generated("microfinance-like"),
        Population.generated("seasonal:period=130").withSwappedFirst(20),
        Population.generated("seasonal:period=1"),
        Population.generated("binary").withSwappedFirst(70),
        listed.normalized(),
        listed.rescaled().withSwappedFirst(10));
  }

  @ParameterizedTest
  @MethodSource("laws")
  void theTargetIsTheLawsEffectAndTheVariancesAgree(Population law) {
    Row row =
        Examples.row(
            Examples.study(law.redrawn(), "clip-smt")
                .withEstimators(Estimator.of("aipw"))
                .withRounds(100)
                .withReplications(32_000));
    assertAgrees("mean", row.get(Measure.MEAN_ESTIMATE), row.ate());
    Estimate precise = row.get(Measure.NORMALIZED_VARIANCE);
    assertAgrees(
        "variance",
        row.get(Measure.EMPIRICAL_NORMALIZED_VARIANCE),
        precise.value(),
        precise.standardError());
  }

  @Test
  void regretsAndExactFieldsAreTakenWithinEachDraw() {
    Source source = Source.of("lognormal").redrawn();
    List<PopulationMoments> draws =
        Stream.of(0, 16, 32)
            .map(first -> MomentSums.of(source.ofReplication(first), 3000))
            .toList();
    ToDoubleFunction<ToDoubleFunction<PopulationMoments>> mean =
        field ->
            (16 * field.applyAsDouble(draws.get(0))
                    + 16 * field.applyAsDouble(draws.get(1))
                    + 5 * field.applyAsDouble(draws.get(2)))
                / 37;
    List<Row> rows =
        Examples.rows(
            study("lognormal", "bernoulli", "neyman").withRounds(3000).withReplications(37));
    Row fair = rows.get(0);
    assertThat(draws)
        .doesNotHaveDuplicates()
        .first()
        .isEqualTo(MomentSums.of(Source.of("lognormal"), 3000));
    assertThat(fair.neymanProbability())
        .isCloseTo(mean.applyAsDouble(PopulationMoments::neymanProbability), within(1e-14));
    assertThat(fair.correlation())
        .isCloseTo(mean.applyAsDouble(PopulationMoments::correlation), within(1e-14));
    assertThat(fair.get(Measure.NEYMAN_RATIO).value())
        .isCloseTo(
            mean.applyAsDouble(each -> each.bernoulliVariance() / each.neymanVariance() - 1),
            within(1e-11));
    assertThat(rows.get(1).get(Measure.NEYMAN_REGRET))
        .as("each draw's own p*")
        .isEqualTo(new Estimate(0, 0));
  }

  @Test
  void standardErrorsMatchTheSpreadOverSeeds() {
    List<Row> rows =
        LongStream.range(0, 300)
            .mapToObj(
                seed ->
                    Examples.row(
                        Examples.study(
                                Population.generated("gaussian:mean1=0.2,mean0=0,sd1=1,sd0=0.3")
                                    .withSeed(seed)
                                    .redrawn(),
                                "clip-smt")
                            .withSeed(seed)
                            .withRounds(100)
                            .withReplications(1000)))
            .toList();
    for (Measure measure :
        List.of(
            Measure.ROBUST_POWER,
            Measure.NEYMAN_REGRET,
            Measure.NORMALIZED_VARIANCE,
            Measure.EMPIRICAL_NORMALIZED_VARIANCE)) {
      MonteCarlo.assertCalibrated(
          measure.name(), rows.stream().map(row -> row.get(measure)).toList());
    }
  }

  @Test
  void threadsKernelsAndOtherHorizonsChangeNoBit() {
    Study study =
        Study.of(
                Population.generated("lognormal").redrawn(),
                Design.of("clip-ogd"),
                Design.of("neyman"),
                Design.of("clip-sdt:batch=4,delay=3"),
                Design.of("own-etc", PolicyTest.OwnEtc::new))
            .withRounds(50, 2048, 5000)
            .withReplications(70);
    List<Row> rows = Engine.create().withThreads(1).withKernel(Kernel.SCALAR).run(study).rows();
    assertThat(Engine.create(new ForkJoinPool(3)).run(study).rows()).isEqualTo(rows);
    assertThat(Examples.rows(study.withRounds(5000)))
        .isEqualTo(rows.stream().filter(row -> row.rounds() == 5000).toList());
  }

  @Test
  void whatCannotBeKnownIsSaid() {
    Result one =
        Engine.create().run(study("binary", "bernoulli").withRounds(500).withReplications(20));
    assertThat(one.rows().get(0).get(Measure.BIAS).standardError()).isNaN();
    assertThat(one.warnings())
        .singleElement()
        .asString()
        .contains("two draws", "Raise the replications");
    assertThat(
            Engine.create()
                .run(study("binary", "bernoulli").withRounds(10).withReplications(320))
                .warnings())
        .anyMatch(warning -> warning.contains("all zero in the first 10 units of some draws"));
    assertThatThrownBy(
            () -> Examples.study(Population.of(Examples.Y1, Examples.Y0).redrawn(), "etc"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("resampled()");
  }
}
