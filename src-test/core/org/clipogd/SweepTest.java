package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.clipogd.internal.population.Sampling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sweep is only a way to ask for rows, so each must be the row of its own request. */
class SweepTest {
  private static final Engine ENGINE = Engine.create();
  private static final String HARM = "param level = 0.5\nstate n = 0\nn += y < level\nreport n";

  private static Study swept(Study study, String... sweeps) {
    return study.withSweeps(Stream.of(sweeps).map(Sweep::parse).toArray(Sweep[]::new));
  }

  private static Study small(String population, String... designs) {
    return Examples.study(population, designs).withRounds(60).withReplications(32);
  }

  @Test
  void rangesHaveBothEndsAndReadableValues() {
    assertThat(Sweep.parse("rate1=0.05..0.08:7"))
        .hasToString("rate1=0.05,0.055,0.06,0.065,0.07,0.075,0.08");
    assertThat(Sweep.parse(" batch = 1..1000:4log")).hasToString("batch=1,10,100,1000");
    assertThat(Sweep.parse("mean1=-0.3..0.6:4")).hasToString("mean1=-0.3,0,0.3,0.6");
    assertThat(Sweep.parse("step=1e-4, theory,1/3,0.0001,2e7").values())
        .containsExactly(1e-4, "theory", "1/3", 2e7);
    assertThat(Sweep.of("step", 1e-4, 2.5e7, 0.001)).hasToString("step=1.0E-4,2.5E7,0.001");
  }

  @Property(seed = "1", tries = 200)
  void aRangeKeepsItsCountAndItsSpacing(
      @ForAll @IntRange(min = -30, max = 30) int power,
      @ForAll @IntRange(min = -6, max = 4) int reach,
      @ForAll @IntRange(min = 2, max = 60) int count,
      @ForAll boolean isLogarithmic) {
    double from = 1.37 * Math.pow(10, power);
    double to = from * (1 + Math.pow(10, reach));
    DoubleUnaryOperator exact =
        step ->
            isLogarithmic
                ? from * Math.pow(to / from, step / (count - 1))
                : from + (to - from) * step / (count - 1);

    Sweep sweep = Sweep.parse("x=" + from + ".." + to + ":" + count + (isLogarithmic ? "log" : ""));

    assertThat(sweep.values())
        .hasSize(count)
        .startsWith(from)
        .endsWith(to)
        .isEqualTo(Sweep.parse(sweep.toString()).values());
    for (int step = 1; step < count; step++) {
      assertThat((Double) sweep.values().get(step))
          .isCloseTo(
              exact.applyAsDouble(step),
              within(1e-4 * (exact.applyAsDouble(step) - exact.applyAsDouble(step - 1))));
    }
  }

  /**
   * These fill one another's lanes, but for those whose clip or step size differs in each round,
   * and the one with a delay.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
clip-ogd          | step=0.02..2:11log | ht    | FIXED   | 19 | VECTOR
clip-ogd          | step=0.02..2:11log | aipw  | FRESH   | 40 | SCALAR
clip-ogd          | step=0.1,0.2       | ht    | REDRAWN | 40 | SCALAR
clip-ogd          | alpha=2,3,4        | ht    | FIXED   | 19 | SCALAR
clip-ogd-sc       | step=0.5,1,2       | hajek | FIXED   | 19 | SCALAR
clip-ogd:batch=3  | step=0.1,0.2,0.3   | ols   | FIXED   | 5  | SCALAR
clip-ogd:delay=2  | step=0.1,0.2,0.3   | ht    | FIXED   | 5  | SCALAR
clip-ogd          | step=0.1,0.2,0.3   | ridge | FIXED   | 9  | SCALAR
bernoulli         | p=0.2..0.8:20      | means | FRESH   | 7  | SCALAR
efron             | bias=0.6,2/3,0.9   | means | FIXED   | 70 | SCALAR
thompson          | power=0.25,0.5,1   | stabilized | FIXED | 9 | SCALAR
""")
  void eachRowHasTheBitsOfItsOwnStudy(
      String design,
      String sweep,
      String estimator,
      Sampling sampling,
      int replications,
      Kernel kernel) {
    Population law = Population.generated("linear:covariates=2");
    Population units =
        sampling == Sampling.FIXED ? law : sampling == Sampling.FRESH ? law.fresh() : law.redrawn();
    Function<String, Study> study =
        spec ->
            Examples.study(units, spec)
                .withEstimators(Estimator.of(estimator))
                .withRounds(100, 4500)
                .withReplications(replications)
                .withPath(7)
                .withStopping(Stopping.evenly("pocock", 3));
    Study grid = swept(study.apply(design), sweep);

    List<Row> alone =
        grid.points().stream()
            .flatMap(
                point ->
                    ENGINE
                        .withKernel(Kernel.SCALAR)
                        .run(study.apply(point.design()))
                        .rows()
                        .stream())
            .toList();

    assertThat(alone).hasSize(2 * Sweep.parse(sweep).values().size());
    for (int threads : new int[] {1, 2}) {
      assertThat(ENGINE.withThreads(threads).withKernel(kernel).run(grid).rows()).isEqualTo(alone);
    }
  }

  @Test
  void populationsAndMeasuresMakePartsAndTheRestRows() {
    Study study =
        small("gaussian:mean1=9,sd0=0.2", "bernoulli", "clip-ogd", "clip-ogd-sc")
            .withEstimators(Estimator.of("ht"), Estimator.of("aipw"))
            .withMeasures(MeasureFormula.of("harm", HARM));

    Result result =
        ENGINE.run(
            swept(study, "mean1=0.4,0.6", "clip-ogd.step=0.1,0.2", "level=0.3,0.5", "start=0,0.4"));

    assertThat(result.parts())
        .extracting(Result::label)
        .containsExactly(
            "gaussian:sd0=0.2,mean1=0.4, harm:level=0.3",
            "gaussian:sd0=0.2,mean1=0.4, harm:level=0.5",
            "gaussian:sd0=0.2,mean1=0.6, harm:level=0.3",
            "gaussian:sd0=0.2,mean1=0.6, harm:level=0.5");
    assertThat(result.rows()).hasSize(4 * 4 * 3);
    Row row = result.parts().get(2).rows().get(10);
    assertThat(row.parameters())
        .containsExactly(
            Map.entry("design_step", 0.2),
            Map.entry("estimator_start", 0.4),
            Map.entry("population_mean1", 0.6),
            Map.entry("measure_level", 0.3));
    assertThat(row)
        .isEqualTo(
            Examples.row(
                small(row.population(), "clip-ogd:step=0.2")
                    .withEstimators(Estimator.of("aipw:start=0.4"))
                    .withMeasures(MeasureFormula.of("harm:level=0.3", HARM))));
  }

  @Test
  void oneSweepSetsItsParameterEverywhereAtOnce() {
    Study study = small("gaussian", "thompson").withEstimators(Estimator.of("aipw"));

    assertThat(swept(study, "start=2,3").points())
        .extracting(point -> point.design() + " " + point.estimator())
        .containsExactly("thompson:start=2 aipw:start=2", "thompson:start=3 aipw:start=3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
stepp=1,2                        | Did you mean 'step'?
etc.step=1,2                     | clip-ogd.step
step                             | needs a parameter and its values
step=1,,2                        | Give a number or a word
step=2..1:5                      | so it is empty
step=1..1:5                      | so it is empty
step=0..1:5log                   | must start above 0
step=1..2                        | lacks its number of values
step=1..2:1                      | must be at least 2
step=1..2:1e9                    | past the limit
step=-1,1                        | step must be above 0
step=1,2 step=3                  | swept twice
step=1..2:1000 mean1=0..1:1000   | would give 1,000,000 rows
""")
  void aBadSweepIsRefusedBeforeAnyWork(String sweeps, String words) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> swept(small("gaussian", "clip-ogd"), sweeps.split(" ")))
        .withMessageContaining(words);
  }

  @Test
  void aBestFieldMustExistAndHaveRivals() {
    Study study = small("gaussian", "clip-ogd");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> swept(study, "step=1,2").withBest("max:robust_powr"))
        .withMessageContaining("Did you mean 'robust_power'?");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> swept(study, "step=1,2").withBest("expected_rounds"))
        .withMessageContaining("do not have");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> swept(study, "mean1=1,2").withBest("bias"))
        .withMessageContaining("none is swept");
  }

  /**
   * With 32 replications each group is one of them, and the jackknife of a mean is its usual
   * standard error.
   */
  @ParameterizedTest
  @CsvSource({"neyman_regret, false", "normalized_variance, false", "n, true", "bias, true"})
  void tiesAreThoseOfThePairedDifferences(String field, boolean isFresh) {
    Population units = Population.generated("gaussian");
    Study study =
        swept(
                Examples.study(isFresh ? units.fresh() : units, "clip-ogd")
                    .withRounds(400)
                    .withReplications(32)
                    .withMeasures(MeasureFormula.of("harm", HARM)),
                "step=0.02..0.5:30log")
            .withBest(field);
    ToDoubleFunction<Sample> read =
        sample ->
            field.equals("n")
                ? sample.reports().get("n")
                : field.equals("bias") ? sample.estimate() : sample.neymanRegret();
    Map<String, double[]> values = new LinkedHashMap<>();
    ENGINE.run(
        study,
        new RunObserver() {
          @Override
          public boolean wantsSamples() {
            return true;
          }

          @Override
          public void onSample(Sample sample) {
            values
                    .computeIfAbsent(sample.design(), key -> new double[32])[
                    (int) sample.replication()] =
                read.applyAsDouble(sample);
          }
        });
    String least =
        Collections.min(
            values.keySet(),
            Comparator.comparingDouble(design -> Arrays.stream(values.get(design)).sum()));
    List<String> ties =
        values.keySet().stream()
            .filter(design -> !design.equals(least))
            .filter(
                design -> {
                  double[] gaps =
                      IntStream.range(0, 32)
                          .mapToDouble(i -> values.get(design)[i] - values.get(least)[i])
                          .toArray();
                  double mean = Arrays.stream(gaps).sum() / 32;
                  return mean
                      <= 2
                          * Math.sqrt(
                              Arrays.stream(gaps).map(gap -> (gap - mean) * (gap - mean)).sum()
                                  / 31
                                  / 32);
                })
            .toList();

    Best best = ENGINE.run(study).best().get(0);

    assertThat(best.row().design()).isEqualTo(least);
    assertThat(best.ties()).extracting(GridPoint::design).isEqualTo(ties).hasSizeBetween(1, 28);
  }

  /** With y(1) = 3 and y(0) = 1, the Neyman probability is 3/4. */
  @ParameterizedTest
  @CsvSource({"p=0.55..0.95:5, 0.75, false", "p=0.3..0.6:4, 0.6, true"})
  void theBestFixedProbabilityIsNeymansOrTheEdgeNearestToIt(
      String sweep, double p, boolean isAtEdge) {
    List<Best> best =
        ENGINE
            .run(
                swept(
                    small("constant:y1=3,y0=1", "bernoulli", "clip-smt").withRounds(20, 60), sweep))
            .best();

    assertThat(best).extracting(Best::rounds).containsExactly(20L, 60L);
    assertThat(best.get(1).row().parameters()).containsEntry("design_p", p);
    assertThat(best.get(1).field()).isEqualTo("normalized_variance");
    assertThat(best.get(1).ties()).isEmpty();
    assertThat(best.get(1).edges()).isEqualTo(isAtEdge ? List.of("p") : List.of());
  }

  @ParameterizedTest
  @CsvSource({
    "'', means, empirical_normalized_variance",
    "multigroup_regret, ht, multigroup_regret",
    "expected_rounds, ht, expected_rounds"
  })
  void theBestRowHasTheLeastOfItsField(String asked, String estimator, String field) {
    Study study =
        swept(
            Examples.study(Population.generated("grouped").redrawn(), "mgate")
                .withRounds(40)
                .withReplications(256)
                .withEstimators(Estimator.of(estimator))
                .withStopping(Stopping.evenly("pocock", 4)),
            "step=0.1,0.5,2");
    Function<Row, Estimate> read =
        row ->
            asked.isEmpty()
                ? row.variance()
                : asked.startsWith("multi")
                    ? row.multigroupRegret()
                    : row.stops().orElseThrow().expectedRounds();

    Result result = ENGINE.run(asked.isEmpty() ? study : study.withBest(asked));

    Row least =
        Collections.min(result.rows(), Comparator.comparingDouble(row -> read.apply(row).value()));
    assertThat(result.best())
        .singleElement()
        .extracting(Best::row, Best::field, Best::value)
        .containsExactly(least, field, read.apply(least));
  }

  /** With standard deviations of 3 and 1, a share of 3/4 needs the fewest units. */
  @Test
  void aPlansRowsAreThoseOfTheirOwnPlans() {
    BiFunction<String, String, Plan> plan =
        (population, design) ->
            Plan.of(Population.generated(population).fresh(), Design.of(design))
                .withPrecision(0.05);
    List<Double> fractions = new ArrayList<>();

    PlanResult result =
        ENGINE.plan(
            plan.apply("gaussian:mean0=0,sd1=3,sd0=1", "bernoulli")
                .withSweeps(Sweep.of("p", 0.25, 0.75, 0.95), Sweep.of("mean1", 0.05, 0.1)),
            progress -> fractions.add(progress.fraction()),
            () -> false);

    PlanRow last = result.rows().get(5);
    assertThat(last.rounds())
        .isEqualTo(
            ENGINE.plan(plan.apply(last.population(), "bernoulli:p=0.95")).rows().get(0).rounds());
    assertThat(result.best())
        .extracting(best -> best.row().parameters())
        .containsExactly(
            Map.of("design_p", 0.75, "population_mean1", 0.05),
            Map.of("design_p", 0.75, "population_mean1", 0.1));
    assertThat(result.best())
        .allMatch(best -> best.ties().isEmpty() && best.field().equals("rounds"));
    assertThat(result.conclusion().lines()).hasSize(2);
    assertThat(fractions).contains(0.5).endsWith(1.0);
  }
}
