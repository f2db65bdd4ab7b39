package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EstimatorTest {
  private static final Population TINY = Population.of(Examples.Y1, Examples.Y0);

  private static Study study(Population population, String design, String estimator) {
    return Examples.study(population, design).withEstimators(Estimator.of(estimator));
  }

  private static Enumeration enumerate(String design, String estimator) {
    return new Enumeration(DesignSpec.of(design).under(EstimatorSpec.of(estimator)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          clip-smt:batch=3,delay=1   | ht             | 0.856050623 | 1.197600624
          exp3:mix=1,batch=2,delay=2 | ht             | 0.875977989 | 1.396874280
          bernoulli                  | aipw           | 0.280177738 | 2.386854602
          optrack                    | aipw           | 0.280177738 | 2.386854602
          bernoulli:p=0.3            | aipw:start=0.5 | 0.330636043 | 2.891437652
          clip-ogd                   | aipw           | 0.334786936 | 2.932946581
          clip-smt                   | aipw           | 0.335871456 | 2.943791782
          clip-sdt                   | aipw           | 0.339797641 | 2.983053635
          clip-sdt:batch=3,delay=1   | aipw           | 0.331593269 | 2.901009910
          """)
  void theExactTable(String design, String estimator, double variance, double regret) {
    Enumeration exact = enumerate(design, estimator);
    assertThat(exact.get(Measure.BIAS)).as("unbiased").isCloseTo(0, within(1e-14));
    assertThat(exact.get(Measure.NORMALIZED_VARIANCE))
        .as("the two variances")
        .isCloseTo(exact.get(Measure.EMPIRICAL_NORMALIZED_VARIANCE), within(1e-13))
        .isCloseTo(variance, within(1e-9));
    assertThat(exact.get(Measure.NEYMAN_REGRET)).isCloseTo(regret, within(1e-9));

    Row row = Examples.row(study(TINY, design, estimator).withReplications(100_000));
    MonteCarlo.assertAgrees("variance", row.get(Measure.NORMALIZED_VARIANCE), variance);
    MonteCarlo.assertAgrees("regret", row.get(Measure.NEYMAN_REGRET), regret);
  }

  @ParameterizedTest
  @CsvSource({"bernoulli, 0.082060576, 0.419179688", "clip-smt, 0.158408591, 0.411296928"})
  void theExactTableOfHajek(String design, double variance, double mean) {
    Enumeration exact = enumerate(design, "hajek");
    assertThat(exact.get(Measure.EMPIRICAL_NORMALIZED_VARIANCE)).isCloseTo(variance, within(1e-9));
    assertThat(exact.get(Measure.MEAN_ESTIMATE)).isCloseTo(mean, within(1e-9));

    Result result = Engine.create().run(study(TINY, design, "hajek").withReplications(100_000));
    Row row = result.rows().get(0);
    MonteCarlo.assertAgrees("variance", row.get(Measure.EMPIRICAL_NORMALIZED_VARIANCE), variance);
    MonteCarlo.assertAgrees("mean", row.get(Measure.MEAN_ESTIMATE), mean);
    assertThat(Stream.of(Measure.NORMALIZED_VARIANCE, Measure.NEYMAN_REGRET, Measure.NEYMAN_RATIO))
        .allMatch(measure -> row.get(measure).isMissing());
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("under hajek", "fewer than two units");
  }

  @ParameterizedTest
  @CsvSource({
    "neyman, aipw",
    "etc, aipw",
    "exp3, aipw:start=1",
    "bernoulli:p=0.3, hajek",
    "clip-ogd-sc, hajek",
    "dbcd, hajek"
  })
  void theIntervalsAgreeWithEnumeration(String design, String estimator) {
    Enumeration exact = enumerate(design, estimator);
    Row row = Examples.row(study(TINY, design, estimator).withReplications(100_000));
    for (Measure measure :
        List.of(
            Measure.BIAS,
            Measure.OUTCOME_REGRET,
            Measure.NORMALIZED_VARIANCE_BOUND,
            Measure.NORMAL_WIDTH,
            Measure.ROBUST_WIDTH,
            Measure.ROBUST_COVERAGE)) {
      MonteCarlo.assertAgrees(measure.name(), row.get(measure), exact.get(measure));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bernoulli                     | aipw | 0.0936051 | 0.0000007
          optrack                       | aipw | 0.0936051 | 0.0000007
          clip-ogd                      | aipw | 0.0936791 | 0.0000009
          clip-smt                      | aipw | 0.093676  | 0.000007
          clip-sdt                      | aipw | 0.093702  | 0.000007
          clip-smt:batch=1000,delay=500 | ht   | 0.5458613 | 0.0000011
          """)
  void thePapersPopulation(String design, String estimator, double variance, double error)
      throws IOException {
    Row row = Examples.row(study(Examples.paper(), design, estimator).withReplications(4096));
    MonteCarlo.assertAgrees(design, row.get(Measure.NORMALIZED_VARIANCE), variance, error);
    if (estimator.equals("aipw")) {
      assertThat(row.neymanNormalizedVariance()).isCloseTo(0.0934835600, within(1e-10));
      assertThat(List.of(row.suggestedStep(), row.predictedRegret()))
          .allMatch(value -> value.isNaN());
    }
  }

  @Property(seed = "1", tries = 100)
  void underAFixedProbabilityHajekIsWelchsDifferenceInMeans(
      @ForAll long seed, @ForAll @IntRange(min = 4, max = 300) int units) {
    Random random = new Random(seed);
    double[] p = new double[units];
    boolean[] z = new boolean[units];
    double[] y = new double[units];
    Arrays.fill(p, 0.1 + 0.8 * random.nextDouble());
    for (int i = 0; i < units; i++) {
      z[i] = i < 4 ? i % 2 == 0 : random.nextDouble() < p[i];
      y[i] = random.nextGaussian() * (z[i] ? 3 : 1);
    }
    double difference = 0;
    double welch = 0;
    for (boolean arm : new boolean[] {true, false}) {
      double[] own =
          IntStream.range(0, units).filter(i -> z[i] == arm).mapToDouble(i -> y[i]).toArray();
      double mean = Arrays.stream(own).average().orElseThrow();
      difference += arm ? mean : -mean;
      welch +=
          Arrays.stream(own).map(v -> (v - mean) * (v - mean)).sum()
              / (own.length - 1)
              / own.length;
    }
    for (double offset : new double[] {0, 1e6}) {
      Analysis analysis =
          Analysis.of(
              p, z, Arrays.stream(y).map(v -> v + offset).toArray(), 0.95, Estimator.of("hajek"));
      double rounding = 1e-13 + 4 * Math.ulp(offset);
      assertThat(analysis.estimate()).isCloseTo(difference, within(rounding));
      assertThat(analysis.robustInterval().upper())
          .isCloseTo(difference + 1.959963984540054 * Math.sqrt(welch), within(4 * rounding));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bernoulli", "neyman", "clip-smt", "clip-sdt", "clip-ogd", "etc"})
  void hajekAndItsDesignsDoNotDependOnWhereZeroIs(String design) {
    Function<Double, Row> shifted =
        offset ->
            Examples.row(
                study(
                        Population.generated(
                            "gaussian:sd1=1,sd0=0.5,mean1=" + (offset + 0.25) + ",mean0=" + offset),
                        design,
                        "hajek")
                    .withRounds(3000)
                    .withReplications(8));
    Row near = shifted.apply(0.0);
    Row far = shifted.apply(1e6);
    assertThat(far.neymanProbability()).isCloseTo(near.neymanProbability(), within(1e-10));
    for (Measure measure :
        List.of(Measure.MEAN_ESTIMATE, Measure.ROBUST_WIDTH, Measure.NORMAL_WIDTH)) {
      assertThat(far.get(measure).value()).isCloseTo(near.get(measure).value(), within(1e-7));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "clip-ogd:delay=3, aipw:start=0.2",
    "clip-smt, hajek",
    "optrack:batch=5, aipw",
    "own-etc, aipw",
    "own-etc, hajek"
  })
  void aLiveExperimentIsTheSimulatedReplication(String spec, String name) {
    Design design =
        spec.equals("own-etc") ? Design.of(spec, PolicyTest.OwnEtc.class) : Design.of(spec);
    Estimator estimator = Estimator.of(name);
    double[] y1 = new Random(1).doubles(2500).toArray();
    double[] y0 = new Random(2).doubles(2500, 0, 0.1).toArray();
    Experiment live = Experiment.start(design, estimator, y1.length, 1, 0);
    for (int i = 0; i < y1.length; i++) {
      live.observe(live.assign().treated() ? y1[i] : y0[i]);
    }
    Analysis analysis = live.analyze(0.95);
    Row row =
        Examples.row(
            Study.of(Population.of(y1, y0), design).withEstimators(estimator).withReplications(1));
    assertThat(analysis.estimator()).isEqualTo(row.estimator()).isEqualTo(name);
    assertThat(analysis.estimate())
        .isCloseTo(row.get(Measure.MEAN_ESTIMATE).value(), within(1e-13));
    assertThat(analysis.robustInterval().upper() - analysis.robustInterval().lower())
        .isCloseTo(row.get(Measure.ROBUST_WIDTH).value(), within(1e-13));
  }

  /** Enumeration is too short to take it off ½. */
  @Test
  void optrackFollowsItsFormula() {
    Experiment live = Experiment.start(Design.of("optrack:delta=0.2"), 4000, 1, 0);
    Random random = new Random(1);
    double[][] sums = new double[2][3];
    double p = 0;
    while (!live.isFinished()) {
      double[] lower = new double[2];
      double[] upper = new double[2];
      for (int arm = 0; arm < 2; arm++) {
        double n = sums[arm][0];
        double sd = Math.sqrt(Math.max(0, sums[arm][2] / n - Math.pow(sums[arm][1] / n, 2)));
        double b = Math.sqrt(Math.log(Math.log(n / 0.2)) / n);
        lower[arm] = Math.max(0, Math.min(sd - 1.7 * b, 0.5));
        upper[arm] = Math.max(0, Math.min(sd + 4.2 * b, 0.5));
      }
      p =
          sums[0][0] * sums[1][0] == 0
              ? 0.5
              : Math.max(
                  lower[1] / (lower[1] + upper[0]),
                  Math.min(0.5, upper[1] / (upper[1] + lower[0])));
      Assignment unit = live.assign();
      assertThat(unit.treatmentProbability()).isCloseTo(p, within(1e-9));
      double y = unit.treated() ? random.nextInt(2) : 0.1 * random.nextDouble();
      live.observe(y);
      double[] own = sums[unit.treated() ? 1 : 0];
      Arrays.setAll(own, power -> own[power] + Math.pow(y, power));
    }
    assertThat(p).isGreaterThan(0.6);
  }

  @Test
  void rowsComeByEstimatorAndDoNotDependOnTheOthers() {
    Study study =
        Examples.study("gaussian", "clip-smt", "neyman").withRounds(200, 100).withReplications(9);
    Result all =
        Engine.create().run(study.withEstimators(Estimator.of("aipw"), Estimator.of("ht")));
    List<Row> apart = new ArrayList<>(Examples.rows(study.withEstimators(Estimator.of("aipw"))));
    apart.addAll(Examples.rows(study));
    assertThat(all.rows()).isEqualTo(apart);
    assertThat(all.fitsByEstimator().keySet()).containsExactly("aipw", "ht");
    assertThat(all.fits())
        .hasSize(4)
        .endsWith(Engine.create().run(study).fits().toArray(Fit[]::new));
  }

  @Test
  void aFarStartAndOutcomesPastTheUnitRangeAreWarnedOf() {
    Population far = Population.generated("gaussian:mean1=101,mean0=100,sd1=2,sd0=1");
    Function<String, List<String>> warnings =
        estimator ->
            Engine.create()
                .run(study(far, "optrack", estimator).withRounds(2000).withReplications(16))
                .warnings();
    assertThat(warnings.apply("aipw"))
        .hasSize(2)
        .anyMatch(warning -> warning.contains("aipw:start=100"));
    assertThat(warnings.apply("aipw:start=100"))
        .singleElement()
        .asString()
        .contains("outcomes in [0, 1]");
  }

  @Test
  void mistakesAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Estimator.of("aipv"))
        .withMessageContaining("Did you mean 'aipw'?");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Estimator.of("aipw:start=1e60"))
        .withMessageContaining("1e50");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Design.of("optrack:delta=0.37"))
        .withMessageContaining("below 1/e");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> study(TINY, "etc", "ht").withEstimators(Estimator.of("ht"), Estimator.of("ht")))
        .withMessageContaining("twice");
  }
}
