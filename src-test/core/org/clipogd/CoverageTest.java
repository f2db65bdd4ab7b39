package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.clipogd.testing.MonteCarlo.assertAgrees;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.internal.math.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The intervals of logs that are no plain two-arm trial, over many seeded experiments. */
class CoverageTest {
  private static final int EXPERIMENTS = 800;

  private final SplittableRandom random = new SplittableRandom(1);

  private double[] column(int rows, IntToDoubleFunction value) {
    return IntStream.range(0, rows).mapToDouble(value).toArray();
  }

  private boolean[] flips(double[] p) {
    boolean[] treated = new boolean[p.length];
    IntStream.range(0, p.length).forEach(row -> treated[row] = random.nextDouble() < p[row]);
    return treated;
  }

  private static void assertCovers(double truth, Supplier<Interval> experiment) {
    double share =
        Stream.generate(experiment)
                .limit(EXPERIMENTS)
                .filter(interval -> interval.lower() <= truth && truth <= interval.upper())
                .count()
            / (double) EXPERIMENTS;
    assertAgrees("coverage", new Estimate(share, Math.sqrt(0.95 * 0.05 / EXPERIMENTS)), 0.95);
  }

  /**
   * Users with more views click more, so the ratio of sums is E[n²]/E[n]/20 = 19/60, and not the
   * mean ratio.
   */
  @Test
  void aRatioOfSums() {
    assertCovers(
        0.1,
        () -> {
          double[] p = column(300, row -> row < 150 ? 0.3 : 0.6);
          boolean[] treated = flips(p);
          double[] views = column(300, row -> random.nextInt(10));
          double[] clicks =
              column(
                  300,
                  row ->
                      views[row]
                          * (views[row] / 20
                              + (treated[row] ? 0.1 : 0)
                              + 0.1 * random.nextGaussian()));
          return Observations.of(treated, clicks)
              .withProbabilities(p)
              .withDenominators(views)
              .analyze(0.95)
              .effectInterval();
        });
  }

  @Test
  void aSplitThatIsRampedUpAsTheOutcomesDrift() {
    int[] waves = IntStream.range(0, 450).map(row -> row / 150).toArray();
    assertCovers(
        0,
        () ->
            Observations.of(
                    flips(column(450, row -> 0.2 + 0.3 * waves[row])),
                    column(450, row -> random.nextGaussian() - 0.3 * waves[row]))
                .withProbabilitiesBy(waves)
                .analyze(0.95)
                .effectInterval());
  }

  @Test
  void aLiftWithACovariateThatScalesTheOutcome() {
    assertCovers(
        0.3,
        () -> {
          boolean[] treated = flips(column(200, row -> 0.5));
          double[] before = column(200, row -> 10 + 3 * random.nextGaussian());
          return Observations.of(
                  treated,
                  column(
                      200,
                      row -> before[row] * (treated[row] ? 1.3 : 1) + 0.3 * random.nextGaussian()))
              .withCovariate("before", before)
              .analyze(0.95)
              .liftInterval();
        });
  }

  /**
   * New users have no past, and other outcomes. A file's blanks become this constant and this
   * indicator.
   */
  @Test
  void aCovariateThatIsMissingWhereOutcomesDiffer() {
    assertCovers(
        1.3,
        () -> {
          boolean[] treated = flips(column(200, row -> 0.5));
          double[] isNew = column(200, row -> random.nextDouble() < 0.3 ? 1 : 0);
          double[] before = column(200, row -> isNew[row] == 1 ? 0 : random.nextGaussian());
          return Observations.of(
                  treated,
                  column(
                      200,
                      row ->
                          before[row]
                              - 2 * isNew[row]
                              + (treated[row] ? 1 + isNew[row] : 0)
                              + random.nextGaussian()))
              .withCovariate("before", before)
              .withCovariate("new", isNew)
              .analyze(0.95)
              .effectInterval();
        });
  }

  @Test
  void aLiftOfRates() {
    assertCovers(
        0.5,
        () -> {
          boolean[] treated = flips(column(600, row -> 0.5));
          return Observations.of(
                  treated,
                  column(600, row -> random.nextDouble() < (treated[row] ? 0.3 : 0.2) ? 1 : 0))
              .analyze(0.95)
              .liftInterval();
        });
  }

  @Test
  void aSmallArmWithManyCovariates() {
    Study study =
        Study.at(
                500,
                Population.generated("linear:covariates=8,mean1=0.3,mean0=0.3").fresh(),
                Design.of("bernoulli:p=0.1"))
            .withEstimators(Estimator.of("ols"))
            .withReplications(4096)
            .withAlternative(Alternative.TWO_SIDED, 0);

    assertAgrees(
        "type I error",
        Engine.create()
            .withKernel(Kernel.SCALAR)
            .run(study)
            .rows()
            .get(0)
            .stops()
            .orElseThrow()
            .rejectionRate(),
        0.05);
  }

  /**
   * The third arm is likelier where the covariate is high, so the two arms' own units are not like
   * everyone.
   */
  @ParameterizedTest
  @ValueSource(strings = {"ht", "aipw", "ridge", "hajek", "ols"})
  void twoArmsOfThree(String estimator) {
    AtomicInteger mismatches = new AtomicInteger();
    assertCovers(
        1,
        () -> {
          double[] x = column(200, row -> random.nextDouble());
          double[] chances = column(200, row -> 0.45 - 0.25 * x[row]);
          double[] draws = column(200, row -> random.nextDouble() / chances[row]);
          boolean[] treated = flips(column(200, row -> draws[row] < 1 ? 1 : 0));
          Analysis analysis =
              Observations.of(
                      treated,
                      column(200, row -> (treated[row] ? 2 * x[row] : 0) + random.nextGaussian()))
                  .withProbabilities(
                      column(200, row -> treated[row] ? chances[row] : 1 - chances[row]))
                  .withCovariate("x", x)
                  .withOtherArms(Rows.where(200, row -> draws[row] >= 2))
                  .analyze(0.95, Estimator.of(estimator));
          mismatches.addAndGet(
              analysis.messages().stream()
                      .anyMatch(warning -> warning.code().equals("assignment_mismatch"))
                  ? 1
                  : 0);
          return analysis.effectInterval();
        });
    assertThat(mismatches.get()).isLessThan(EXPERIMENTS / 100);
  }

  /**
   * One covariate, with the controls at 0 to 4 and the treated at 10 to 14. So d = 5 and S = 2 in
   * each arm.
   */
  @Test
  void anArmsVarianceGrowsWithItsDistanceFromEveryone() {
    double[] x = column(40, row -> row % 5 + (row < 20 ? 10 : 0));
    Analysis analysis =
        Observations.of(
                flips(column(40, row -> row < 20 ? 1 : 0)),
                column(40, row -> x[row] + (row / 5 % 2 == 0 ? 1 : -1)))
            .withCovariate("x", x)
            .analyze(0.95);

    assertThat(analysis.effectStandardError())
        .isCloseTo(Math.sqrt(2 * (1 + 25 / 2.0) / 18), within(1e-12));
    assertThat(analysis.messages()).extracting(Message::code).containsExactly("distant_covariates");
  }

  @Test
  void whatNoExperimentCouldHaveIsRefused() {
    Observations rows =
        Observations.of(new boolean[] {true, false, true, false}, new double[] {1, 2, 3, 4});

    assertThatIllegalArgumentException()
        .isThrownBy(() -> rows.withDenominators(new double[] {1, -1, 1, 1}))
        .withMessageContaining("denominators[1]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rows.withDenominators(new double[] {0, 1, 0, 1}).analyze(0.95))
        .withMessageContaining("2 treated units sum to 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rows.withProbabilitiesBy(new int[] {0, 0, 1, 0}).analyze(0.95))
        .withMessageContaining("position 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rows.withOtherArms(Rows.where(4, row -> row == 3)).analyze(0.95))
        .withMessageContaining("other arms");
  }
}
