package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.clipogd.testing.MonteCarlo.assertAgrees;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clipogd.testing.Checkout;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Studies in which every replication meets its own units. */
class FreshTest {
  private static final double Z_975 = 1.959963984540054;

  /** It spares small studies the wait for C2. Other tests hold both kernels to the same bits. */
  private static final Engine SCALAR = Engine.create().withKernel(Kernel.SCALAR);

  private static Study study(String population, String... designs) {
    return Examples.study(Population.generated(population).fresh(), designs);
  }

  /** The references are from 2·10⁷ runs of fresh_native.c, and are rounded to their last digit. */
  @Test
  void theReferenceStudiesRunOnVectorsAndGiveTheirValues() {
    Result binary =
        Engine.create()
            .run(
                study("binary", "clip-sdt")
                    .withEstimators(Estimator.of("means"))
                    .withRounds(100)
                    .withReplications(500_000));
    Result gaussian = Engine.create().run(study("gaussian", "clip-ogd").withRounds(1000));

    Row row = binary.rows().get(0);
    assertAgrees("estimate", row.get(Measure.MEAN_ESTIMATE), 0.2112, 0.00005);
    assertAgrees("power", row.get(Measure.ROBUST_POWER), 0.754, 0.0005);
    assertAgrees("outcome regret", row.get(Measure.OUTCOME_REGRET), 7.02, 0.005);
    assertAgrees("regret", gaussian.rows().get(0).get(Measure.NEYMAN_REGRET), 274.4, 0.1);
    assumeTrue(Checkout.vectorsPay(), "Vectors do not pay here");
    assertThat(List.of(binary.kernel(), gaussian.kernel())).containsOnly(Kernel.VECTOR);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bernoulli:p=0.3", "clip-ogd", "clip-smt"})
  void aSmallBinaryLawAgreesWithEnumeration(String design) {
    int replications = 300_000;
    BinaryTrials exact = new BinaryTrials(design);

    Row row =
        SCALAR
            .run(
                study("binary:rate1=0.6,rate0=0.3", design)
                    .withRounds(BinaryTrials.T)
                    .withReplications(replications))
            .rows()
            .get(0);

    exact.means.forEach(
        (field, mean) -> {
          double found =
              switch (field) {
                case "s1" -> row.s1();
                case "neyman_probability" -> row.neymanProbability();
                default -> row.get(Measure.valueOf(field)).value();
              };
          assertAgrees(field, new Estimate(found, exact.standardError(field, replications)), mean);
        });
    double variance = BinaryTrials.T * exact.means.get("MEAN_SQUARED_ERROR");
    assertAgrees("from costs", row.get(Measure.NORMALIZED_VARIANCE), variance);
    assertAgrees("empirical", row.get(Measure.EMPIRICAL_NORMALIZED_VARIANCE), variance);
  }

  static Stream<Arguments> studies() {
    Population listed =
        Population.of(Examples.Y1, Examples.Y0)
            .withCovariate("x", Examples.X)
            .withGroup("g", Examples.G)
            .resampled();
    boolean[] arms = {true, false, false, true, true, false, true, false, false, true};
    Observations pilot = Observations.of(arms, Examples.Y1).withProbability(0.5);
    Observations conversions = Observations.ofControls(new double[] {0, 1, 0, 0, 1});
    return Stream.of(
        Arguments.of(Population.generated("gaussian:correlation=0.5,sd1=0.3"), "neyman", "aipw"),
        Arguments.of(Population.generated("lognormal"), "clip-sdt:batch=4,delay=3", "hajek"),
        Arguments.of(Population.generated("microfinance-like"), "clip-ogd", "ht"),
        Arguments.of(
            Population.generated("seasonal:period=13").withSwappedFirst(20),
            "clip-smt",
            "stabilized"),
        Arguments.of(
            Population.generated("binary:rate1=0.6,rate0=0.4").withSwappedFirst(7),
            "efron",
            "means"),
        Arguments.of(Population.generated("linear:covariates=2"), "sigmoid-ftrl", "ridge"),
        Arguments.of(Population.generated("grouped:share=0.3"), "mgate", "ht"),
        Arguments.of(
            Population.formula(
                "own:gain=2",
                "param gain = 1\n"
                    + "x1 = uniform()\n"
                    + "y0 = x1 + student(9)\n"
                    + "effect = gain * t / T\n"
                    + "y1 = effect + exponential() - 0.5"),
            "bernoulli",
            "ols"),
        Arguments.of(listed.normalized(), "clip-smt", "ht"),
        Arguments.of(
            Population.ofPilotWithLift(
                pilot.withCovariate("x", Examples.X).withGroup("g", Examples.G), 0.1),
            "bernoulli",
            "ols"),
        Arguments.of(Population.ofPilotWithEffect(conversions, 0.2), "bernoulli", "ht"));
  }

  @ParameterizedTest
  @MethodSource("studies")
  void everyFieldAgreesWithRedrawnUnits(Population law, String design, String estimator) {
    Function<Population, Row> simulate =
        population ->
            SCALAR
                .run(
                    Examples.study(population, design)
                        .withEstimators(Estimator.of(estimator))
                        .withRounds(60)
                        .withPath(2)
                        .withStopping(Stopping.evenly("pocock", 2))
                        .withReplications(16_000))
                .rows()
                .get(0);

    Row fresh = simulate.apply(law.fresh());
    Row redrawn = simulate.apply(law.redrawn());

    assertThat(fresh.ate()).isEqualTo(redrawn.ate());
    Map<String, Estimate> found = fields(fresh);
    assertThat(found).containsOnlyKeys(fields(redrawn).keySet());
    fields(redrawn)
        .forEach(
            (field, expected) -> {
              assertThat(found.get(field).isMissing()).as(field).isEqualTo(expected.isMissing());
              if (!expected.isMissing()) {
                assertAgrees(field, found.get(field), expected.value(), expected.standardError());
              }
            });
  }

  private static Map<String, Estimate> fields(Row row) {
    Map<String, Estimate> fields = new HashMap<>();
    Stream.of(Measure.values()).forEach(measure -> fields.put(measure.name(), row.get(measure)));
    row.groups().forEach(group -> fields.put("regret of " + group.group(), group.neymanRegret()));
    row.reports()
        .forEach(report -> fields.put(report.name() + " at " + report.round(), report.mean()));
    Stops stops = row.stops().orElseThrow();
    fields.put("rejection rate", stops.rejectionRate());
    fields.put("expected rounds", stops.expectedRounds());
    return fields;
  }

  /**
   * The term of a fair coin has the variance 2·0.3 + 2·0.1 − 0.2². Shared units would cover less.
   */
  @Test
  void overManySeedsTheIntervalsHoldTheTruthAsOftenAsTheyShould() {
    int seeds = 1000;
    int rounds = 20;
    Map<Measure, Double> truths =
        Map.of(
            Measure.MEAN_ESTIMATE, 0.2,
            Measure.MEAN_SQUARED_ERROR, 0.76 / rounds,
            Measure.NORMALIZED_VARIANCE, 0.76,
            Measure.EMPIRICAL_NORMALIZED_VARIANCE, 0.76);
    List<Row> rows =
        LongStream.range(0, seeds)
            .mapToObj(
                seed ->
                    Examples.study(
                            Population.generated("binary").withSeed(seed).fresh(), "bernoulli")
                        .withSeed(seed)
                        .withRounds(rounds)
                        .withReplications(1000))
            .map(study -> SCALAR.withThreads(1).run(study).rows().get(0))
            .toList();

    truths.forEach(
        (measure, truth) -> {
          long held =
              rows.stream()
                  .map(row -> row.get(measure))
                  .filter(found -> Math.abs(found.value() - truth) <= Z_975 * found.standardError())
                  .count();
          assertAgrees(
              measure.name(),
              new Estimate((double) held / seeds, Math.sqrt(0.95 * 0.05 / seeds)),
              0.95);
        });
  }

  @ParameterizedTest
  @CsvSource({"linear:covariates=1, ridge", "listed, ht"})
  void threadsKernelsAndOtherRowsChangeNoBit(String population, String estimator) {
    Population law =
        population.equals("listed")
            ? Population.of(Examples.Y1, Examples.Y0).resampled()
            : Population.generated(population);
    Design delayed = Design.of("clip-smt:delay=3");
    Function<Design[], Study> study =
        designs ->
            Study.of(law.fresh(), designs)
                .withEstimators(Estimator.of(estimator))
                .withReplications(701);
    Study all = study.apply(new Design[] {delayed, Design.of("neyman")}).withRounds(50, 3000);
    List<Row> rows = SCALAR.withThreads(1).run(all).rows();

    assertThat(Engine.create(new ForkJoinPool(3)).run(all).rows()).isEqualTo(rows);
    assertThat(SCALAR.run(study.apply(new Design[] {delayed}).withRounds(50)).rows())
        .containsExactly(rows.get(0));
  }

  @Test
  void aPolicyInJavaMeetsTheSameUnits() {
    List<Row> rows =
        SCALAR
            .run(
                Study.of(
                        Population.generated("gaussian").fresh(),
                        Design.of("own-etc:explore=30", PolicyTest.OwnEtc.class),
                        Design.of("etc:explore=30"))
                    .withRounds(200)
                    .withReplications(555))
            .rows();

    for (Measure measure : Measure.values()) {
      assertThat(rows.get(0).get(measure)).isEqualTo(rows.get(1).get(measure));
    }
  }

  @Test
  void eachSeedHasItsOwnPartAndAllRowsShareTheUnits() {
    Function<Study, List<Row>> rows =
        study -> SCALAR.run(study.withRounds(30).withReplications(20)).rows();
    List<Row> plain = rows.apply(study("gaussian", "clip-ogd", "neyman"));

    assertThat(plain.get(1).s1()).isEqualTo(plain.get(0).s1());
    assertThat(plain.get(1).get(Measure.NEYMAN_REGRET))
        .as("each replication's own p*")
        .isEqualTo(new Estimate(0, 0));
    Row otherFlips = rows.apply(study("gaussian", "clip-ogd").withSeed(2)).get(0);
    assertThat(otherFlips.s1()).isEqualTo(plain.get(0).s1());
    assertThat(otherFlips).isNotEqualTo(plain.get(0));
    Population otherUnits = Population.generated("gaussian").withSeed(1).fresh();
    assertThat(rows.apply(Examples.study(otherUnits, "clip-ogd")).get(0).s1())
        .isNotEqualTo(plain.get(0).s1());
  }

  /** The sums are taken about each replication's first unit. */
  @Test
  void outcomesFarFromZeroKeepTheirSpread() {
    Function<String, Row> simulate =
        means ->
            SCALAR
                .run(
                    study("gaussian:" + means, "bernoulli")
                        .withEstimators(Estimator.of("hajek"))
                        .withRounds(100)
                        .withReplications(64))
                .rows()
                .get(0);

    assertThat(simulate.apply("mean1=1e9,mean0=1e9").s1())
        .isCloseTo(simulate.apply("mean1=0,mean0=0").s1(), within(Math.ulp(1e9)));
  }

  /** A fair coin needs 2·(2² + 1²)·(z(0.975) + z(0.8))²/0.1² units. */
  @Test
  void aPlanCountsOrProjectsTheNormalSize() {
    Function<Double, Plan> plan =
        effect ->
            Plan.of(
                Population.generated("gaussian:sd1=2,sd0=1,mean0=0,mean1=" + effect).fresh(),
                Design.of("bernoulli"));
    double ofUnitEffect = 10 * Math.pow(Z_975 + 0.8416212335729143, 2);

    PlanRow projected = Engine.create().plan(plan.apply(0.1)).rows().get(0);
    PlanRow counted = Engine.create().plan(plan.apply(0.3).counted()).rows().get(0);

    assertThat(List.of(projected.method(), counted.method()))
        .containsExactly("large-sample", "count");
    MonteCarlo.assertSize("projected", projected.rounds(), ofUnitEffect / 0.01);
    MonteCarlo.assertSize("counted", counted.rounds(), ofUnitEffect / 0.09);
    assertAgrees("type I error", counted.falsePositiveRate(), 0.05);
  }

  @Test
  void whatCannotBeFreshIsRefused() {
    Population gaussian = Population.generated("gaussian");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Examples.study(Population.of(Examples.Y1, Examples.Y0).fresh(), "etc"))
        .withMessageContainingAll("fresh needs new units", "resampled()");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Examples.study(Population.formula("own", "y0 = 0\ny1 = 1").fresh(), "etc"))
        .withMessageContaining("does not state its effect");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> gaussian.fresh().redrawn())
        .withMessageContaining("exclude each other");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> gaussian.redrawn().fresh())
        .withMessageContaining("exclude each other");
  }

  /** An outcome that is NaN spoils the probability too, which must not get the blame. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y1 = if(t == 7, log(-uniform()), 1)   | gives y1 = NaN in round 7
          y1 = if(t == 2100, 1e51, uniform())   | gives y1 = 1.0E51 in round 2,100
          y1 = 1; x1 = (t - 3) / (t - 3)        | gives x1 = NaN in round 3
          y1 = 1; g1 = if(t < 5, 1, 2)          | gives g1 = 2.0 in round 5
          """)
  void aUnitThatCannotBeIsRefusedByName(String lines, String message) {
    Population population =
        Population.formula("own", "effect = 0\ny0 = 0\n" + lines.replace("; ", "\n")).fresh();

    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                SCALAR.run(
                    Examples.study(population, "thompson").withRounds(3000).withReplications(9)))
        .withMessageContaining(message);
  }

  @Test
  void anOutcomeMayReachItsLimitButNotPassIt() {
    Function<String, Study> study =
        population -> study(population, "bernoulli").withRounds(9).withReplications(9);

    assertThat(SCALAR.run(study.apply("constant:y1=1e50")).rows().get(0).s1())
        .isCloseTo(1e50, within(1e36));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SCALAR.run(study.apply("lognormal:mu1=200")))
        .withMessageContaining("past the limit of 1e50");
  }
}
