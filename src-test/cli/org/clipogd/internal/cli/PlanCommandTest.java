package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clipogd.internal.cli.Commands.TINY;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.keys;
import static org.clipogd.internal.cli.Commands.pipe;
import static org.clipogd.internal.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.clipogd.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanCommandTest {
  @TempDir Path folder;

  @Test
  void aFileIsResampledAndItsRequestRunsAgainInServe() throws IOException {
    Path data = Files.writeString(folder.resolve("tiny.csv"), TINY);
    JsonNode answer = json(run("plan --estimator ht --precision 0.05 --format json --data", data));
    assertThat(keys(answer.at("/results/0")))
        .containsExactly(
            "design",
            "estimator",
            "ate",
            "rounds",
            "rounds_se",
            "power",
            "power_se",
            "coverage",
            "coverage_se",
            "treated_share",
            "treated_share_se",
            "saving",
            "saving_se",
            "replications",
            "method",
            "treated_units",
            "treated_units_se",
            "control_units",
            "control_units_se",
            "false_positive_rate",
            "false_positive_rate_se");
    assertThat(answer.at("/results/1/rounds").isIntegralNumber()).isTrue();
    assertThat(answer.at("/results/1/ate").doubleValue()).isCloseTo(0.42, within(1e-12));
    JsonNode again = json(pipe(answer.get("request").toString(), "serve"));
    for (String part : List.of("results", "curves", "conclusion")) {
      assertThat(again.get(part)).isNotNull().isEqualTo(answer.get(part));
    }
  }

  @Test
  void theTableEndsWithTheProtocolAndTheReportDrawsThePower() {
    Path out = folder.resolve("out");
    String line = "plan --population binary --precision 0.05 --out";
    String table = run(line, out).succeeded();
    assertThat(table.replace('\n', ' ').strip())
        .contains("clip-sdt", "hajek", "Monte Carlo error.")
        .endsWith("by simulation.");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("Power against the number of units", "Monte Carlo error");
    assertThat(out.resolve("power.png")).isNotEmptyFile();
    assertThat(out.resolve("results.csv")).content().hasLineCount(3);
    assertThat(run(line, out).err()).contains("Resuming");
    run("plan --population binary --precision 0.05 --power 0.9 --out", out).refused("power");
  }

  @Test
  void theGoalTravelsInTheRequestAndTheTableSaysIt() {
    String line =
        "plan --population binary:rate1=0.6,rate0=0.6 --design bernoulli --alternative greater"
            + " --margin 0.05 --confidence 0.975";
    JsonNode answer = json(run(line + " --format json"));
    assertThat(answer.at("/results/0/method").asText()).isEqualTo("large-sample");
    assertThat(answer.at("/results/0/treated_units").isIntegralNumber()).isTrue();
    assertThat(answer.get("request").has("max_rounds")).isFalse();
    assertThat(json(pipe(answer.get("request").toString(), "serve")).get("results"))
        .isEqualTo(answer.get("results"));
    assertThat(run(line).succeeded().replace('\n', ' '))
        .contains("large-sample", "one-sided at 97.5%", "above -0.05");
    run("plan --margin 0.05").refused("--alternative greater");
    run("plan --alternative bigger").refused("two-sided, greater or less");
  }

  @Test
  void anEffectOfZeroLeavesRoundsEmpty() {
    Outcome outcome = run("plan --population binary:rate1=0.1 --format json --out", folder);
    assertThat(json(outcome).at("/results/0/rounds").isNull()).isTrue();
    assertThat(outcome.err()).contains("effect is 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--redraw", "--fresh"})
  void newUnitsNeedResampleAndTraceFollowsThem(String flag) throws IOException {
    pipe(TINY, "simulate --data - " + flag).refused("--resample");
    String options = " --population gaussian --design neyman --rounds 300 " + flag;
    Path samples = folder.resolve("samples.csv");
    run("simulate --reps 40" + options + " --samples", samples).succeeded();
    double traced =
        json(pipe(run("trace --replication 37" + options).succeeded(), "analyze - --format json"))
            .get("estimate")
            .doubleValue();
    assertThat(Double.parseDouble(Files.readAllLines(samples).get(38).split(",")[2]))
        .isCloseTo(traced, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulate", "scale", "trace", "plan"})
  void freshAndRedrawExcludeEachOther(String command) {
    run(command + " --fresh --redraw").refused("exclude each other");
  }

  @Test
  void aPlanOnFreshUnitsResamplesItsFileAndIsAnotherRequest() {
    String line = "plan --data - --design bernoulli --precision 0.2 --format json --out";

    JsonNode request = json(pipe(TINY, line, folder, "--fresh")).get("request");

    assertThat(request.get("fresh").asBoolean()).isTrue();
    assertThat(request.get("resample").asBoolean()).isTrue();
    assertThat(request.has("redraw")).isFalse();
    pipe(TINY, line, folder).refused("another request");
  }
}
