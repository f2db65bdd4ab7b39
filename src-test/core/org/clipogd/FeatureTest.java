package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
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

/** Covariates and groups. */
class FeatureTest {
  private static final Population TINY = Population.of(Examples.Y1, Examples.Y0);
  private static final Estimator RIDGE = Estimator.of("ridge");

  private static Study ridge(Population population, String... designs) {
    return Examples.study(population, designs).withEstimators(RIDGE).withReplications(32);
  }

  @ParameterizedTest
  @CsvSource({
    "sigmoid-ftrl, ridge, none, 0.328593450, 2.871011725",
    "sigmoid-ftrl, ridge, x, 0.417940114, 4.131728112",
    "bernoulli, ridge, x, 0.421577662, 4.168103594",
    "mgate, ht, none, 1.023168893, 2.868783323",
    "mgate:step=0.2, ht, g, 0.899945021, 1.636544600"
  })
  void theExactTable(
      String design, String estimator, String known, double variance, double regret) {
    Population population =
        known.equals("x")
            ? TINY.withCovariate("x", Examples.X)
            : known.equals("g") ? TINY.withGroup("g", Examples.G) : TINY;
    Enumeration exact =
        new Enumeration(
            DesignSpec.of(design)
                .on(population.source.features())
                .under(EstimatorSpec.of(estimator)));
    assertThat(exact.get(Measure.BIAS)).isCloseTo(0, within(1e-14));
    assertThat(exact.get(Measure.EMPIRICAL_NORMALIZED_VARIANCE)).isCloseTo(variance, within(1e-9));
    assertThat(exact.get(Measure.NEYMAN_REGRET)).isCloseTo(regret, within(1e-9));

    Row row =
        Examples.row(
            Examples.study(population, design)
                .withEstimators(Estimator.of(estimator))
                .withReplications(100_000));
    for (Measure measure :
        List.of(
            Measure.NORMALIZED_VARIANCE,
            Measure.NEYMAN_REGRET,
            Measure.NORMALIZED_VARIANCE_BOUND,
            Measure.ROBUST_WIDTH)) {
      MonteCarlo.assertAgrees(measure.name(), row.get(measure), exact.get(measure));
    }
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  /** What is left of a column once each of some orthogonal ones is taken out. */
  private static double[] residual(double[] column, List<double[]> basis) {
    double[] left = column.clone();
    for (double[] axis : basis) {
      double share = dot(left, axis) / dot(axis, axis);
      Arrays.setAll(left, i -> left[i] - share * axis[i]);
    }
    return left;
  }

  /** A constant, a copy, and a covariate in the millions change no fit. */
  @Property(seed = "1", tries = 20)
  void theExactFieldsAreThoseOfLeastSquares(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 6) int covariates,
      @ForAll @IntRange(min = 20, max = 5000) int units) {
    Random random = new Random(seed);
    double[] y1 = random.doubles(units).toArray();
    double[] y0 = random.doubles(units).toArray();
    double[] ones = DoubleStream.generate(() -> 1).limit(units).toArray();
    List<double[]> columns =
        Stream.generate(() -> random.doubles(units).toArray()).limit(covariates).toList();
    Arrays.setAll(y1, i -> y1[i] + y0[i] / 2 + 3 * columns.get(0)[i]);
    List<double[]> basis = new ArrayList<>(List.of(ones));
    Population population = Population.of(y1, y0).withCovariate("constant", ones);
    for (double[] column : columns) {
      double scale = basis.size() % 2 == 0 ? 1 : 3e6;
      population =
          population.withCovariate(
              "c" + basis.size(), Arrays.stream(column).map(x -> scale * (x + 5)).toArray());
      basis.add(residual(column, basis));
    }
    Row row =
        Examples.row(
            ridge(population.withCovariate("copy", columns.get(0)), "bernoulli")
                .withReplications(1));
    double[] e1 = residual(y1, basis);
    double[] e0 = residual(y0, basis);
    assertThat(row.s1()).isCloseTo(Math.sqrt(dot(e1, e1) / units), within(1e-10));
    assertThat(row.s0()).isCloseTo(Math.sqrt(dot(e0, e0) / units), within(1e-10));
    assertThat(row.correlation())
        .isCloseTo(dot(e1, e0) / Math.sqrt(dot(e1, e1) * dot(e0, e0)), within(1e-10));
  }

  /** Under ht the residual is the outcome, so the objective needs no fit. */
  @Property(seed = "1", tries = 60)
  void sigmoidFtrlPlaysTheMinimizer(
      @ForAll long seed,
      @ForAll @IntRange(min = -4, max = 6) int size1,
      @ForAll @IntRange(min = -4, max = 6) int size0) {
    Random random = new Random(seed);
    int rounds = 50;
    Experiment live = Experiment.start(Design.of("sigmoid-ftrl"), rounds, random);
    double[] squares = new double[2];
    double norm = 0;
    while (!live.isFinished()) {
      double x = random.nextGaussian();
      norm = Math.max(norm, 1 + x * x);
      Assignment unit = live.assign(new double[] {x}, new boolean[0]);
      double p = unit.treatmentProbability();
      assertThat(p)
          .isCloseTo(minimizer(squares[1], squares[0], Math.sqrt(rounds) * norm), within(1e-9));
      double y = random.nextGaussian() * Math.pow(10, unit.treated() ? size1 : size0);
      live.observe(y);
      squares[unit.treated() ? 1 : 0] += y * y / (unit.treated() ? p : 1 - p);
    }
  }

  /** Of a1/p + a0/(1 − p) + penalty·(u²/2 + |u|³), by bisecting its derivative in p. */
  private static double minimizer(double a1, double a0, double penalty) {
    double low = 0;
    double high = 1;
    for (int step = 0; step < 50; step++) {
      double p = (low + high) / 2;
      double near = Math.min(p, 1 - p);
      double u = (p - 0.5) / near;
      double slope =
          a0 / ((1 - p) * (1 - p))
              - a1 / (p * p)
              + penalty * (u + 3 * u * Math.abs(u)) / (2 * near * near);
      low = slope < 0 ? p : low;
      high = slope < 0 ? high : p;
    }
    return low;
  }

  /** The rule as it is stated, with three groups that overlap. */
  @Property(seed = "1", tries = 20)
  void mgateFollowsItsRule(@ForAll long seed) {
    Random random = new Random(seed);
    Experiment live = Experiment.start(Design.of("mgate:step=0.3"), 150, random);
    double[] experts = {0.5, 0.5, 0.5, 0.5};
    double[] excess = new double[4];
    int[] units = new int[4];
    while (!live.isFinished()) {
      boolean[] groups = {random.nextBoolean(), random.nextBoolean(), random.nextInt(5) == 0};
      int[] awake = IntStream.range(0, 4).filter(g -> g == 3 || groups[g]).toArray();
      double total = IntStream.of(awake).mapToDouble(g -> Math.max(0, -excess[g])).sum();
      double[] weights =
          IntStream.range(0, 4)
              .mapToDouble(g -> total == 0 ? 1.0 / awake.length : Math.max(0, -excess[g]) / total)
              .toArray();
      double p = IntStream.of(awake).mapToDouble(g -> weights[g] * experts[g]).sum();
      Assignment unit = live.assign(new double[0], groups);
      assertThat(unit.treatmentProbability()).isCloseTo(p, within(1e-10));
      double y = random.nextDouble() * (unit.treated() == groups[0] ? 1 : 0.3);
      live.observe(y);
      double[] chances =
          Arrays.stream(experts).map(own -> unit.treated() ? own : 1 - own).toArray();
      double[] losses =
          Arrays.stream(chances).map(c -> y * y / (unit.treated() ? p : 1 - p) / c).toArray();
      for (int g : awake) {
        excess[g] +=
            IntStream.of(awake).mapToDouble(h -> weights[h] * (losses[g] - losses[h])).sum();
        double move = 0.3 / ++units[g] * losses[g] / chances[g];
        double clip = Math.exp(-Math.pow(Math.log(units[g] + 1), 0.25));
        experts[g] =
            Math.max(clip, Math.min(experts[g] + (unit.treated() ? move : -move), 1 - clip));
      }
    }
  }

  @Test
  void aGroupsRegretIsItsCostAboveItsOwnBest() {
    boolean[] all = new boolean[10];
    Arrays.fill(all, true);
    Population population =
        TINY.withGroup("some", Examples.G).withGroup("none", new boolean[10]).withGroup("all", all);
    Design design = Design.formula("own", "p = if(g1, 0.7, 0.4)");
    Result result =
        Engine.create()
            .run(
                Study.of(population, design, Design.of("mgate"))
                    .withEstimators(Estimator.of("ht"), Estimator.of("aipw"))
                    .withReplications(20));
    double square1 =
        IntStream.range(0, 10)
            .filter(t -> Examples.G[t])
            .mapToDouble(t -> Examples.Y1[t] * Examples.Y1[t])
            .sum();
    double square0 =
        IntStream.range(0, 10)
            .filter(t -> Examples.G[t])
            .mapToDouble(t -> Examples.Y0[t] * Examples.Y0[t])
            .sum();
    List<GroupRegret> groups = result.rows().get(0).groups();
    assertThat(groups)
        .extracting(GroupRegret::group, GroupRegret::units)
        .containsExactly(
            tuple("some", 5.0), tuple("none", 0.0), tuple("all", 10.0), tuple("everyone", 10.0));
    assertThat(groups.get(0).neymanRegret().value())
        .isCloseTo(
            square1 / 0.7 + square0 / 0.3 - Math.pow(Math.sqrt(square1) + Math.sqrt(square0), 2),
            within(1e-13));
    for (Row row : result.rows().subList(0, 2)) {
      assertThat(row.groups().get(1).neymanRegret()).isEqualTo(new Estimate(0, 0));
      assertThat(row.groups().get(2).neymanRegret().value())
          .isCloseTo(row.get(Measure.NEYMAN_REGRET).value(), within(1e-12));
      assertThat(row.multigroupRegret().value())
          .isEqualTo(
              row.groups().stream()
                  .mapToDouble(group -> group.neymanRegret().value())
                  .max()
                  .orElseThrow());
    }
    assertThat(result.rows().get(2).groups()).isEmpty();
    assertThat(result.warnings())
        .anyMatch(warning -> warning.contains("'none' holds none"))
        .anyMatch(warning -> warning.contains("'all' holds all"));
  }

  @Test
  void featuresStayWithTheirUnitsThroughResampling() {
    Population population =
        TINY.withCovariate("y1", Examples.Y1)
            .withCovariate("y0", Examples.Y0)
            .resampled()
            .redrawn();
    Result result = Engine.create().run(ridge(population, "bernoulli").withRounds(500));
    assertThat(result.rows().get(0).s1()).isZero();
    assertThat(result.rows().get(0).s0()).isZero();
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("least-squares fit"));
  }

  @Test
  void threadsAndKernelsChangeNoBit() {
    for (boolean redraw : new boolean[] {false, true}) {
      UnaryOperator<Population> drawn = population -> redraw ? population.redrawn() : population;
      for (Study study :
          List.of(
              ridge(drawn.apply(Population.generated("linear")), "sigmoid-ftrl"),
              Examples.study(drawn.apply(Population.generated("grouped")), "mgate"))) {
        Study sized = study.withRounds(700, 40_000).withReplications(70);
        assertThat(Engine.create(new ForkJoinPool(3)).run(sized).rows())
            .isEqualTo(Engine.create().withThreads(1).withKernel(Kernel.SCALAR).run(sized).rows());
      }
    }
  }

  @Test
  void aLiveExperimentAndALogGiveTheSimulatedEstimate() {
    Design design =
        Design.formula(
            "own:delay=1",
            "state s = 0\np = clip(0.5 + 0.2 * x1 + s, 0.1, 0.9)\ns += g1 * r * x1 / 10");
    Row simulated =
        Examples.row(
            Study.of(TINY.withGroup("g", Examples.G).withCovariate("x", Examples.X), design)
                .withEstimators(RIDGE)
                .withReplications(1));
    Experiment live = Experiment.start(design, RIDGE, 10, 1, 0);
    assertThatThrownBy(live::assign)
        .hasMessageContaining("reads x1, but the units have no covariates");
    double[] p = new double[10];
    boolean[] z = new boolean[10];
    double[] y = new double[10];
    for (int t = 0; t < 10; t++) {
      assertThatThrownBy(() -> live.assign(new double[] {Double.NaN}, new boolean[1]))
          .hasMessageContaining("'x1' is NaN");
      Assignment unit = live.assign(new double[] {Examples.X[t]}, new boolean[] {Examples.G[t]});
      p[t] = unit.treatmentProbability();
      z[t] = unit.treated();
      y[t] = z[t] ? Examples.Y1[t] : Examples.Y0[t];
      live.observe(y[t]);
      if (t == 0) {
        assertThatThrownBy(() -> live.assign(new double[2], new boolean[1]))
            .hasMessageContaining("the first had 1 and 1");
      }
    }
    assertThat(live.analyze(0.95).estimate())
        .isEqualTo(Analysis.of(p, z, y, List.of(Examples.X), 0.95, RIDGE).estimate())
        .isCloseTo(simulated.get(Measure.MEAN_ESTIMATE).value(), within(1e-14));
  }

  @Test
  void covariatesInTheMillionsGiveASoundEstimateAndAdvice() {
    Population population =
        TINY.withCovariate("income", Arrays.stream(Examples.X).map(x -> 4e6 + 1e6 * x).toArray())
            .resampled();
    Result result =
        Engine.create()
            .run(ridge(population, "sigmoid-ftrl").withRounds(200).withReplications(4000));
    MonteCarlo.assertAgrees("bias", result.rows().get(0).get(Measure.BIAS), 0);
    assertThat(result.warnings()).singleElement().asString().contains("Use ols", "unit scale");
  }

  @Test
  void whatCannotBePlayedIsRefused() {
    Population two = Population.generated("linear:covariates=2");
    assertThatThrownBy(() -> Study.of(two, Design.formula("own", "p = 0.5 + x3 / 4")))
        .hasMessageContaining("reads x3, but the units have only 2 covariates");
    assertThatThrownBy(() -> Study.of(two, Design.formula("own", "p = 0.5 + g1 / 4")))
        .hasMessageContaining("no groups");
    assertThatThrownBy(() -> Design.formula("own:batch=2", "p = 0.5 + x1 / 4"))
        .hasMessageContaining("Leave batch out");
    assertThatCode(
            () ->
                Study.of(
                    two, Design.formula("own:batch=2", "state s = 0.5\np = s\ns = 0.5 + x1 / 4")))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> TINY.withCovariate("x", new double[3]))
        .hasMessageContaining("3 values for 10 units");
    assertThatThrownBy(() -> TINY.withCovariate("x", Examples.X).withCovariate("x", Examples.X))
        .hasMessageContaining("twice");
    assertThatThrownBy(() -> TINY.withGroup("everyone", Examples.G)).hasMessageContaining("Rename");
    assertThatThrownBy(() -> two.withCovariate("x", Examples.X)).hasMessageContaining("listed");
    assertThat(Engine.create().run(Examples.study(TINY, "mgate").withReplications(1)).warnings())
        .anyMatch(warning -> warning.contains("no groups"));
  }
}
