package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.pipe;
import static org.clipogd.internal.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.clipogd.Assignment;
import org.clipogd.Design;
import org.clipogd.Experiment;
import org.clipogd.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceAndAnalyzeTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clip-ogd",
        "clip-ogd:batch=20",
        "clip-ogd-sc:delay=7",
        "clip-smt",
        "etc",
        "exp3:mix=1",
        "bernoulli:p=0.3"
      })
  void traceAnalyzeSamplesAndALiveExperimentTellOneStory(String design) throws IOException {
    String options = " --population lognormal --rounds 5000 --seed 11 --design " + design;
    Path samples = folder.resolve("samples.csv");
    run("simulate --reps 80 --samples " + samples + options).succeeded();
    List<String> lines = Files.readAllLines(samples);
    assertThat(lines)
        .hasSize(81)
        .startsWith("design,replication,estimate,variance_bound,robust_variance,neyman_regret");
    String[] sample = lines.get(1 + 77).split(",");
    assertThat(sample[1]).isEqualTo("77");

    String trace = run("trace --replication 77" + options).succeeded();
    JsonNode analysis = json(pipe(trace, "analyze - --format json"));
    double estimate = analysis.get("estimate").doubleValue();
    assertThat(estimate).isCloseTo(Double.parseDouble(sample[2]), within(1e-12));
    assertThat(analysis.get("variance_bound").doubleValue())
        .isCloseTo(Double.parseDouble(sample[3]), withinPercentage(1e-10));
    assertThat(analysis.get("robust_upper").doubleValue())
        .isCloseTo(
            estimate + 1.959963984540054 * Math.sqrt(Double.parseDouble(sample[4])), within(1e-12));
    assertThat(analysis.get("variance_bound_formula").asText())
        .isEqualTo(design.startsWith("bernoulli") ? "fixed" : "adaptive");

    Map<String, double[]> history = Checkout.columns(trace);
    Experiment live = Experiment.start(Design.of(design), 5000, 11, 77);
    for (int t = 0; t < 5000; t++) {
      assertThat(live.assign())
          .isEqualTo(
              new Assignment(
                  (long) history.get("round")[t], history.get("p")[t], history.get("z")[t] == 1));
      live.observe(history.get("y")[t]);
    }
    assertThat(live.analyze(0.95).estimate()).isEqualTo(estimate);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,1,2       | strictly between 0 and 1
          0,0,2       | strictly between 0 and 1
          0.5,2,2     | is not an arm
          0.5,maybe,2 | is not an arm
          """)
  void anImpossibleRoundIsRefusedByItsLineEvenWhenDropping(String row, String message) {
    pipe("p,z,y\n0.5,1,1\n" + row + "\n", "analyze - --drop-missing").refused("line 3", message);
  }

  @Test
  void neymanIsTracedAtTheBestProbability() {
    assertThat(pipe("y1,y0\n3,1\n3,1", "trace --data - --design neyman").succeeded())
        .contains("\n1,0.75,", "\n2,0.75,");
  }

  @Test
  void theTableSaysWhichIntervalIsValidWhen() {
    assertThat(
            pipe(
                    "P,Arm,Outcome\n.5,yes,1\n.6,no,2\n.5,yes,3\n.6,no,4\n",
                    "analyze - --estimator ht")
                .succeeded())
        .contains("Estimate -1.75", "if the design has converged", "under any design");
    assertThat(pipe("p,z,y\n.5,1,1\n.6,1,2\n.4,0,0\n.5,0,0\n", "analyze -").err())
        .contains("no width");
  }
}
