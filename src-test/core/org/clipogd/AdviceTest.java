package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clipogd.internal.message.Numbers;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Warnings come where they help, and what they advise is good. */
class AdviceTest {
  private static final Pattern STEP = Pattern.compile("try step=(.+)\\.$");

  private static Result run(Population population, String design, long rounds, long replications) {
    return Engine.create()
        .run(Examples.study(population, design).withRounds(rounds).withReplications(replications));
  }

  @ParameterizedTest
  @CsvSource({"clip-ogd, 1", "clip-ogd-sc, 1", "clip-ogd, 1e-9"})
  void theAdvisedStepIsAsGoodAsAFairCoinAndIsNotWarnedOf(String design, double scale) {
    double[] y0 = new Random(1).doubles(400, 0, 2e4 * scale).toArray();
    Population sales = Population.of(Arrays.stream(y0).map(y -> y + 700 * scale).toArray(), y0);
    Result first = run(sales, design, 400, 500);
    assertThat(first.warnings().get(0))
        .contains("rescaled()", "A fair coin is as good here")
        .doesNotContain("normalized()");
    Matcher step = STEP.matcher(first.warnings().get(0));
    assertThat(step.find()).isTrue();
    if (design.equals("clip-ogd")) {
      assertThat(step.group(1)).isEqualTo(Numbers.rounded(first.rows().get(0).suggestedStep(), 3));
    }

    Result second = run(sales, design + ":step=" + step.group(1), 400, 500);
    Row row = second.rows().get(0);
    Estimate variance = row.get(Measure.NORMALIZED_VARIANCE);
    assertThat(second.warnings()).isEmpty();
    assertThat(variance.value())
        .isLessThan(
            row.bernoulliNormalizedVariance()
                + MonteCarlo.STANDARD_ERRORS * variance.standardError());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          binary:rate1=0.055,rate0=0.05 | clip-ogd  | ht    | 20000 | true
          binary:rate1=0.012,rate0=0.01 | clip-smt  | ht    | 5000  | true
          binary:rate1=0.012,rate0=0.01 | clip-sdt  | aipw  | 5000  | true
          binary:rate1=0.012,rate0=0.01 | optrack   | aipw  | 5000  | false
          gaussian                      | clip-ogd  | ht    | 20000 | false
          gaussian                      | optrack   | aipw  | 100   | false
          gaussian                      | optrack   | hajek | 100   | false
          """)
  void aDesignThatLosesToAFairCoinIsWarnedOf(
      String population, String design, String estimator, long rounds, boolean loses) {
    Study study =
        Examples.study(population, design)
            .withEstimators(Estimator.of(estimator))
            .withRounds(rounds)
            .withReplications(1000);
    assertThat(
            Engine.create().run(study).warnings().stream()
                .anyMatch(warning -> warning.contains("variance of a fair coin")))
        .isEqualTo(loses);
  }

  /**
   * At a rate of one in a thousand, 400 studies have more than three alarms once in 1,300 times.
   */
  @Test
  void normalEstimatesRaiseNoHeavyTailAlarm() throws IOException {
    Study study = Examples.study("gaussian", "bernoulli").withRounds(400).withReplications(100);
    assertThat(
            LongStream.range(0, 400)
                .filter(seed -> !Engine.create().run(study.withSeed(seed)).warnings().isEmpty())
                .count())
        .isLessThanOrEqualTo(3);
    assertThat(run(Examples.paper(), "exp3", 17_334, 2000).warnings())
        .anyMatch(warning -> warning.contains("heavy tails"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bernoulli", "neyman", "clip-ogd:step=1e-30"})
  void aVarianceThatRoundingHasEatenIsMissingAndNeverZero(String design) {
    double[] y1 = new Random(1).doubles(400).map(u -> 1e7 + u).toArray();
    double[] y0 = new Random(2).doubles(400).map(u -> -1e7 + u).toArray();
    Result result = run(Population.of(y1, y0), design, 400, 50);
    Row row = result.rows().get(0);
    double exact =
        IntStream.range(0, 400)
            .mapToDouble(i -> Math.pow(y1[i] + y0[i], 2))
            .average()
            .orElseThrow();
    assertThat(row.bernoulliNormalizedVariance()).isCloseTo(exact, within(1e-7));
    assertThat(row.neymanNormalizedVariance()).isStrictlyBetween(0.0, exact);
    assertThat(List.of(Measure.NORMALIZED_VARIANCE, Measure.NEYMAN_REGRET, Measure.ROBUST_WIDTH))
        .allMatch(measure -> row.get(measure).isMissing());
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("lost in rounding"));
  }

  @Test
  void aVarianceThatIsReallyZeroStaysSo() {
    Result result = run(Population.generated("constant:y1=0.7,y0=-0.3"), "neyman", 400, 50);
    assertThat(result.rows().get(0).get(Measure.NORMALIZED_VARIANCE).value()).isZero();
    assertThat(result.rows().get(0).get(Measure.ROBUST_WIDTH).value()).isZero();
    assertThat(result.warnings()).noneMatch(warning -> warning.contains("rounding"));
  }
}
