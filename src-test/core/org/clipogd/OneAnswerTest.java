package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.clipogd.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One request has one answer, to the last bit. */
class OneAnswerTest {
  /**
   * C2 needs most of a second for a kernel. The bits of every other pair are held by the tiles'
   * tests.
   */
  private static List<String> designs(String estimator) {
    return estimator.equals("ht")
        ? Examples.DESIGNS
        : List.of("bernoulli:p=0.3", "clip-ogd", "clip-sdt:batch=4,delay=3", "optrack", "etc");
  }

  @ParameterizedTest
  @CsvSource({"ht, 1", "ht, 7", "ht, 1001", "aipw, 470", "hajek, 470"})
  void kernelsAndThreadsAgree(String estimator, int replications) {
    Study study =
        Examples.study("gaussian", designs(estimator).toArray(String[]::new))
            .withEstimators(Estimator.of(estimator))
            .withRounds(4500)
            .withReplications(replications);
    Result scalar = Engine.create().withThreads(1).withKernel(Kernel.SCALAR).run(study);
    assertThat(scalar.kernel()).isEqualTo(Kernel.SCALAR);
    for (int threads : new int[] {1, 2, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      Result vector = Engine.create(pool).withKernel(Kernel.VECTOR).run(study);
      pool.shutdown();
      assertThat(vector.kernel()).isEqualTo(Kernel.VECTOR);
      assertThat(vector.threads()).isEqualTo(threads);
      assertThat(vector.rows()).isEqualTo(scalar.rows());
    }
  }

  /**
   * "auto" takes a vector kernel only once it has seen it run with no allocation. Here, so that C2
   * compiles each once.
   */
  @ParameterizedTest
  @ValueSource(strings = {"ht", "aipw", "hajek"})
  void everyBuiltInKernelLosesItsBoxes(String estimator) {
    assumeTrue(Checkout.vectorsPay(), "Vectors do not pay here");
    for (String design : designs(estimator)) {
      Study study =
          Examples.study("constant", design)
              .withEstimators(Estimator.of(estimator))
              .withRounds(4500)
              .withReplications(470);
      assertThat(Engine.create().run(study).kernel()).as(design).isEqualTo(Kernel.VECTOR);
    }
  }

  @Test
  void aRowDoesNotDependOnTheOthers() {
    long[] horizons = {4097, 5, 2048, 40_000, 2047, 4096};
    List<Row> together =
        Examples.rows(Examples.everyDesign("lognormal").withRounds(horizons).withReplications(37));
    List<Row> apart = new ArrayList<>();
    for (String design : Examples.DESIGNS) {
      for (long rounds : horizons) {
        apart.add(
            Examples.row(
                Examples.study("lognormal", design).withRounds(rounds).withReplications(37)));
      }
    }
    assertThat(together).isEqualTo(apart);
  }

  @ParameterizedTest
  @CsvSource({
    "bernoulli, 300",
    "dbcd, 300",
    "clip-ogd-sc, 300",
    "clip-smt, 300",
    "clip-ogd, 600",
    "neyman, 600"
  })
  void aDesignThatNeedsNoHorizonIsPlayedOnce(String design, double rounds) {
    List<Progress> seen = new ArrayList<>();
    Result result =
        Engine.create()
            .run(
                Examples.study("gaussian", design).withRounds(100, 200, 300).withReplications(10),
                seen::add,
                () -> false);
    assertThat(seen.get(seen.size() - 1).roundsPlanned()).isEqualTo(10 * rounds);
    assertThat(result.roundsPerSecond() * result.seconds()).isCloseTo(10 * rounds, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"clip-ogd", "clip-ogd-sc"})
  void defaultBatchAndDelayGiveThePlainBits(String design) {
    List<Row> rows =
        Examples.rows(
            Examples.study("gaussian", design, design + ":batch=1,delay=0").withReplications(50));
    for (Measure measure : Measure.values()) {
      assertThat(rows.get(1).get(measure)).isEqualTo(rows.get(0).get(measure));
    }
  }

  @Test
  void precisionStopsAtAFixedStageWithThatCountsBits() {
    Study study =
        Examples.study("gaussian", "clip-ogd-sc", "etc", "bernoulli", "dbcd")
            .withRounds(1000, 10_000);
    Result result = Engine.create().run(study.withReplications(3000).withPrecision(0.01));
    assertThat(result.rows())
        .isEqualTo(
            Engine.create()
                .withThreads(1)
                .run(study.withReplications(3000).withPrecision(0.01))
                .rows());
    for (Row row : result.rows()) {
      Study alone = Examples.study("gaussian", row.design()).withRounds(row.rounds());
      Estimate regret = row.get(Measure.NEYMAN_REGRET);
      assertThat(regret)
          .isEqualTo(
              Examples.row(alone.withReplications(row.replications())).get(Measure.NEYMAN_REGRET));
      assertThat(row.missedPrecision())
          .isEqualTo(regret.standardError() > 0.01 * regret.value())
          .isEqualTo(row.design().equals("etc"));
      assertThat(row.replications()).isIn(1024L, 2048L, 3000L);
      if (row.replications() == 2048) {
        Estimate earlier =
            Examples.row(alone.withReplications(row.replications() / 2)).get(Measure.NEYMAN_REGRET);
        assertThat(earlier.standardError()).isGreaterThan(0.01 * earlier.value());
      }
    }
    assertThat(result.rows().subList(4, 8)).allMatch(row -> row.replications() == 1024);
    assertThat(result.warnings())
        .anyMatch(warning -> warning.startsWith("etc") && warning.contains("cap of 3,000"));
  }

  @Test
  void seedsMatterEachInItsOwnPlace() {
    Study study = Examples.study("gaussian", "clip-ogd").withRounds(100).withReplications(10);
    Row row = Examples.row(study);
    Row otherFlips = Examples.row(study.withSeed(2));
    assertThat(otherFlips.ate()).isEqualTo(row.ate());
    assertThat(otherFlips).isNotEqualTo(row);
    assertThat(
            Examples.row(
                    Examples.study(Population.generated("gaussian").withSeed(1), "clip-ogd")
                        .withRounds(100)
                        .withReplications(1))
                .ate())
        .isNotEqualTo(row.ate());
  }
}
