package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.clipogd.testing.Checkout;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaperDataTest {
  private static final int REPLICATIONS = 20_000;
  private static final double PUBLISHED_REPLICATIONS = 50_000;

  @Test
  void exactQuantities() throws IOException {
    Row row = Examples.row(Examples.study(Examples.paper(), "clip-ogd").withReplications(1));
    assertThat(
            new double[] {
              row.ate(),
              row.s1(),
              row.s0(),
              row.correlation(),
              row.neymanProbability(),
              row.neymanNormalizedVariance(),
              row.bernoulliNormalizedVariance()
            })
        .containsExactly(
            new double[] {
              0.3043649966,
              0.5366271404,
              0.2598243977,
              0.9415285025,
              0.6737724955,
              0.5414100700,
              0.6180298284
            },
            within(1e-10));
    assertThat(row.suggestedStep()).isCloseTo(Math.sqrt(4 * 0.00770901 / 3.13775), within(1e-6));
    assertThat(row.predictedRegret() / Math.sqrt(17_334))
        .isCloseTo(3.13775 / 4 + 0.00770901, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          clip-ogd:step=0.25, 0.543172, 0.000002
          clip-ogd:step=0.5,  0.544752, 0.000004
          clip-ogd,           0.549649, 0.000003
          clip-ogd:step=2,    0.6773,   0.0003
          clip-ogd:step=4,    1.0738,   0.0002
          etc:smoothing=1,    0.59724,  0.00009
          etc,                0.5497,   0.0002
          clip-ogd-sc,        0.542617, 0.000003
          clip-smt,           0.541489, 0.000001
          clip-ogd:batch=20,  0.5731,   0.0001
          """)
  void referenceVariances(String design, double variance, double error) throws IOException {
    Row row = Examples.row(Examples.study(Examples.paper(), design).withReplications(REPLICATIONS));
    MonteCarlo.assertAgrees("reference", row.get(Measure.NORMALIZED_VARIANCE), variance, error);
    MonteCarlo.assertAgrees(
        "the paper's way", row.get(Measure.EMPIRICAL_NORMALIZED_VARIANCE), variance, error);
    MonteCarlo.assertAgrees("bias", row.get(Measure.BIAS), 0);
  }

  @ParameterizedTest
  @CsvSource({"bernoulli, 0.054107, 0.023713, 0.9521", "clip-ogd, 0.050732, 0.022234, 0.9522"})
  void publishedIntervals(String design, double chebyshev, double normal, double coverage)
      throws IOException {
    Row row = Examples.row(Examples.study(Examples.paper(), design));
    // The paper ran as many replications, so its error is ours; and it rounds to six decimals.
    double rounding = 1e-6 / Math.sqrt(12);
    Map.of(
            Measure.CHEBYSHEV_WIDTH,
            chebyshev,
            Measure.NORMAL_WIDTH,
            normal,
            Measure.NORMAL_COVERAGE,
            coverage)
        .forEach(
            (measure, published) ->
                MonteCarlo.assertAgrees(
                    measure.name(),
                    row.get(measure),
                    published,
                    Math.hypot(row.get(measure).standardError(), rounding)));
    double misses = 1 / PUBLISHED_REPLICATIONS;
    MonteCarlo.assertAgrees(
        "Chebyshev coverage",
        row.get(Measure.CHEBYSHEV_COVERAGE),
        design.equals("bernoulli") ? 1 : 1 - misses,
        misses);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 7, 17, 34})
  void publishedVariances(int line) throws IOException {
    Map<String, double[]> published =
        Checkout.columns(Files.readString(Checkout.data("published-variance.csv")));
    Map<String, String> designs =
        Map.of(
            "norm_ogd_var_0.25",
            "clip-ogd:step=0.25",
            "norm_ogd_var_0.5",
            "clip-ogd:step=0.5",
            "norm_ogd_var_1.0",
            "clip-ogd",
            "norm_ogd_var_2.0",
            "clip-ogd:step=2",
            "norm_ogd_var_4.0",
            "clip-ogd:step=4",
            "norm_etc_var",
            "etc:smoothing=1",
            "norm_dbcd_var",
            "dbcd");
    Population paper = Examples.paper();
    designs.forEach(
        (column, design) -> {
          Row row =
              Examples.row(
                  Examples.study(paper, design)
                      .withRounds((long) published.get("T_vals")[line])
                      .withReplications(REPLICATIONS));
          assertThat(row.bernoulliNormalizedVariance())
              .isCloseTo(published.get("norm_bern_var")[line], within(1e-12));
          assertThat(row.neymanNormalizedVariance())
              .isCloseTo(published.get("norm_ney_var")[line], within(1e-12));
          Estimate empirical = row.get(Measure.EMPIRICAL_NORMALIZED_VARIANCE);
          double theirError =
              empirical.standardError() * Math.sqrt(REPLICATIONS / PUBLISHED_REPLICATIONS);
          Estimate ours = design.equals("dbcd") ? empirical : row.get(Measure.NORMALIZED_VARIANCE);
          MonteCarlo.assertAgrees(design, ours, published.get(column)[line], theirError);
        });
  }

  @Test
  void dbcdBreaksPositivityAndIsBiased() throws IOException {
    Result result =
        Engine.create()
            .run(
                Examples.study(Examples.paper(), "dbcd")
                    .withRounds(3966)
                    .withReplications(REPLICATIONS));
    Row row = result.rows().get(0);
    assertThat(row.positivityViolations()).isEqualTo(REPLICATIONS);
    // The reference has three decimals.
    MonteCarlo.assertAgrees("bias", row.get(Measure.BIAS), 0.099, 0.001 / Math.sqrt(12));
    assertThat(row.get(Measure.NORMALIZED_VARIANCE).isMissing()).isTrue();
    assertThat(result.warnings())
        .anyMatch(warning -> warning.contains("reached 0 or 1 in 20,000 of 20,000"));
  }

  @ParameterizedTest
  @CsvSource({"500, 0.880, 0.946", "1985, 0.910, 0.951"})
  void robustIntervalCoversBeforeConvergence(long rounds, double normal, double robust)
      throws IOException {
    Row row =
        Examples.row(
            Examples.study(Examples.paper(), "clip-ogd")
                .withRounds(rounds)
                .withReplications(REPLICATIONS));
    // The references state no error, so they are given one like ours.
    Map.of(Measure.NORMAL_COVERAGE, normal, Measure.ROBUST_COVERAGE, robust)
        .forEach(
            (measure, reference) ->
                MonteCarlo.assertAgrees(
                    measure.name(), row.get(measure), reference, row.get(measure).standardError()));
  }
}
