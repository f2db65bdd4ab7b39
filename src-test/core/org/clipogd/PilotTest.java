package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.clipogd.testing.MonteCarlo.assertAgrees;
import static org.clipogd.testing.MonteCarlo.assertSize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A finished experiment as a population. */
class PilotTest {
  private static final int UNITS = 200_000;

  /** The squared standard errors that 80% power needs at 95% confidence. */
  private static final double REACH = 7.848_879;

  private record Unit(double y1, double y0, double[] features) {}

  private static List<Unit> draw(Population population) {
    List<Unit> units = new ArrayList<>();
    population.source.forEach(
        UNITS, (unit, y1, y0, features) -> units.add(new Unit(y1, y0, features.clone())));
    return units;
  }

  private static Estimate mean(List<Unit> units, ToDoubleFunction<Unit> value) {
    double mean = units.stream().mapToDouble(value).average().orElseThrow();
    double squares =
        units.stream().mapToDouble(value).map(each -> (each - mean) * (each - mean)).sum();
    return new Estimate(mean, Math.sqrt(squares) / units.size());
  }

  private static double effect(Population population) {
    return population.source.effect(1);
  }

  private static boolean[] flags(int count, IntPredicate test) {
    boolean[] flags = new boolean[count];
    IntStream.range(0, count).forEach(row -> flags[row] = test.test(row));
    return flags;
  }

  private static double[] column(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }

  /** The first half is treated. */
  private static Observations halves(double... y) {
    return Observations.of(flags(y.length, row -> row < y.length / 2), y);
  }

  private static Estimate size(Population population, String estimator) {
    return PlanTest.run(
            Plan.of(population, Design.of("bernoulli")).withEstimators(Estimator.of(estimator)))
        .rows()
        .get(0)
        .rounds();
  }

  @Test
  void unevenArmsKeepTheirRates() {
    Observations counts = halves(1, 0, 1, 0).withCounts(new long[] {7, 23, 34, 136});
    Population pilot = Population.ofPilot(counts);
    double rate = 7 / 30.0;
    assertThat(effect(pilot)).isCloseTo(rate - 0.2, within(1e-15));
    assertSize(
        "units",
        size(pilot, "hajek"),
        REACH * 2 * (rate * (1 - rate) + 0.16) / Math.pow(rate - 0.2, 2));
    assertThat(Examples.row(Study.of(pilot, Design.of("bernoulli")).withReplications(1)).rounds())
        .isEqualTo(200);
  }

  /** The outcomes fall by 10 as the treated share rises from a tenth to a half. */
  @Test
  void aRampIsWeighted() {
    boolean[] z = flags(200, row -> row < 100 ? row % 10 == 0 : row % 2 == 0);
    double[] y = column(200, row -> (row < 100 ? 10 : 0) + (z[row] ? 0.5 : 0));
    Population pilot =
        Population.ofPilot(
            Observations.of(z, y).withProbabilities(column(200, row -> row < 100 ? 0.1 : 0.5)));
    assertThat(effect(pilot)).isCloseTo(0.5, within(1e-12));
    assertAgrees("independent arms", mean(draw(pilot), unit -> unit.y1 * unit.y0), 5.5 * 5);
    assertSize("units", size(pilot, "hajek"), REACH * 2 * 50 / 0.25);
  }

  @Test
  void groupsKeepTheirEffects() {
    boolean[] member = flags(12, row -> row % 3 == 0);
    double[] y = column(12, row -> row % 2 + (row >= 6 ? 0 : member[row] ? 2 : -1));
    Population pilot = Population.ofPilot(halves(y).withGroup("member", member));
    List<Unit> units = draw(pilot);
    assertThat(effect(pilot)).isCloseTo(0, within(1e-15));
    assertAgrees("members", mean(units, unit -> unit.features[0]), 1 / 3.0);
    for (int in = 0; in < 2; in++) {
      double own = in;
      assertAgrees(
          "group " + in,
          mean(
              units.stream().filter(unit -> unit.features[0] == own).toList(),
              unit -> unit.y1 - unit.y0),
          in == 1 ? 2 : -1);
    }
  }

  @Test
  void aGroupThatAnArmLacksTakesThatWholeArm() {
    Population pilot =
        Population.ofPilotWithEffect(
            halves(1, 2, 6, 0, 0, -3).withGroup("new", flags(6, row -> row == 5)), 4);
    assertAgrees(
        "treated",
        mean(draw(pilot).stream().filter(unit -> unit.features[0] == 1).toList(), unit -> unit.y1),
        3 + 4 - (3 + 0.5));
    assertThat(
            Engine.create()
                .run(Study.of(pilot, Design.of("bernoulli")).withReplications(1))
                .warnings())
        .anyMatch(
            warning -> warning.startsWith("No treated row of the pilot has the groups of 1 unit"));
  }

  /**
   * Each arm has the covariates 0 to 99, so a row in the middle is matched with the two on each
   * side.
   */
  @Test
  void aCovariateKeepsItsCorrelation() {
    double[] x = column(200, row -> row % 100);
    Observations rows =
        halves(column(200, row -> 2 * x[row] + (row < 100 ? 3 : 0) + row % 2 * 80))
            .withCovariate("x", x);
    List<Unit> units = draw(Population.ofPilot(rows));
    assertThat(units.stream().filter(unit -> unit.features[0] == 50).map(Unit::y0).distinct())
        .containsExactlyInAnyOrder(96.0, 178.0, 100.0, 182.0, 104.0);
    assertThat(units.stream().filter(unit -> unit.features[0] == 0).map(Unit::y1).distinct())
        .containsExactlyInAnyOrder(3.0, 85.0, 7.0, 89.0, 11.0);
  }

  @Test
  void matchingAddsNoNoiseToAnExactFit() {
    double[] x = column(200, row -> row % 100);
    Observations rows =
        halves(column(200, row -> 2 * x[row] + (row < 100 ? 3 : 0))).withCovariate("x", x);

    assertThat(draw(Population.ofPilot(rows)))
        .allMatch(
            unit ->
                Math.abs(unit.y0() - 2 * unit.features[0]) < 1e-9
                    && Math.abs(unit.y1() - unit.y0() - 3) < 1e-9);
  }

  @Test
  void aCovariateSavesWhatItExplains() {
    SplittableRandom random = new SplittableRandom(1);
    double[] x = column(2000, row -> random.nextGaussian());
    Observations rows =
        halves(column(2000, row -> 2 * x[row] + random.nextGaussian())).withCovariate("before", x);
    double error = rows.analyze(0.95).effectStandardError();
    assertThat(effect(Population.ofPilot(rows))).isEqualTo(rows.analyze(0.95).effect());
    assertThat(size(Population.ofPilotWithEffect(rows, 0.1), "ols").value())
        .isCloseTo(REACH * 2000 * error * error / 0.01, withinPercentage(15));
  }

  /** Five rows of each would fix the arm's rate by chance. */
  @Test
  void rowsThatTieAllServe() {
    double[] x = column(400, row -> row % 2);
    double[] y = column(400, row -> row % 200 < (x[row] == 1 ? 100 : 20) ? 1 : 0);
    List<Unit> units =
        draw(Population.ofPilotWithEffect(Observations.ofControls(y).withCovariate("x", x), 0));
    assertAgrees(
        "rate", mean(units.stream().filter(unit -> unit.features[0] == 0).toList(), Unit::y1), 0.1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 0 0 1  | 0.2  | 0 1
          0 0 0 1  | -0.2 | 0 1
          0 0 2 6  | 0.5  | 0 3 9
          -1 0 2 7 | 0.5  | 0 1 3 8
          """)
  void aLiftKeepsTheKindOfOutcome(String shown, double lift, String treated) {
    double[] y = numbers(shown);
    double mean = Arrays.stream(y).average().orElseThrow();
    Population pilot = Population.ofPilotWithLift(Observations.ofControls(y), lift);
    List<Unit> units = draw(pilot);
    assertThat(effect(pilot)).isEqualTo(lift * mean);
    assertAgrees("treated", mean(units, Unit::y1), (1 + lift) * mean);
    assertAgrees("controls", mean(units, Unit::y0), mean);
    assertThat(units.stream().mapToDouble(Unit::y1).distinct().sorted().toArray())
        .isEqualTo(numbers(treated));
  }

  private static double[] numbers(String text) {
    return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void theEffectThatItStatesIsTheOneThatItDraws() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 8; trial++) {
      int rows = random.nextInt(8, 60);
      Observations log =
          halves(column(rows, row -> random.nextExponential() + 1))
              .withProbabilities(column(rows, row -> random.nextDouble(0.05, 0.95)))
              .withCounts(random.longs(rows, 1, 4).toArray());
      log = trial % 2 == 0 ? log : log.withCovariate("x", column(rows, row -> random.nextInt(9)));
      log = trial % 4 < 2 ? log : log.withGroup("g", flags(rows, row -> random.nextInt(4) == 0));
      Population pilot =
          trial < 4
              ? Population.ofPilot(log).normalized()
              : Population.ofPilotWithLift(log, 0.3).rescaled();
      assertAgrees("trial " + trial, mean(draw(pilot), unit -> unit.y1 - unit.y0), effect(pilot));
    }
  }

  @Test
  void whatNoLawCouldMeanIsRefused() {
    Observations rates = Observations.ofControls(new double[] {0, 0, 1});
    assertThatThrownBy(() -> Population.ofPilot(rates))
        .hasMessageContainingAll("name their column", "ofPilotWithLift");
    assertThatThrownBy(() -> Population.ofPilotWithEffect(rates, 3))
        .hasMessageContaining("one point is 0.01");
    assertThatThrownBy(() -> Population.ofPilotWithEffect(rates, Double.NaN))
        .hasMessageContaining("effect is NaN");
    assertThatThrownBy(() -> Population.ofPilotWithEffect(halves(2, 3), -4))
        .hasMessageContaining("never negative");
    assertThatThrownBy(() -> Population.ofPilotWithEffect(halves(0, 3), 1))
        .hasMessageContaining("Every treated outcome");
    assertThatThrownBy(() -> Population.ofPilotWithLift(halves(2, -3), 0.1))
        .hasMessageContaining("ofPilotWithEffect");
    assertThatThrownBy(
            () -> Population.ofPilot(Observations.of(new boolean[] {true}, new double[] {1})))
        .hasMessageContaining("no control");
  }
}
