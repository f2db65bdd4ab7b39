package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.pipe;
import static org.clipogd.internal.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.clipogd.Estimate;
import org.clipogd.internal.output.Display;
import org.clipogd.testing.Checkout;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EstimatorCommandTest {
  private static final String SIX_BY_THREE =
      "--population gaussian --reps 32 --design bernoulli --design clip-ogd --design"
          + " clip-ogd-sc:batch=10,delay=20 --design clip-smt --design clip-sdt --design optrack"
          + " --estimator ht --estimator aipw:start=0.5 --estimator hajek";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"aipw:start=0.4", "hajek"})
  void traceIntoAnalyzeGivesThatReplicationsEstimate(String estimator) {
    String options = " --design clip-smt --rounds 700 --reps 1 --estimator " + estimator;
    JsonNode analysis =
        json(
            pipe(
                run("trace" + options).succeeded(),
                "analyze - --format json --estimator " + estimator));
    JsonNode row = json(run("simulate --format json" + options)).at("/results/0");
    assertThat(analysis.get("estimator").asText())
        .isEqualTo(row.get("estimator").asText())
        .isEqualTo(estimator);
    assertThat(analysis.get("estimate").asDouble())
        .isCloseTo(row.get("mean_estimate").asDouble(), within(1e-14));
    run("trace" + options + " --estimator ht").refused("trace takes one estimator");
  }

  @Test
  void theTableSaysWhenAFairCoinWithAipwWouldHalveTheVariance() {
    assertThat(run("simulate --reps 50 --data", Checkout.potentialOutcomes()).succeeded())
        .contains(
            "\nA fair coin with --estimator aipw would have a T x variance of about 0.094.\n");
    assertThat(run("simulate --reps 50 --rounds 2000 --population constant:y1=1,y0=-1").succeeded())
        .doesNotContain("fair coin");
    assertThat(run("simulate --reps 50 --population gaussian:mean1=101,mean0=100").succeeded())
        .contains("aipw:start=100");
    assertThat(run("simulate --reps 50 --estimator ht --estimator aipw").succeeded())
        .doesNotContain("fair coin");
  }

  @Test
  void tablesAndReportsTellEstimatorsApart() throws IOException {
    String scaled = run("scale --rounds 100,1e4 " + SIX_BY_THREE + " --out", folder).succeeded();
    for (String table : List.of(scaled, run("simulate --rounds 500 " + SIX_BY_THREE).succeeded())) {
      assertThat(table)
          .containsSubsequence(
              "Estimator ht.", "Estimator aipw:start=0.5.", "Estimator hajek.", "bias");
      assertThat(table.lines()).allMatch(line -> line.length() <= 100);
    }
    assertThat(folder.toFile().list())
        .contains("variance.svg", "regret-ht.svg", "regret-aipw.png", "coverage-robust-hajek.svg")
        .doesNotContain("regret-hajek.svg");
    JsonNode answer = json(Files.readString(folder.resolve("results.json")));
    assertThat(answer.get("fits").findValuesAsText("estimator"))
        .hasSize(18)
        .startsWith("ht")
        .endsWith("hajek");
    assertThat(json(pipe(answer.get("request").toString(), "serve")).get("results"))
        .isEqualTo(answer.get("results"));
    run("scale --rounds 100,1e4 " + SIX_BY_THREE.replace("0.5", "0.6") + " --out", folder)
        .refused("another request", "estimators");
  }

  @Test
  void theyAreListed() {
    assertThat(json(run("estimators --format json")).get("estimators").findValuesAsText("name"))
        .contains("ht", "aipw", "hajek");
  }

  @Test
  void coverageIsTheRobustIntervalsAndRedrawnUnitsHaveNoOther() {
    String line =
        "simulate --population gaussian:sd1=20,sd0=4 --estimator hajek --design bernoulli --rounds"
            + " 200 --reps 4000 --redraw";
    JsonNode row = json(run(line + " --format json")).at("/results/0");
    MonteCarlo.assertAgrees(
        "robust",
        new Estimate(
            row.get("robust_coverage").asDouble(), row.get("robust_coverage_se").asDouble()),
        0.95);
    assertThat(run(line).succeeded())
        .contains(
            " coverage\n", " " + Display.percent(row.get("robust_coverage").asDouble(), 1) + "\n")
        .doesNotContain(Display.percent(row.get("normal_coverage").asDouble(), 1));
    assertThat(run(line.replace(" --redraw", "")).succeeded()).contains(" coverage  normal\n");
  }
}
