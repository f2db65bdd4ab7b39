package org.clipogd.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.clipogd.Examples;
import org.clipogd.Kernel;
import org.clipogd.RandomFormulas;
import org.clipogd.internal.compiler.CompiledProgram;
import org.clipogd.internal.compiler.LoopShape;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.design.Round;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.estimator.Inputs;
import org.clipogd.internal.estimator.RoundInputs;
import org.clipogd.internal.estimator.RunningInputs;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Interpreter;
import org.clipogd.internal.graph.Uniforms;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Streams;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.population.MomentSums;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.population.Units;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every shape of emitted code against the interpreter, bit for bit. */
class TileTest {
  private static final int ROUNDS = 70;
  private static final LoopShape SCALAR = staged(1);
  private static final JobSize LARGE = new JobSize(Limits.REPLICATIONS, Units.CHUNK, 128);

  @Provide
  Arbitrary<String> designs() {
    return Arbitraries.of(Examples.DESIGNS);
  }

  @Provide
  Arbitrary<String> populations() {
    return Arbitraries.of(
        "gaussian",
        "binary",
        "linear:covariates=2",
        "grouped",
        "constant:y0=0",
        "constant:y1=0,y0=0",
        "gaussian:mean1=-3000,mean0=0,sd1=900,sd0=2000",
        "constant:y1=1e50,y0=1e-50");
  }

  private static LoopShape staged(int width) {
    return new LoopShape(width, LoopShape.Kind.STAGED, LoopShape.MOST_LANES);
  }

  /** The scalar kernel, and each shape and size that suits the rule at 256 and at 512 bits. */
  private static List<CompiledRule> kernels(Rule rule) {
    List<CompiledRule> kernels = new ArrayList<>(List.of(CompiledRule.of(rule, SCALAR)));
    for (int width : new int[] {4, 8}) {
      for (LoopShape shape :
          List.of(
              new LoopShape(width, LoopShape.Kind.FUSED, 32),
              staged(width),
              new LoopShape(width, LoopShape.Kind.STAGED, 32))) {
        kernels.add(
            new CompiledRule(rule, each -> each.compiled(each.suits(shape) ? shape : SCALAR)));
      }
    }
    kernels.subList(1, kernels.size()).removeIf(each -> each.kernel() == Kernel.SCALAR);
    return kernels;
  }

  /** One replication's sums and memory, from the whole program with no pass applied. */
  private static double[] interpreted(Rule rule, Units units, long seed, long replication) {
    Round round = Round.simulated(rule);
    Interpreter interpreter = new Interpreter(round.program(), rule.arguments());
    double[] state = round.firstState(rule.arguments());
    state[round.layout().stream()] =
        Double.longBitsToDouble(Streams.seed(Streams.Purpose.ASSIGNMENT, seed, replication));
    int memory = round.layout().firstQueue();
    List<double[]> past = new ArrayList<>();
    Features features = rule.accumulatorLayout().features();
    RoundInputs inputs =
        new RoundInputs(features, new RunningInputs(features, rule.estimator()), Inputs.COUNT);
    for (int i = 0; i < units.count(); i++) {
      for (int slot = memory; slot < state.length; slot++) {
        state[slot] = i < rule.delay() ? 0 : past.get(i - rule.delay())[slot];
      }
      int index = i;
      inputs.open(
          units.before() + i + 1,
          IntStream.range(0, features.size())
              .mapToDouble(column -> units.feature(column)[index])
              .toArray());
      double[] row = inputs.close(units.y1[i]);
      row[Inputs.Y0] = units.y0[i];
      interpreter.advance(row, state);
      past.add(state.clone());
    }
    return Arrays.copyOf(state, memory);
  }

  private static void assertSameBits(
      Rule rule, List<CompiledRule> kernels, Source source, long start, Lanes lanes, int cut) {
    Units units = new Units(ROUNDS);
    source.fill(units, start, Limits.ROUNDS);
    List<double[]> expected =
        IntStream.range(0, lanes.count())
            .mapToObj(lane -> interpreted(rule, units, lanes.seed(), lanes.first() + lane))
            .toList();
    for (CompiledRule kernel : kernels) {
      Chunk chunk = kernel.chunk(Units.CHUNK);
      chunk.fill(source, start, start + ROUNDS, kernel.runningInputs());
      Tile tile = kernel.tile(lanes);
      tile.advance(chunk, 0, cut);
      tile.advance(chunk, cut, ROUNDS);
      for (int lane = 0; lane < lanes.count(); lane++) {
        int own = lane;
        double[] found =
            IntStream.range(0, expected.get(lane).length)
                .mapToDouble(slot -> tile.get(slot, own))
                .toArray();
        assertThat(found)
            .as(() -> kernel.compiled().shape() + "\n" + kernel)
            .isEqualTo(expected.get(lane));
      }
    }
  }

  /** The rounds start anywhere up to 1e12, so a 32-bit round number would show. */
  @net.jqwik.api.Tag("several-widths")
  @Property(seed = "1", tries = 150)
  void builtInDesigns(
      @ForAll("designs") String design,
      @ForAll("populations") String population,
      @ForAll @IntRange(min = 1, max = 20) int count,
      @ForAll @IntRange(max = ROUNDS) int cut,
      @ForAll boolean late,
      @ForAll long seed) {
    Source source = Source.of(population).withSeed(seed);
    Rule rule =
        DesignSpec.of(design)
            .on(source.features())
            .under(count % 4 == 0 ? EstimatorSpec.of("ridge") : estimator(count))
            .rule(MomentSums.of(source, 100));
    // A delayed design would learn from rounds that were never played.
    assertSameBits(
        rule,
        kernels(rule),
        source,
        late && rule.delay() == 0 ? Limits.ROUNDS - ROUNDS : 0,
        new Lanes(seed, 5, count),
        cut);
  }

  private static Rule random(int seed, int statements) {
    String timing = List.of("", "", ":batch=3", ":delay=2", ":batch=4,delay=5").get(seed % 5);
    return DesignSpec.ofFormula("random" + timing, RandomFormulas.of(seed, false, statements))
        .under(estimator(seed / 2))
        .draft(ROUNDS);
  }

  private static EstimatorSpec estimator(int pick) {
    return EstimatorSpec.of(Examples.ESTIMATORS.get(pick % Examples.ESTIMATORS.size()));
  }

  @Tag("several-widths")
  @Test
  void randomFormulas() {
    Set<LoopShape> shapes = new HashSet<>();
    int mostStages = 0;
    long partedSums = 0;
    for (int seed = 0; seed < 120; seed++) {
      Rule rule = random(seed, seed % 12 == 0 ? 60 : 1 + seed % 6);
      List<CompiledRule> kernels = kernels(rule);
      assertSameBits(
          rule, kernels, Source.of("gaussian:mean0=0"), 0, new Lanes(seed, 0, 9), seed % ROUNDS);
      kernels.forEach(kernel -> shapes.add(kernel.compiled().shape()));
      partedSums +=
          kernels.stream().filter(kernel -> kernel.toString().contains("in registers, 1")).count();
      mostStages = Math.max(mostStages, kernels.get(1).compiled().loops().size());
    }
    assertThat(shapes).contains(staged(4), staged(8));
    assertThat(partedSums).as("kernels whose sums have a loop of their own").isPositive();
    assertThat(mostStages).isGreaterThan(10);
  }

  /**
   * Until C2 takes over, the Vector API runs as plain Java, which says nothing of its intrinsics.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void randomFormulasOnceCompiled(int seed) {
    Rule rule = random(seed, 6);
    CompiledRule kernel = Kernels.of(Kernel.VECTOR).compile(rule, LARGE, () -> {});
    assertLosesItsBoxes(rule);
    assertSameBits(rule, List.of(kernel), Source.of("binary"), 0, new Lanes(seed, 0, 100), 1);
  }

  /** "auto" takes a vector kernel only once it has seen it run with no allocation. */
  private static void assertLosesItsBoxes(Rule rule) {
    assumeTrue(Platform.OBSTACLE.isEmpty(), "Vectors do not pay here");

    assertThat(Kernels.of(Kernel.AUTO).compile(rule, LARGE, () -> {}).kernel())
        .as("%s under %s", rule.design(), rule.estimator())
        .isEqualTo(Kernel.VECTOR);
  }

  @Test
  void theKernelsOfCovariatesAndGroupsLoseTheirBoxes() {
    assertLosesItsBoxes(
        DesignSpec.of("sigmoid-ftrl")
            .on(Features.numbered(3, 0))
            .under(EstimatorSpec.of("ridge"))
            .draft(1000));
    assertLosesItsBoxes(
        DesignSpec.of("bernoulli")
            .on(Features.numbered(1, 0))
            .under(EstimatorSpec.OLS)
            .draft(1000));
    assertLosesItsBoxes(DesignSpec.of("mgate").on(Features.numbered(0, 2)).draft(1000));
  }

  /** Both have long polynomials with a cast after them, which JDK 17 is apt to leave boxed. */
  @Test
  void aRedrawnBanditAndItsPopulationLoseTheirBoxes() {
    assumeTrue(Platform.OBSTACLE.isEmpty(), "Vectors do not pay here");
    Kernels kernels = Kernels.of(Kernel.AUTO);
    Rule rule = DesignSpec.of("thompson").under(EstimatorSpec.of("means")).draft(1000);
    assertThat(kernels.compile(rule, new JobSize(Limits.REPLICATIONS, 1000, 16), () -> {}).kernel())
        .isEqualTo(Kernel.VECTOR);
    Source scalar =
        Examples.source("f", "a = normal()\ny0 = a + 0.5 * student(5)\ny1 = a + 1.7 * student(5)");
    assertThat(kernels.compile(scalar, 1e9, () -> {})).isNotSameAs(scalar);
  }

  /** JDK 17 inlines the least on these, and a loop that it leaves boxed halves a design's speed. */
  @Tag("narrow-vectors")
  @ParameterizedTest
  @CsvSource({
    "clip-ogd,aipw",
    "clip-sdt,hajek",
    "clip-smt,ht",
    "optrack,ht",
    "etc,ht",
    "dbcd,ht",
    "exp3,ht",
    "mgate,ht",
    "sigmoid-ftrl,ridge",
    "thompson,stabilized"
  })
  void builtInDesignsLoseTheirBoxesWithAvx2Alone(String design, String estimator) {
    assertLosesItsBoxes(
        DesignSpec.of(design)
            .on(Features.numbered(3, 2))
            .under(EstimatorSpec.of(estimator))
            .draft(1000));
  }

  /** The leader has another seed here, so a follower that drew for itself would show. */
  @Tag("several-widths")
  @Test
  void aFollowerFlipsWithItsLeadersUniforms() {
    CompiledRule first = CompiledRule.of(DesignSpec.of("bernoulli").draft(ROUNDS), staged(4));
    CompiledRule second = CompiledRule.of(DesignSpec.of("clip-smt").draft(ROUNDS), staged(4));
    Tile leader = first.tile(new Lanes(1, 0, 9));
    Tile follower = second.tile(new Lanes(2, 0, 9));
    Tile alone = second.tile(new Lanes(1, 0, 9));
    follower.follow(leader);
    Chunk leaders = first.chunk(ROUNDS);
    Chunk followers = second.chunk(ROUNDS);
    leaders.fill(Source.of("gaussian"), 0, ROUNDS, null);
    followers.fill(Source.of("gaussian"), 0, ROUNDS, null);
    for (int at = 0; at < ROUNDS; at += Tile.DRAWN_AT_ONCE) {
      int end = Math.min(ROUNDS, at + Tile.DRAWN_AT_ONCE);
      leader.advance(leaders, at, end);
      follower.advance(followers, at, end);
    }
    alone.advance(followers, 0, ROUNDS);
    for (int slot = 0; slot < second.layout().slots(); slot++) {
      for (int lane = 0; lane < 9 && slot != second.layout().stream(); lane++) {
        assertThat(follower.get(slot, lane)).isEqualTo(alone.get(slot, lane));
      }
    }
  }

  @Test
  void manyLanesTakeAFusedLoopOnlyOnWideVectorsAndWithNoDivision() {
    Compilation compilation = Compilation.of(Round.simulated(DesignSpec.of("clip-ogd").draft(100)));
    assertThat(compilation.vectorShapes(4, new JobSize(32, 100, 16)))
        .startsWith(new LoopShape(4, LoopShape.Kind.FUSED, 32));
    assertThat(compilation.vectorShapes(8, LARGE)).containsExactly(staged(8));
    Compilation coin = Compilation.of(Round.simulated(DesignSpec.of("bernoulli").draft(100)));
    assertThat(coin.vectorShapes(4, LARGE)).containsExactly(staged(4));
    assertThat(coin.vectorShapes(8, LARGE))
        .startsWith(new LoopShape(8, LoopShape.Kind.FUSED, LoopShape.MOST_LANES));
  }

  /** A long run works out its clip on vectors too. */
  @ParameterizedTest
  @ValueSource(strings = {"clip-ogd", "clip-ogd-sc"})
  void aLongRunsChunksHaveTheSameBits(String design) {
    Rule rule = DesignSpec.of(design).draft(Limits.ROUNDS);
    CompiledRule kernel =
        Kernels.of(Kernel.AUTO).compile(rule, new JobSize(1, Limits.ROUNDS, 1), () -> {});
    for (long start : new long[] {0, Limits.ROUNDS - ROUNDS}) {
      assertSameBits(rule, List.of(kernel), Source.of("gaussian"), start, new Lanes(1, 0, 9), 5);
    }
  }

  @Test
  void clipOgdIsOneLoopOnWideVectorsAndItsClipIsComputedOnce() {
    String steps =
        CompiledRule.of(
                DesignSpec.of("clip-ogd").draft(100), new LoopShape(8, LoopShape.Kind.FUSED, 32))
            .toString();
    assertThat(steps.split("In each replication:")[1])
        .containsOnlyOnce("in registers")
        .containsOnlyOnce("divide")
        .doesNotContain("in arrays", "exp", "log");
  }

  @Test
  void aSweepCompilesOnceAndOldKernelsUnload() {
    Function<String, CompiledProgram> compiled =
        spec -> CompiledRule.of(DesignSpec.of(spec).draft(spec.length()), SCALAR).compiled();
    assertThat(compiled.apply("clip-ogd:step=0.25")).isSameAs(compiled.apply("clip-ogd:alpha=3"));

    IntFunction<WeakReference<Class<?>>> compile =
        i ->
            new WeakReference<>(
                CompiledRule.of(
                        DesignSpec.ofFormula("f", "p = 1 / (t + " + i + ")").draft(1), SCALAR)
                    .compiled()
                    .loops()
                    .get(0)
                    .getClass());
    List<WeakReference<Class<?>>> classes = IntStream.range(0, 100).mapToObj(compile).toList();
    System.gc();
    assertThat(classes.get(0).get()).isNull();
    assertThat(classes.get(99).get()).isNotNull();
  }

  @Property(seed = "1", tries = 100)
  void theDrawIsThatOfCommonsRng(@ForAll long seed) {
    Graph graph = new Graph();
    Value uniform = Uniforms.of(graph.state(0), graph.input(0));
    Interpreter draw = new Interpreter(graph.program(Map.of(), List.of(uniform)), new double[0]);
    SplitMix64 commons = new SplitMix64(seed);
    for (int t = 1; t <= 20; t++) {
      draw.evaluate(new double[] {t}, new double[] {Double.longBitsToDouble(seed)});
      long bits = commons.nextLong();
      assertThat(Streams.mix(seed + t * Streams.GAMMA)).isEqualTo(bits);
      assertThat(draw.result(0)).isEqualTo((bits >>> 12) * 0x1p-52);
    }
  }
}
