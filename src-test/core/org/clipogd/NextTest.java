package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.internal.analysis.Replay;
import org.clipogd.internal.population.Features;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The next probability from a log. */
class NextTest {
  private static final int ROUNDS = 60;
  private static final double PENDING = Double.NaN;

  private static double next(String design, double[] p, boolean[] z, double[] y) {
    return next(Design.of(design), p, z, y);
  }

  private static double next(Design design, double[] p, boolean[] z, double[] y) {
    return Experiment.next(design, Estimator.of("ht"), 10_000, p, z, y).probability();
  }

  private static double[] fair(int rows) {
    return DoubleStream.generate(() -> 0.5).limit(rows).toArray();
  }

  private static boolean[] alternating(int rows) {
    boolean[] z = new boolean[rows];
    IntStream.range(0, rows).forEach(row -> z[row] = row % 2 == 0);
    return z;
  }

  static Stream<Design> liveDesigns() {
    return Stream.concat(
        Examples.DESIGNS.stream().filter(design -> !design.equals("neyman")).map(Design::of),
        Stream.of(
            Design.of("clip-smt:batch=3,delay=2"),
            Design.of("own-etc", PolicyTest.OwnEtc::new),
            Design.formula(
                "kept:delay=2",
                "state q = 0.4, s = 0 \n"
                    + " q = clip(q + s * x1 / T, 0.1, 0.9) \n"
                    + " p = q \n"
                    + " s += g1 * r / p")));
  }

  static Stream<Design> learningDesigns() {
    return liveDesigns().filter(design -> !design.toString().matches("(dbcd|efron|blocks|kept).*"));
  }

  @ParameterizedTest
  @MethodSource("liveDesigns")
  void everyPrefixOfATraceGivesItsNextProbability(Design design) {
    for (String name : List.of("ht", "hajek", "ridge")) {
      Estimator estimator = Estimator.of(name);
      SplittableRandom random = new SplittableRandom(1);
      Experiment live = Experiment.start(design, estimator, ROUNDS, 1, 0);
      Replay replay =
          new Replay(
              design.spec.under(estimator.named).on(Features.numbered(1, 1)),
              OptionalLong.of(ROUNDS));
      for (int round = 1; round <= ROUNDS; round++) {
        double[] unit = {random.nextGaussian(), random.nextInt(2)};
        Assignment assignment = live.assign(new double[] {unit[0]}, new boolean[] {unit[1] == 1});
        assertThat(replay.next(unit).probability())
            .as("round %d under %s", round, name)
            .isEqualTo(assignment.treatmentProbability());
        double y = random.nextDouble() * (assignment.treated() ? 1 : 0.3);
        live.observe(y);
        if (round < ROUNDS) {
          replay.add(unit, assignment.treatmentProbability(), assignment.treated(), y);
        }
      }
    }
  }

  @Test
  void theLoggedProbabilityTakesTheDesignsPlace() {
    Design design = Design.formula("own", "state sum = 0 \n p = 0.5 + sum / 100 \n sum += y / p");
    assertThat(next(design, new double[] {0.25, 0.1}, alternating(2), new double[] {1, 2}))
        .isCloseTo(0.74, within(1e-15));
  }

  /** The treated have a root mean square of 2 and the controls of 1, whichever rows are awaited. */
  @ParameterizedTest
  @ValueSource(strings = {"clip-smt", "clip-smt:delay=3", "clip-smt:batch=10,delay=3"})
  void aPendingRowIsNoOutcomeOfEitherArm(String design) {
    double[] y =
        IntStream.range(0, 100)
            .mapToDouble(row -> row % 5 == 0 || row > 80 ? PENDING : 2 - row % 2)
            .toArray();
    assertThat(next(design, fair(100), alternating(100), y)).isCloseTo(2 / 3.0, within(1e-15));
  }

  @ParameterizedTest
  @MethodSource("learningDesigns")
  void aPendingRowsArmAndProbabilityTeachNothing(Design design) {
    SplittableRandom random = new SplittableRandom(2);
    double[] y =
        IntStream.range(0, 50)
            .mapToDouble(row -> row % 7 == 3 ? PENDING : random.nextDouble() / (1 + row % 2))
            .toArray();
    double[] p = fair(50);
    boolean[] z = alternating(50);
    Next before = Experiment.next(design, Estimator.of("hajek"), 1000, p, z, y);
    for (int row = 3; row < 50; row += 7) {
      z[row] = !z[row];
      p[row] = 0.4;
    }
    assertThat(Experiment.next(design, Estimator.of("hajek"), 1000, p, z, y)).isEqualTo(before);
    assertThat(List.of(before.round(), before.pending())).containsExactly(51L, 7L);
  }

  @Test
  void aPendingRowCountsAsARoundAndADelayedOutcomeStillArrives() {
    String text = "state sum = 0 \n p = (sum + t / 100) / 100 \n sum += y";
    double[] y = {1, PENDING, 4, PENDING, 16};
    assertThat(next(Design.formula("own", text), fair(5), alternating(5), y))
        .isCloseTo(0.2106, within(1e-15));
    assertThat(next(Design.formula("own:delay=1", text), fair(5), alternating(5), y))
        .isCloseTo(0.0506, within(1e-15));
  }

  @Test
  void aDesignThatBalancesCountsAPendingRowsArm() {
    assertThat(
            next(
                "blocks",
                new double[] {0.5, 1 / 3.0},
                new boolean[] {true, true},
                new double[] {PENDING, PENDING}))
        .isZero();
  }

  @Test
  void whatCannotRunIsRefused() {
    assertThatThrownBy(() -> next("neyman", fair(2), alternating(2), fair(2)))
        .hasMessageContaining("cannot run live");
    assertThatThrownBy(() -> next("dbcd", fair(1), alternating(1), new double[] {PENDING}))
        .hasMessageContaining("needs each outcome");
    assertThatThrownBy(() -> next("etc", new double[] {0}, alternating(1), fair(1)))
        .hasMessageContaining("p[0] is 0.0");
    assertThatThrownBy(() -> next("etc", fair(2), alternating(1), fair(1)))
        .hasMessageContaining("p has 2 values");
    assertThatThrownBy(
            () ->
                Experiment.next(
                    Design.of("etc"), Estimator.of("ht"), 2, fair(2), alternating(2), fair(2)))
        .hasMessageContaining("none is left");
  }
}
