package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.population.Features;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The estimators that are ratios of sums, in simulations. */
class RatioEstimatorTest {
  private static final int T = Enumeration.T;
  private static final Population TINY =
      Population.of(Examples.Y1, Examples.Y0).withCovariate("x", Examples.X);

  /** Blocks of two, whose every second probability is 0 or 1. */
  private static final String PAIRS = "state lead = 0\np = 0.5 - lead / 2\nlead += 2 * z - 1";

  private static Result run(Study study) {
    return Engine.create().withKernel(Kernel.SCALAR).run(study);
  }

  @ParameterizedTest
  @CsvSource({
    "means, bernoulli:p=0.3", "means, clip-smt", "means, pairs",
    "ols, bernoulli:p=0.4", "ols, clip-sdt", "ols, dbcd",
    "stabilized, bernoulli:p=0.3", "stabilized, exp3:mix=1", "stabilized, clip-ogd"
  })
  void aRowAgreesWithEnumeration(String estimator, String design) {
    boolean isOwn = design.equals("pairs");
    DesignSpec spec =
        (isOwn ? DesignSpec.ofFormula(design, PAIRS) : DesignSpec.of(design))
            .under(EstimatorSpec.of(estimator))
            .on(Features.numbered(1, 0));
    Map<Measure, Double> exact = new EnumMap<>(Measure.class);
    Enumeration.forEachPath(
        spec,
        Double.NaN,
        (chance, p, z) -> {
          double[] y =
              IntStream.range(0, T)
                  .mapToDouble(t -> z[t] ? Examples.Y1[t] : Examples.Y0[t])
                  .toArray();
          Textbook own = Textbook.of(estimator, p, z, y, List.of(Examples.X));
          double cross = 2 * Math.sqrt(own.spread1() * own.spread0());
          double bound =
              design.startsWith("bernoulli")
                  ? own.spread1() * (1 / p[0] - 1) + own.spread0() * (1 / (1 - p[0]) - 1) + cross
                  : 2 * cross;
          double error = own.estimate() - Enumeration.ATE;
          double half = 1.959963984540054 * Math.sqrt(own.variance());
          Map.of(
                  Measure.BIAS,
                  error,
                  Measure.MEAN_SQUARED_ERROR,
                  error * error,
                  Measure.NORMALIZED_VARIANCE_BOUND,
                  bound,
                  Measure.ROBUST_WIDTH,
                  2 * half,
                  Measure.ROBUST_COVERAGE,
                  Math.abs(error) <= half ? 1.0 : 0.0)
              .forEach((measure, value) -> exact.merge(measure, chance * value, Double::sum));
        });

    Study study = Study.of(TINY, isOwn ? Design.formula(design, PAIRS) : Design.of(design));
    Row row =
        run(study.withEstimators(Estimator.of(estimator)).withReplications(40_000)).rows().get(0);
    assertThat(exact).hasSize(5);
    exact.forEach(
        (measure, value) -> MonteCarlo.assertAgrees(measure.name(), row.get(measure), value));
    assertThat(Stream.of(Measure.NORMALIZED_VARIANCE, Measure.NEYMAN_REGRET, Measure.NEYMAN_RATIO))
        .allMatch(measure -> row.get(measure).isMissing());
  }

  @Test
  void meansWarnsOfNoPositivity() {
    Study study = Study.of(TINY, Design.formula("pairs", PAIRS)).withReplications(16);
    Result result = run(study.withEstimators(Estimator.of("means"), Estimator.of("hajek")));
    assertThat(result.rows()).allMatch(row -> row.positivityViolations() == 16);
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("under hajek", "reached 0 or 1");
    Plan plan =
        Plan.of(TINY, Design.formula("pairs", PAIRS))
            .withEstimators(Estimator.of("means"))
            .withPrecision(0.1);
    assertThat(Engine.create().withKernel(Kernel.SCALAR).plan(plan).warnings())
        .noneMatch(warning -> warning.contains("reached 0 or 1"));
  }

  /**
   * Within a pair the effect is constant, so its estimate is off by the pair's difference, either
   * way.
   */
  @Test
  void balanceCancelsADriftUnderMeansAlone() {
    int units = 200;
    double[] y0 = IntStream.range(0, units).mapToDouble(t -> t / 10.0).toArray();
    Population drifting = Population.of(Arrays.stream(y0).map(y -> y + 0.3).toArray(), y0);
    Study study = Study.of(drifting, Design.formula("pairs", PAIRS)).withReplications(4000);
    List<Row> rows = run(study.withEstimators(Estimator.of("means"), Estimator.of("hajek"))).rows();
    MonteCarlo.assertAgrees(
        "means", rows.get(0).get(Measure.EMPIRICAL_NORMALIZED_VARIANCE), 2 * 0.1 * 0.1);
    Estimate weighted = rows.get(1).get(Measure.EMPIRICAL_NORMALIZED_VARIANCE);
    assertThat(weighted.value() - MonteCarlo.STANDARD_ERRORS * weighted.standardError())
        .isGreaterThan(2 * 0.1 * 0.1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"means", "ols", "stabilized:start=0.4"})
  void aLiveExperimentAndItsLogAreTheSimulatedReplication(String name) {
    Estimator estimator = Estimator.of(name);
    Design design = Design.of("clip-sdt");
    Row simulated =
        run(Study.of(TINY, design).withEstimators(estimator).withReplications(1)).rows().get(0);
    Experiment live = Experiment.start(design, estimator, T, 1, 0);
    double[] p = new double[T];
    boolean[] z = new boolean[T];
    double[] y = new double[T];
    for (int t = 0; t < T; t++) {
      Assignment unit = live.assign(new double[] {Examples.X[t]}, new boolean[0]);
      p[t] = unit.treatmentProbability();
      z[t] = unit.treated();
      y[t] = z[t] ? Examples.Y1[t] : Examples.Y0[t];
      live.observe(y[t]);
    }
    Analysis analysis = live.analyze(0.95);
    assertThat(analysis.effect())
        .isEqualTo(Analysis.of(p, z, y, List.of(Examples.X), 0.95, estimator).effect())
        .isCloseTo(simulated.get(Measure.MEAN_ESTIMATE).value(), within(1e-13));
    assertThat(analysis.robustInterval().upper() - analysis.robustInterval().lower())
        .isCloseTo(simulated.get(Measure.ROBUST_WIDTH).value(), within(1e-13));
  }

  @Test
  void withNoCovariatesOlsIsHajek() {
    Study study = Examples.study("lognormal", "clip-sdt").withRounds(300).withReplications(20);
    List<Row> rows = run(study.withEstimators(Estimator.of("ols"), Estimator.of("hajek"))).rows();
    assertThat(Measure.values())
        .allMatch(measure -> rows.get(0).get(measure).equals(rows.get(1).get(measure)));
  }

  /** A near copy leaves a small pivot, which a sum of two covariates follows. */
  @Property(seed = "1", tries = 20)
  void redundantCovariatesChangeNoExactFieldAndNoEstimate(@ForAll long seed) {
    Random random = new Random(seed);
    int units = 60;
    Function<IntToDoubleFunction, double[]> column =
        value -> IntStream.range(0, units).mapToDouble(value).toArray();
    double[] a = column.apply(t -> random.nextGaussian());
    double[] b = column.apply(t -> random.nextGaussian());
    Population three =
        Population.of(
                column.apply(t -> a[t] + random.nextGaussian()),
                column.apply(t -> b[t] + random.nextGaussian()))
            .withCovariate("a", a)
            .withCovariate("b", b)
            .withCovariate("near", column.apply(t -> b[t] + 1e-4 * random.nextGaussian()));
    Population five =
        three
            .withCovariate("copy", column.apply(t -> 3.7 * a[t] + 1e3))
            .withCovariate("sum", column.apply(t -> a[t] + b[t]));
    List<List<Row>> rows =
        Stream.of(three, five)
            .map(
                each ->
                    run(Examples.study(each, "bernoulli")
                            .withEstimators(Estimator.of("ols"), Estimator.of("ridge"))
                            .withReplications(8))
                        .rows())
            .toList();
    for (int row = 0; row < 2; row++) {
      assertThat(rows.get(1).get(row).neymanNormalizedVariance())
          .isCloseTo(rows.get(0).get(row).neymanNormalizedVariance(), within(1e-9));
    }
    for (Measure measure : List.of(Measure.MEAN_ESTIMATE, Measure.ROBUST_WIDTH)) {
      assertThat(rows.get(1).get(0).get(measure).value())
          .isCloseTo(rows.get(0).get(0).get(measure).value(), within(1e-9));
    }
  }
}
