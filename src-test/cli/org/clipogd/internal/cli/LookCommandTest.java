package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.keys;
import static org.clipogd.internal.cli.Commands.pipe;
import static org.clipogd.internal.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clipogd.testing.Checkout;
import org.clipogd.testing.Child;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Looks in a study, a look at a log, and the next probability. */
class LookCommandTest {
  @TempDir Path folder;

  private static String prefix(String trace, long rows) {
    return trace.lines().limit(rows + 1).collect(Collectors.joining("\n", "", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          binary:rate1=0.4,rate0=0.1 | bernoulli:p=0.2 | hajek | pocock
          gaussian:mean1=0.35        | clip-smt        | aipw  | obrien-fleming
          linear:covariates=1,mean1=0.34 | sigmoid-ftrl | ridge | anytime
          """)
  void aReplicationStopsWhereItsTraceSaysTo(
      String population, String design, String estimator, String rule) throws IOException {
    int planned = rule.equals("anytime") ? 333 : 83;
    List<String> shares = List.of("0.1", "0.45", "0.7", "1");
    String options =
        " --redraw --population "
            + population
            + " --design "
            + design
            + " --estimator "
            + estimator
            + " --rounds "
            + planned;
    Path samples = folder.resolve("samples.csv");
    JsonNode looks =
        json(run(
                "simulate --reps 12 --format json --stop "
                    + rule
                    + " --looks "
                    + String.join(",", shares)
                    + options
                    + " --samples",
                samples))
            .get("looks");
    List<String> stops =
        Files.readAllLines(samples).stream()
            .skip(1)
            .map(line -> line.substring(line.lastIndexOf(',') + 1))
            .toList();
    assertThat(Set.copyOf(stops)).hasSizeGreaterThan(2);
    for (int replication = 0; replication < stops.size(); replication++) {
      String trace = run("trace --replication " + replication + options).succeeded();
      String found = "";
      for (int look = 0; look < shares.size() && found.isEmpty(); look++) {
        long round = looks.get(look).get("round").asLong();
        JsonNode result =
            json(
                pipe(
                    prefix(trace, round),
                    "analyze - --format json --planned "
                        + planned
                        + " --stop "
                        + rule
                        + " --estimator "
                        + estimator
                        + (estimator.equals("ridge") ? " --covariate x1" : ""),
                    "--looks=" + String.join(",", shares.subList(0, look))));
        assertThat(result.get("bound").asDouble())
            .isCloseTo(looks.get(look).get("bound").asDouble(), within(1e-6));
        assertThat(result.get("p_value").isNull()).isTrue();
        found = result.get("stop").asBoolean() ? Long.toString(round) : "";
      }
      assertThat(found).as("replication %d", replication).isEqualTo(stops.get(replication));
    }
  }

  @Test
  void theFieldsTheReportAndTheRequest() throws IOException {
    JsonNode answer =
        json(
            run(
                "scale --population gaussian --design bernoulli --rounds 10,20 --reps 20 --looks 2"
                    + " --format json --out",
                folder));
    assertThat(keys(answer.at("/results/0")))
        .endsWith(
            "rejection_rate",
            "rejection_rate_se",
            "expected_rounds",
            "expected_rounds_se",
            "stopped_bias",
            "stopped_bias_se",
            "stopped_coverage",
            "stopped_coverage_se",
            "futility_rate",
            "futility_rate_se",
            "expected_enrolled",
            "expected_enrolled_se",
            "higher_rate",
            "higher_rate_se",
            "lower_rate",
            "lower_rate_se");
    assertThat(keys(answer.at("/looks/3")))
        .containsExactly(
            "design",
            "estimator",
            "rounds",
            "round",
            "bound",
            "stop_share",
            "stop_share_se",
            "futility_bound",
            "futility_share",
            "futility_share_se");
    assertThat(json(pipe(answer.get("request").toString(), "serve")).get("looks"))
        .isEqualTo(answer.get("looks"));
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("The bound at each look", "Where the runs stop");
    assertThat(folder.resolve("stops.svg")).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          simulate --looks 0.5,0.4,1           | must rise
          simulate --looks 0.5,1.2             | at most 1
          simulate --looks 0.5,0.500001        | all but one
          simulate --looks 0                   | at least 1
          simulate --looks 101                 | limit of 100
          simulate --looks five                | must be a number
          scale --looks 5 --rounds 4,100       | 5 looks do not fit in 4 units
          plan --looks 5 --max-rounds 4        | 5 looks do not fit in 4 units
          plan --stop pocock                   | Add --looks
          plan --looks 3 --stop pocok          | pocock
          analyze - --looks 0.5                | Add --planned
          analyze - --planned 8 --looks 0.5    | is not earlier
          next -                               | Name it with --design
          next - --design clip-ogd             | --rounds T
          next - --design etc --rounds 4       | none is left
          next - --design mgate --group g      | --for 'g=VALUE'
          next - --design clip-sdt --for h=1   | none of the log's
          next - --design clip-sdt --count g   | counts have none
          """)
  void mistakesAreRefused(String line, String message) {
    pipe("p,z,y,g\n.5,1,2,1\n.5,0,3,0\n.5,1,4,1\n.5,0,1,1\n", line).refused(message);
  }

  @Test
  void nextFollowsATraceFromItsHeaderOn() {
    String design = " --design mgate --estimator aipw";
    String trace = run("trace --population grouped --rounds 12" + design).succeeded();
    List<String> lines = trace.lines().toList();
    for (int rows = 0; rows < 12; rows++) {
      String[] cells = lines.get(rows + 1).split(",");
      JsonNode next =
          json(
              pipe(
                  prefix(trace, rows),
                  "next - --format json --group g1 --group g2 --for g1="
                      + cells[4]
                      + " --for g2="
                      + cells[5]
                      + design));
      assertThat(next.get("round").asInt()).isEqualTo(rows + 1);
      assertThat(next.get("probability").doubleValue()).isEqualTo(Double.parseDouble(cells[1]));
    }
  }

  @Test
  void aRunningLogMayLackOutcomesAnArmAndEvents() {
    String line =
        "next - --design clip-sdt --p 0.5 --format csv --z variant --treated new --control old --y"
            + " status --event bought";
    String log = "user,variant,status\na,new,left\nb,new,\nb,new,left\nc,new,NA\n";
    assertThat(pipe(log, line).succeeded().lines())
        .containsExactly("round,probability,pending", "5,0.5,2");
    assertThat(pipe(log, line + " --unit user --per-unit max").succeeded()).contains("4,0.5,2");
    assertThat(pipe(log, line + " --missing-as 0").succeeded()).contains("5,0.5,0");
    pipe(log, line.replace("new", "nwe")).refused("no row has the arm");
  }

  @Test
  void serveTakesNullForAPendingOutcomeOnlyOfARunningTest() {
    String request = "{\"z\":[1,0,1],\"y\":[2,1,null],\"p\":0.5,\"command\":%s}";
    assertThat(
            json(pipe(request.formatted("\"next\",\"design\":\"clip-sdt\""), "serve"))
                .get("pending")
                .asInt())
        .isEqualTo(1);
    assertThat(
            json(pipe(request.formatted("\"analyze\",\"planned\":10"), "serve"))
                .get("pending")
                .asInt())
        .isEqualTo(1);
    assertThat(pipe(request.formatted("\"analyze\""), "serve").out())
        .contains("y[2] must be a number");
  }

  @Test
  void nextSaysWhatWouldMisleadIt() {
    String sorted = "z,y\n" + "1,1\n".repeat(30) + "0,2\n".repeat(30);
    assertThat(pipe(sorted, "next - --design clip-sdt --p 0.5").err())
        .contains("order of assignment")
        .doesNotContain("--estimator");
    assertThat(pipe(sorted, "next - --design clip-smt --p 0.1").err())
        .contains("do not match the arms", "takes ht unless told");
  }

  /** Each line of a block of output must be among those that the commands before it gave. */
  @Test
  void theManualsWalkThroughRuns() throws IOException {
    Matcher block =
        Pattern.compile("```(sh|text)\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Checkout.ROOT.resolve("docs/running-a-test.md")));
    Map<String, String> files = new HashMap<>();
    String output = "";
    int checked = 0;
    while (block.find()) {
      if (block.group(1).equals("sh")) {
        output =
            block
                .group(2)
                .replace("\\\n", " ")
                .lines()
                .filter(line -> !line.startsWith("mkdir "))
                .map(line -> shell(line, files))
                .collect(Collectors.joining());
      } else {
        assertThat(output.lines()).containsAll(block.group(2).lines().toList());
        checked++;
      }
    }
    assertThat(checked).isEqualTo(4);
  }

  /** Runs {@code [head -n N FILE |] ./clipogd WORDS [> FILE]}. */
  private static String shell(String line, Map<String, String> files) {
    Matcher parts =
        Pattern.compile("(?:head -n (\\d+) (\\S+) \\| )?\\./clipogd (.*?)(?: > (\\S+))?")
            .matcher(line);
    assertThat(parts.matches()).as(line).isTrue();
    String input =
        parts.group(1) == null
            ? ""
            : prefix(files.get(parts.group(2)), Long.parseLong(parts.group(1)) - 1);
    Object[] words =
        Child.split(parts.group(3)).stream()
            .skip(1)
            .map(word -> word.startsWith("docs/") ? Checkout.ROOT.resolve(word) : word)
            .toArray();
    String output = pipe(input, Child.split(parts.group(3)).get(0), words).succeeded();
    files.put(parts.group(4), output);
    return output;
  }
}
