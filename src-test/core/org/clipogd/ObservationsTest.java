package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.clipogd.internal.math.Doubles;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The result of a finished experiment. */
class ObservationsTest {
  private static final double LEVEL = 0.95;

  /** The most false positives that a 95% interval may give. */
  private static final double MOST_FALSE = 0.065;

  /** A seeded log, whose probability changes or not. */
  private record Log(double[] p, boolean[] z, double[] y, List<double[]> x) {
    static Log random(Random random, int units, int covariates, boolean adapts) {
      double fixed = 0.3 + 0.4 * random.nextDouble();
      Log log =
          new Log(
              new double[units],
              new boolean[units],
              new double[units],
              Stream.generate(() -> new double[units]).limit(covariates).toList());
      for (int t = 0; t < units; t++) {
        log.p[t] = adapts ? 0.3 + 0.4 * random.nextDouble() : fixed;
        log.z[t] = random.nextDouble() < log.p[t];
        log.y[t] = 5 + random.nextGaussian();
        for (double[] column : log.x) {
          column[t] = random.nextGaussian();
          log.y[t] += log.z[t] ? column[t] : 0.5 * column[t];
        }
      }
      return log;
    }

    Log withCovariates(List<double[]> other) {
      return new Log(p, z, y, other);
    }

    Log select(int[] rows) {
      boolean[] arms = new boolean[rows.length];
      IntStream.range(0, rows.length).forEach(row -> arms[row] = z[rows[row]]);
      return new Log(
          Doubles.select(p, rows),
          arms,
          Doubles.select(y, rows),
          x.stream().map(column -> Doubles.select(column, rows)).toList());
    }

    Observations observations() {
      Observations all = Observations.of(z, y).withProbabilities(p);
      for (int column = 0; column < x.size(); column++) {
        all = all.withCovariate("x" + column, x.get(column));
      }
      return all;
    }

    Analysis analyze() {
      return observations().analyze(LEVEL);
    }
  }

  private static double[] result(Analysis of) {
    return new double[] {
      of.rounds(), of.effect(), of.effectStandardError(), of.effectInterval().lower(),
          of.effectInterval().upper(),
      of.pValue(), of.treatedMean(), of.controlMean(), of.lift(), of.liftInterval().upper()
    };
  }

  private static void assertSame(Analysis found, Analysis expected, double rounding) {
    assertThat(result(expected)).doesNotContain(Double.NaN);
    assertThat(result(found)).containsExactly(result(expected), within(rounding));
  }

  /** This many events among this many units, in the treated arm and then among the controls. */
  private static Analysis conversions(
      int events1, long units1, int events0, long units0, double level) {
    return Observations.of(new boolean[] {true, false}, new double[] {events1, events0})
        .withTrials(new long[] {units1, units0})
        .analyze(level);
  }

  @Property(seed = "1", tries = 60)
  void eachEstimatorIsItsFormula(
      @ForAll long seed, @ForAll @IntRange(max = 8) int covariates, @ForAll boolean adapts) {
    Log log = Log.random(new Random(seed), 120, covariates, adapts);
    for (String name : List.of("means", "hajek", "ols", "stabilized")) {
      Textbook expected = Textbook.of(name, log.p, log.z, log.y, log.x);
      Analysis found = log.observations().analyze(LEVEL, Estimator.of(name));
      assertThat(found.effect()).as(name).isCloseTo(expected.estimate(), within(1e-11));
      assertThat(found.effectStandardError())
          .as(name)
          .isCloseTo(Math.sqrt(expected.variance()), within(1e-11));
    }
  }

  /** Past 32,768 rows a log is played by emitted code, which takes several loops for these sums. */
  @Test
  void soIsItInALongLog() {
    Log log = Log.random(new Random(1), 40_001, 8, true);
    Textbook expected = Textbook.of("ols", log.p, log.z, log.y, log.x);
    Analysis found = log.analyze();
    assertThat(found.effect()).isCloseTo(expected.estimate(), within(1e-12));
    assertThat(found.effectStandardError())
        .isCloseTo(Math.sqrt(expected.variance()), within(1e-12));

    double[] terms =
        IntStream.range(0, 40_001)
            .mapToDouble(t -> log.y[t] / (log.z[t] ? log.p[t] : log.p[t] - 1))
            .toArray();
    double reach =
        1.959963984540054 * Math.sqrt(Doubles.covariation(terms, terms) / 40_000 / 40_001);
    assertThat(found.robustInterval().upper())
        .isCloseTo(Arrays.stream(terms).average().orElseThrow() + reach, within(1e-11));
  }

  @Property(seed = "1", tries = 60)
  void olsIsBlindToOrderShiftScaleAndCopies(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 6) int covariates,
      @ForAll boolean adapts) {
    Random random = new Random(seed);
    Log log = Log.random(random, 150, covariates, adapts);
    Analysis plain = log.analyze();
    assertThat(plain.method()).isEqualTo("ols with Student's t");

    List<Integer> order = new ArrayList<>(IntStream.range(0, 150).boxed().toList());
    Collections.shuffle(order, random);
    assertSame(log.select(order.stream().mapToInt(row -> row).toArray()).analyze(), plain, 1e-11);
    order.sort(Comparator.comparing(row -> log.z[row]));
    assertSame(log.select(order.stream().mapToInt(row -> row).toArray()).analyze(), plain, 1e-11);

    List<double[]> scaled = new ArrayList<>(log.x);
    scaled.replaceAll(
        column -> {
          double factor = -Math.pow(10, random.nextInt(-40, 40));
          return Arrays.stream(column).map(x -> x * factor).toArray();
        });
    assertSame(log.withCovariates(scaled).analyze(), plain, 1e-11);

    // The shift itself rounds a covariate to 1e-7.
    List<double[]> shifted =
        log.x.stream().map(column -> Arrays.stream(column).map(x -> x + 1e9).toArray()).toList();
    assertSame(log.withCovariates(shifted).analyze(), plain, 1e-6);

    List<double[]> copied = new ArrayList<>(log.x);
    copied.add(
        random.nextInt(covariates + 1),
        Arrays.stream(log.x.get(0)).map(x -> 32 + 1.8 * x).toArray());
    copied.add(
        random.nextInt(covariates + 2), DoubleStream.generate(() -> 0.1).limit(150).toArray());
    assertSame(log.withCovariates(copied).analyze(), plain, 1e-11);
  }

  @Property(seed = "1", tries = 40)
  void countsGiveWhatTheirRowsGive(
      @ForAll long seed, @ForAll @IntRange(max = 2) int covariates, @ForAll boolean adapts) {
    Random random = new Random(seed);
    Log log = Log.random(random, 60, covariates, adapts);
    long[] counts = random.longs(60, 0, 9).toArray();
    int[] rows =
        IntStream.range(0, 60)
            .flatMap(row -> IntStream.generate(() -> row).limit(counts[row]))
            .toArray();
    for (String name : List.of("ht", "means", "hajek", "ols")) {
      Analysis counted = log.observations().withCounts(counts).analyze(LEVEL, Estimator.of(name));
      Analysis listed = log.select(rows).observations().analyze(LEVEL, Estimator.of(name));
      assertSame(counted, listed, 1e-11);
      assertThat(counted.varianceBound()).isCloseTo(listed.varianceBound(), within(1e-11));
    }

    Log events =
        new Log(
            log.p,
            log.z,
            Arrays.stream(counts).mapToDouble(count -> random.nextLong(count + 1)).toArray(),
            log.x);
    Log units = events.select(rows);
    double[] left = events.y.clone();
    Arrays.setAll(units.y, unit -> left[rows[unit]]-- > 0 ? 1 : 0);
    assertSame(events.observations().withTrials(counts).analyze(LEVEL), units.analyze(), 1e-11);
  }

  @Test
  void aTrillionUnitsAreTwoRowsAndHaveNoOrder() {
    Analysis found =
        conversions(600_000_000, 500_000_000_000L, 500_000_000, 500_000_000_000L, LEVEL);
    assertThat(found.rounds()).isEqualTo(1_000_000_000_000L);
    assertThat(found.lift()).isCloseTo(0.2, within(1e-9));
    Observations counted =
        Observations.of(new boolean[] {true, false}, new double[] {1, 0})
            .withCounts(new long[] {5, 5});
    for (String name : List.of("aipw", "ridge", "stabilized")) {
      assertThatThrownBy(() -> counted.analyze(LEVEL, Estimator.of(name)))
          .hasMessageContainingAll(name, "counts have none");
    }
  }

  /** Table II of Newcombe (1998), method 10. */
  @ParameterizedTest
  @CsvSource({
    "56, 70, 48, 80, 0.0524, 0.3339",
    "9, 10, 3, 10, 0.1705, 0.8090",
    "5, 56, 0, 29, -0.0381, 0.1926",
    "0, 10, 0, 20, -0.1611, 0.2775",
    "10, 10, 0, 20, 0.6791, 1.0000"
  })
  void conversionsGetNewcombesInterval(
      int events1, int units1, int events0, int units0, double lower, double upper) {
    Analysis found = conversions(events1, units1, events0, units0, LEVEL);
    assertThat(found.method()).isEqualTo("hajek with Newcombe's interval");
    assertThat(found.effectInterval().lower()).isCloseTo(lower, within(5e-5));
    assertThat(found.effectInterval().upper()).isCloseTo(upper, within(5e-5));
  }

  @Property(seed = "1", tries = 40)
  void thePValueIsWhereTheIntervalTouchesZero(@ForAll long seed) {
    Random random = new Random(seed);
    Observations log = Log.random(random, 40, 1, true).observations();
    int events = random.nextInt(15);
    List<Function<Double, Analysis>> kinds =
        List.of(
            log::analyze,
            level -> log.analyze(level, Estimator.of("ht")),
            level -> conversions(events, 31, 9, 50, level));
    for (Function<Double, Analysis> at : kinds) {
      Interval touching = at.apply(1 - at.apply(LEVEL).pValue()).effectInterval();
      assertThat(Math.min(Math.abs(touching.lower()), Math.abs(touching.upper()))).isLessThan(1e-8);
    }
  }

  @Test
  void fiveNormalUnitsInEachArmKeepTheLevel() {
    Random random = new Random(1);
    boolean[] z = {true, true, true, true, true, false, false, false, false, false};
    int trials = 5000;
    long excluding =
        Stream.generate(
                () ->
                    Observations.of(
                        z, DoubleStream.generate(random::nextGaussian).limit(10).toArray()))
            .limit(trials)
            .map(log -> log.analyze(LEVEL, Estimator.of("hajek")).effectInterval())
            .filter(interval -> !(interval.lower() <= 0 && interval.upper() >= 0))
            .count();
    double share = (double) excluding / trials;
    assertThat(share + MonteCarlo.STANDARD_ERRORS * Math.sqrt(share * (1 - share) / trials))
        .isBetween(0.03, MOST_FALSE);
  }

  /** Exactly: whatever is not enumerated counts as a false positive. */
  @Test
  void rareEventsInUnequalArmsKeepTheLevel() {
    double holding = 0;
    for (int few = 0; few <= 8; few++) {
      for (int many = 0; many <= 50; many++) {
        Interval interval = conversions(few, 100, many, 2000, LEVEL).effectInterval();
        if (interval.lower() <= 0 && interval.upper() >= 0) {
          holding +=
              BinomialDistribution.of(100, 0.01).probability(few)
                  * BinomialDistribution.of(2000, 0.01).probability(many);
        }
      }
    }
    assertThat(1 - holding).isBetween(0.02, MOST_FALSE);
  }

  @Test
  void aUnitsRowsAreMergedAndOneInBothArmsIsLeftOut() {
    boolean[] z = {true, true, false, true, false, false, true, false, false};
    double[] y = {1, 5, 2, 4, 0, 4, 9, 9, 1};
    List<String> ids = List.of("a", "a", "b", "c", "d", "b", "e", "e", "f");
    Map<PerUnit, Double> effects =
        Map.of(PerUnit.MEAN, 3.5 - 4 / 3.0, PerUnit.SUM, 5 - 7 / 3.0, PerUnit.MAX, 4.5 - 5 / 3.0);
    effects.forEach(
        (perUnit, effect) -> {
          Analysis found = Observations.of(z, y).withUnits(ids, perUnit).analyze(LEVEL);
          assertThat(found.rounds()).isEqualTo(5);
          assertThat(found.effect()).isCloseTo(effect, within(1e-14));
          assertThat(found.warnings())
              .singleElement()
              .asString()
              .contains("Left out 1 unit seen in both arms");
        });
    assertThat(
            Observations.of(z, y)
                .withCovariate("x", y)
                .withUnits(ids, PerUnit.SUM)
                .analyze(LEVEL)
                .warnings())
        .anyMatch(warning -> warning.contains("changes between the rows of 2 units"));
  }

  @Test
  void aGroupGetsWhatItsOwnRowsWouldGet() {
    Log log = Log.random(new Random(1), 200, 2, true);
    List<String> regions =
        IntStream.range(0, 200).mapToObj(row -> row % 3 == 0 ? "south" : "north").toList();
    Map<String, Analysis> groups =
        log.observations().withGroups("region", regions).analyze(LEVEL).groups();
    assertThat(groups.keySet()).containsExactly("region=north", "region=south");
    assertSame(
        groups.get("region=south"),
        log.select(IntStream.range(0, 200).filter(row -> row % 3 == 0).toArray()).analyze(),
        0);
  }

  @Test
  void aGroupThatSpentNothingIsNotTakenForConversions() {
    boolean[] z = {true, false, true, false, true, false, true, false};
    boolean[] members = {true, true, true, true, false, false, false, false};
    Analysis found =
        Observations.of(z, new double[] {0, 0, 0, 0, 70, 25, 40, 10})
            .withGroup("new", members)
            .analyze(LEVEL);
    assertThat(found.groups().get("new").effectInterval().upper()).isNaN();
    assertThat(found.warnings())
        .singleElement()
        .asString()
        .contains("In the group 'new'", "never vary");
  }

  @Test
  void mistakesAreNamed() {
    Observations two = Observations.of(new boolean[] {true, false}, new double[] {3, 1});
    assertThatThrownBy(() -> two.withCounts(new long[] {1, -1}).analyze(LEVEL))
        .hasMessageContaining("counts[1]");
    assertThatThrownBy(() -> two.withCounts(new long[2]).analyze(LEVEL))
        .hasMessageContaining("at least 1");
    assertThatThrownBy(() -> two.withTrials(new long[] {2, 2}).analyze(LEVEL))
        .hasMessageContaining("y[0] is 3.0");
    assertThatThrownBy(() -> two.withUnits(List.of(7), PerUnit.MAX).analyze(LEVEL))
        .hasMessageContaining("1 values for 2 rows");
    assertThatThrownBy(() -> two.withUnits(List.of(7, 7), PerUnit.MAX).analyze(LEVEL))
        .hasMessageContaining("none is left");
    assertThatThrownBy(() -> two.withGroup("g", new boolean[2]).withGroup("g", new boolean[2]))
        .hasMessageContaining("twice");
    assertThatThrownBy(() -> two.withProbability(1).analyze(LEVEL, Estimator.of("means")))
        .hasMessageContaining("p[1]");
  }
}
