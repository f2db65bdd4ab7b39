package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeCaseTest {
  private static Result run(double[] y1, double[] y0, String... designs) {
    return Engine.create()
        .run(Examples.study(Population.of(y1, y0), designs).withReplications(4000));
  }

  private static double[] times(double factor, double[] outcomes) {
    return Arrays.stream(outcomes).map(y -> y * factor).toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theFirstRoundsOfClipOgd(int rounds) {
    Row row =
        run(Arrays.copyOf(Examples.Y1, rounds), Arrays.copyOf(Examples.Y0, rounds), "clip-ogd")
            .rows()
            .get(0);
    MonteCarlo.assertAgrees("bias", row.get(Measure.BIAS), 0);
    assertThat(row.get(Measure.ROBUST_COVERAGE).isMissing()).isEqualTo(rounds == 1);
    // Round 1 is a fair flip. Its step then overshoots the clip if treated, and is η·y0²/½³ if not.
    double first = 2 * 0.81 + 2 * 0.01 - 0.64;
    DoubleUnaryOperator second = p -> 0.49 / p + 0.09 / (1 - p) - 0.16;
    double upper = 1 - 0.5 * Math.pow(2, -1 / Math.sqrt(5 * Math.log(2)));
    double both =
        (first
                + (second.applyAsDouble(upper) + second.applyAsDouble(0.5 - 0.08 / Math.sqrt(2)))
                    / 2)
            / 2;
    MonteCarlo.assertAgrees(
        "variance", row.get(Measure.NORMALIZED_VARIANCE), rounds == 1 ? first : both);
  }

  @Test
  void oneReplicationHasValuesButNoErrors() {
    Row row =
        Examples.row(Examples.study("gaussian", "clip-ogd").withRounds(50).withReplications(1));
    for (Measure measure : Measure.values()) {
      assertThat(row.get(measure).standardError()).as(measure.name()).isNaN();
      assertThat(row.get(measure).isMissing())
          .isEqualTo(measure == Measure.EMPIRICAL_NORMALIZED_VARIANCE);
    }
  }

  @Test
  void anArmThatIsAllZero() {
    Result result = run(Examples.Y1, new double[10], "clip-ogd", "neyman");
    Row adaptive = result.rows().get(0);
    assertThat(adaptive.correlation()).isNaN();
    assertThat(adaptive.neymanProbability()).isEqualTo(1);
    assertThat(adaptive.get(Measure.NEYMAN_RATIO).isMissing()).isTrue();
    assertThat(adaptive.get(Measure.NORMALIZED_VARIANCE_BOUND).value()).isZero();
    Estimate variance = adaptive.get(Measure.NORMALIZED_VARIANCE);
    MonteCarlo.assertAgrees(
        "two ways",
        adaptive.get(Measure.EMPIRICAL_NORMALIZED_VARIANCE),
        variance.value(),
        variance.standardError());
    Row neyman = result.rows().get(1);
    assertThat(neyman.positivityViolations()).isEqualTo(4000);
    assertThat(neyman.get(Measure.NEYMAN_REGRET).isMissing()).isTrue();
    assertThat(neyman.get(Measure.EMPIRICAL_NORMALIZED_VARIANCE)).isEqualTo(new Estimate(0, 0));
    assertThat(neyman.get(Measure.BIAS).value()).isCloseTo(0, within(1e-15));
    assertThat(result.warnings())
        .hasSize(2)
        .anyMatch(w -> w.contains("all zero"))
        .anyMatch(w -> w.startsWith("neyman"));
  }

  @Test
  void bothArmsZero() {
    for (Row row :
        run(new double[5], new double[5], "clip-ogd", "neyman", "clip-smt", "etc").rows()) {
      assertThat(row.neymanProbability()).isEqualTo(0.5);
      assertThat(row.get(Measure.NORMALIZED_VARIANCE)).isEqualTo(new Estimate(0, 0));
    }
  }

  @Test
  void oppositeOutcomesHaveNoNeymanVariance() {
    Row row = run(Examples.Y1, times(-0.3, Examples.Y1), "bernoulli").rows().get(0);
    assertThat(row.neymanNormalizedVariance()).isZero();
    assertThat(row.get(Measure.NEYMAN_RATIO).isMissing()).isTrue();
  }

  @Test
  void negatingOutcomesNegatesOnlyTheEstimate() {
    Row plain = run(Examples.Y1, Examples.Y0, "clip-ogd").rows().get(0);
    Row negated = run(times(-1, Examples.Y1), times(-1, Examples.Y0), "clip-ogd").rows().get(0);
    assertThat(negated.get(Measure.MEAN_ESTIMATE).value())
        .isEqualTo(-plain.get(Measure.MEAN_ESTIMATE).value());
    assertThat(negated.get(Measure.NEYMAN_REGRET)).isEqualTo(plain.get(Measure.NEYMAN_REGRET));
  }

  @ParameterizedTest
  @CsvSource({"5000, bounces", "0.001, stays near", "1e49, bounces"})
  void outcomesOffScaleGetAWarningWhoseAdviceWorks(double factor, String symptom) {
    double[] y1 = times(factor, Examples.Y1);
    double[] y0 = times(factor, Examples.Y0);
    Result result = run(y1, y0, "clip-ogd");
    assertThat(result.warnings().get(0)).contains(symptom, "rescaled()");
    assertThat(result.messages().stream().skip(1).map(Message::code))
        .isEqualTo(factor > 1 ? List.of("clip_trap") : List.of());
    MonteCarlo.assertAgrees("bias", result.rows().get(0).get(Measure.BIAS), 0);
    String advised = result.warnings().get(0).replaceAll(".*try (step=.*)\\.$", "clip-ogd:$1");
    assertThat(run(y1, y0, advised).warnings()).isEmpty();
    assertThat(
            Engine.create()
                .run(Examples.study(Population.of(y1, y0).rescaled(), "clip-ogd"))
                .warnings())
        .noneMatch(warning -> warning.contains("step"));
  }

  @Test
  void exp3IsWarnedOfRangeAndHeavyTails() {
    assertThat(run(times(2, Examples.Y1), Examples.Y0, "exp3:mix=1").warnings())
        .anyMatch(w -> w.contains("outcomes in [0, 1]"));
    Result result =
        Engine.create()
            .run(
                Examples.study("microfinance-like", "exp3")
                    .withRounds(3000)
                    .withReplications(2000));
    assertThat(result.warnings()).anyMatch(w -> w.contains("one replication carries"));
    assertThat(result.rows().get(0).get(Measure.MEAN_SQUARED_ERROR).isMissing()).isFalse();
  }

  @Test
  void aRegretOfZeroHasNoSlope() {
    Result result =
        Engine.create()
            .run(
                Examples.study("gaussian", "neyman")
                    .withRounds(1000, 100_000)
                    .withReplications(16));
    assertThat(result.rows())
        .allMatch(row -> row.get(Measure.NEYMAN_REGRET).equals(new Estimate(0, 0)));
    assertThat(result.fits().get(0).slope().isMissing()).isTrue();
    assertThat(result.warnings()).singleElement().asString().contains("not positive");
  }
}
