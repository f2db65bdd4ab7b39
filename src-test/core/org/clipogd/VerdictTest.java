package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clipogd.testing.MonteCarlo.assertAgrees;
import static org.clipogd.testing.MonteCarlo.assertSize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.clipogd.internal.math.Normal;
import org.clipogd.internal.stopping.BrownianGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans, studies and analyses run one test. */
class VerdictTest {
  private static final String NO_EFFECT = "gaussian:mean1=0,mean0=0,sd1=1,sd0=1";

  /** These runs are too short to repay the compiling of vector code. */
  private static final Engine ENGINE = Engine.create().withKernel(Kernel.SCALAR);

  private static Study fresh(String population, String design, long rounds, long replications) {
    return Study.at(rounds, Population.generated(population).fresh(), Design.of(design))
        .withEstimators(Estimator.of("hajek"))
        .withReplications(replications);
  }

  private static OperatingCharacteristics ends(Study study) {
    return ENGINE.run(study).rows().get(0).operatingCharacteristics().orElseThrow();
  }

  /** From an independent simulation, and given to a tenth of a point. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gaussian:mean1=0,mean0=0,sd1=1,sd0=1 | bernoulli          | 40  | pocock         | 4 | TWO_SIDED | 0.95  | 0.055
          gaussian:mean1=0,mean0=0,sd1=1,sd0=1 | bernoulli          | 40  | obrien-fleming | 4 | TWO_SIDED | 0.95  | 0.051
          binary:rate1=0.1,rate0=0.1           | bernoulli:p=0.6667 | 202 | obrien-fleming | 3 | GREATER   | 0.975 | 0.017
          """)
  void aSmallTrialKeepsItsTypeOneError(
      String population,
      String design,
      long rounds,
      String rule,
      int looks,
      Alternative side,
      double confidence,
      double error) {
    OperatingCharacteristics ends =
        ends(
            fresh(population, design, rounds, 16_384)
                .withStopping(Stopping.evenly(rule, looks))
                .withAlternative(side, 0)
                .withConfidence(confidence));

    assertAgrees("type I error", ends.stops().rejectionRate(), error);
    assertAgrees("higher", ends.higherRate(), side == Alternative.GREATER ? error : error / 2);
    assertThat(ends.higherRate().value() + ends.lowerRate().value())
        .isEqualTo(ends.stops().rejectionRate().value());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          binary:rate1=0.35,rate0=0.2    | bernoulli:p=0.3 | hajek
          binary:rate1=0.2,rate0=0.3     | clip-sdt        | means
          gaussian:mean1=0.33            | clip-sdt        | hajek
          gaussian:mean1=0.27            | clip-smt        | aipw
          linear:covariates=1,mean1=0.33 | bernoulli       | ols
          """)
  void tracesGetTheSimulationsVerdictsLookByLook(
      String population, String design, String estimator) {
    SplittableRandom random = new SplittableRandom(1);
    Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
    for (int trial = 0; trial < 8; trial++) {
      Alternative side = Alternative.values()[trial % 3];
      double margin = trial % 3 > 0 && trial > 3 ? 0.05 : 0;
      String rule = random.nextBoolean() ? "pocock" : "obrien-fleming";
      double[] shares = {random.nextDouble(0.05, 0.3), random.nextDouble(0.4, 0.8)};
      double futility = random.nextDouble(0.05, 0.4);
      Function<double[], Stopping> stopping =
          earlier -> Stopping.at(rule, earlier).withFutility(futility);
      Study study =
          fresh(population, design, random.nextInt(30, 120), 16)
              .withEstimators(Estimator.of(estimator))
              .withSeed(trial)
              .withConfidence(0.9)
              .withAlternative(side, margin)
              .withStopping(stopping.apply(shares));
      study = trial == 7 ? study.withRobustTest() : study;
      Row row = ENGINE.run(study).rows().get(0);
      OperatingCharacteristics simulated = row.operatingCharacteristics().orElseThrow();

      List<Analysis> lasts = new ArrayList<>();
      for (int replication = 0; replication < row.replications(); replication++) {
        List<Trace.Round> trace = new ArrayList<>();
        Trace.of(study, replication, new RunObserver() {}).forEach(trace::add);
        Analysis last = null;
        for (int look = 0; last == null || last.verdict() == Verdict.CONTINUE; look++) {
          Observations log =
              log(trace.subList(0, (int) simulated.stops().looks().get(look).round()))
                  .withAlternative(side, margin);
          last =
              (trial == 7 ? log.withRobustTest() : log)
                  .analyzeLook(
                      0.9,
                      row.rounds(),
                      stopping.apply(Arrays.copyOf(shares, look)),
                      Estimator.of(estimator));
        }
        lasts.add(last);
        seen.add(last.verdict());
      }
      assertEndAlike(simulated, lasts, row.ate());
    }
    assertThat(seen)
        .contains(Verdict.FUTILE, Verdict.INCONCLUSIVE)
        .containsAnyOf(Verdict.HIGHER, Verdict.LOWER);
  }

  private static Observations log(List<Trace.Round> rounds) {
    boolean[] treated = new boolean[rounds.size()];
    IntStream.range(0, treated.length)
        .forEach(row -> treated[row] = rounds.get(row).assignment().treated());
    Observations log =
        Observations.of(treated, rounds.stream().mapToDouble(Trace.Round::outcome).toArray())
            .withProbabilities(
                rounds.stream()
                    .mapToDouble(round -> round.assignment().treatmentProbability())
                    .toArray());
    return rounds.get(0).features().isEmpty()
        ? log
        : log.withCovariate(
            "x1", rounds.stream().mapToDouble(round -> round.features().get(0)).toArray());
  }

  private static void assertEndAlike(
      OperatingCharacteristics simulated, List<Analysis> lasts, double effect) {
    BiConsumer<Estimate, Predicate<Analysis>> assertShare =
        (share, holds) ->
            assertThat(share.value())
                .isEqualTo(lasts.stream().filter(holds).count() / (double) lasts.size());
    assertShare.accept(simulated.higherRate(), last -> last.verdict() == Verdict.HIGHER);
    assertShare.accept(simulated.lowerRate(), last -> last.verdict() == Verdict.LOWER);
    assertShare.accept(
        simulated.stops().coverage(),
        last -> last.effectInterval().lower() <= effect && effect <= last.effectInterval().upper());
    simulated
        .stops()
        .looks()
        .forEach(
            look ->
                assertShare.accept(
                    look.stopShare(), last -> last.stops() && last.rounds() == look.round()));
    simulated
        .futility()
        .forEach(
            look ->
                assertShare.accept(
                    look.share(),
                    last -> last.verdict() == Verdict.FUTILE && last.rounds() == look.round()));
    // Only the same replications, each at the same look, give the same mean estimate.
    assertThat(simulated.stops().bias().value())
        .isCloseTo(
            lasts.stream().mapToDouble(Analysis::effect).average().orElseThrow() - effect,
            within(1e-12));
  }

  /** From an independent integration. */
  @Test
  void aPlanWithFutilityHasTheReferenceSizes() {
    Plan plan =
        PlanTest.plan(NO_EFFECT.replace("mean1=0", "mean1=0.1"), "bernoulli")
            .withPower(0.8, 0.975)
            .withAlternative(Alternative.GREATER, 0);
    PlanRow row =
        PlanTest.run(plan.withStopping(Stopping.evenly("obrien-fleming", 4).withFutility(0.1)))
            .rows()
            .get(0);
    OperatingCharacteristics ends = row.operatingCharacteristics().orElseThrow();

    assertThat(ends.stops().looks().stream().mapToDouble(Look::bound).toArray())
        .containsExactly(new double[] {4.3326, 2.9631, 2.3590, 2.0141}, within(1e-4));
    assertThat(
            ends.futility().stream()
                .limit(3)
                .mapToDouble(OperatingCharacteristics.Futility::bound)
                .toArray())
        .containsExactly(new double[] {-0.1299, 0.4797, 1.0566}, within(1e-4));
    assertThat(ends.futility().get(3).bound()).isNaN();
    assertSize("maximum", row.rounds(), 3537);
    assertSize("expected", ends.stops().expectedRounds(), 2627);
    assertSize("with no effect", row.expectedRoundsWithoutEffect(), 1713);
    assertThat(row.falsePositiveRate().value()).isCloseTo(0.0223, within(1e-4));
  }

  /** Its 229 units with no looks, and rpact's 236 with them. */
  @Test
  void looksCostASmallPlanUnits() {
    Plan plan =
        PlanTest.plan("binary:rate1=0.25,rate0=0.1", "bernoulli:p=0.6667")
            .withPower(0.8, 0.975)
            .withAlternative(Alternative.GREATER, 0);

    assertSize(
        "with looks",
        PlanTest.run(plan.withStopping(Stopping.evenly("obrien-fleming", 3)))
            .rows()
            .get(0)
            .rounds(),
        236);
  }

  @Test
  void aDelayEnrolsMoreAndReportsAreReadAtTheStop() {
    Study study =
        fresh("gaussian:mean1=0.35", "clip-sdt:delay=30", 100, 64)
            .withMeasures(MeasureFormula.of("clock", "report units = t"))
            .withStopping(Stopping.evenly("pocock", 4));
    OperatingCharacteristics ends = ends(study);
    double[] shares =
        ends.stops().looks().stream().mapToDouble(look -> look.stopShare().value()).toArray();

    assertThat(shares).doesNotContain(0);
    assertThat(ends.expectedEnrolled().value()).isEqualTo(100 - 45 * shares[0] - 20 * shares[1]);
    assertThat(ends.stoppedMeans()).containsEntry("units", ends.stops().expectedRounds());
  }

  @Test
  void aSideAloneIsTestedOnceAtTheEnd() {
    // The power of Student's test is within 0.1 points of this normal one's.
    OperatingCharacteristics ends =
        ends(fresh(NO_EFFECT, "bernoulli", 1600, 2048).withAlternative(Alternative.LESS, 0.1));

    assertAgrees("power", ends.lowerRate(), Normal.probabilityBelow(2 - Normal.quantile(0.95)));
    assertThat(ends.stops().expectedRounds().value()).isEqualTo(1600);
  }

  @Test
  void aFinalLookSpendsAllThatIsLeft() {
    Observations log =
        Observations.of(new boolean[] {true, false}, new double[] {130, 100})
            .withTrials(new long[] {500, 500});
    Stopping earlier = Stopping.at("obrien-fleming", 0.25);
    Analysis last = log.analyzeLook(0.95, 2000, earlier.ending().withFutility(0.5));
    BrownianGrid walk = new BrownianGrid(new double[] {0.25, 0.5});
    double spent = 2 * walk.chance(4.3326, Double.POSITIVE_INFINITY);
    walk.pass(-4.3326, 4.3326);

    assertThat(spent + 2 * walk.chance(last.bound(), Double.POSITIVE_INFINITY))
        .isCloseTo(0.05, within(1e-6));
    assertThat(last.verdict()).isEqualTo(Verdict.HIGHER);
    assertThat(last.futilityBound()).isNaN();
    assertThat(log.analyzeLook(0.95, 2000, earlier).verdict()).isEqualTo(Verdict.CONTINUE);
    assertThat(log.analyzeLook(0.95, 1000, Stopping.at("pocock")).effectInterval())
        .isEqualTo(log.analyze(0.95).effectInterval());
  }

  @ParameterizedTest
  @CsvSource({"0.5, false", "0.01, true"})
  void aLookWarnsWhereLaterUnitsAddMoreVariance(double lastProbability, boolean isWarned) {
    SplittableRandom random = new SplittableRandom(1);
    double[] p =
        IntStream.range(0, 40_000)
            .mapToDouble(row -> 0.5 * Math.pow(2 * lastProbability, row / 10_000 / 3.0))
            .toArray();
    boolean[] treated = new boolean[p.length];
    IntStream.range(0, p.length).forEach(row -> treated[row] = random.nextDouble() < p[row]);
    Observations log =
        Observations.of(treated, random.doubles(p.length).toArray()).withProbabilities(p);

    assertThat(log.analyzeLook(0.95, 40_000, Stopping.at("pocock", 0.25, 0.5, 0.75)).messages())
        .extracting(Message::code)
        .isEqualTo(isWarned ? List.of("inflated_type_one_error") : List.of());
  }

  @ParameterizedTest
  @ValueSource(strings = {"thompson", "mad"})
  void aBanditCanSeekTheLowerOutcomes(String design) {
    Function<String, Row> row =
        spec ->
            ENGINE
                .run(
                    Study.at(
                            200,
                            Population.generated(
                                spec.contains("lower")
                                    ? "constant:y1=1,y0=2"
                                    : "constant:y1=-1,y0=-2"),
                            Design.of(spec))
                        .withMeasures(MeasureFormula.of("allocation"))
                        .withReplications(16))
                .rows()
                .get(0);
    Reported share = row.apply(design + ":lower=1").reports().get(1);

    assertThat(share).isEqualTo(row.apply(design).reports().get(1));
    assertThat(share.mean().value()).isGreaterThan(0.7);
  }
}
