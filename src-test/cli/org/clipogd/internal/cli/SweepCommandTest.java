package org.clipogd.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.keys;
import static org.clipogd.internal.cli.Commands.pipe;
import static org.clipogd.internal.cli.Commands.roundsPlayed;
import static org.clipogd.internal.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepCommandTest {
  private static final String SCALE =
      "scale --population gaussian --design clip-ogd --design bernoulli --sweep step=0.05,0.1,0.2"
          + " --sweep mean1=0.4,0.6 --rounds 100,400 --reps 32";

  @TempDir Path folder;

  private static JsonNode serve(String fields) {
    return json(pipe("{\"id\": 1, " + fields.replace('\'', '"') + "}", "serve"));
  }

  @Test
  void everyTableSaysWhereItsRowsLie() {
    JsonNode answer = json(run(SCALE + " --looks 2 --measure allocation --format json"));

    JsonNode own =
        json(
            run(
                "scale --population gaussian:mean1=0.6 --design clip-ogd:step=0.1 --rounds 100,400"
                    + " --reps 32 --looks 2 --measure allocation --format json"));
    JsonNode row = answer.at("/results/11");
    assertThat(keys(row)).startsWith("population").endsWith("design_step", "population_mean1");
    assertThat(keys(own.at("/results/1")))
        .allSatisfy(key -> assertThat(row.get(key)).as(key).isEqualTo(own.at("/results/1/" + key)));
    assertThat(answer.at("/results/15/design_step").isNull()).as("bernoulli has no step").isTrue();
    for (String table : List.of("fits", "looks", "reports", "best")) {
      assertThat(answer.get(table).findValuesAsText("population"))
          .as(table)
          .containsOnly("gaussian:mean1=0.4", "gaussian:mean1=0.6");
      assertThat(keys(answer.get(table).get(0))).contains("design_step", "population_mean1");
    }
    assertThat(answer.at("/fits/5/slope")).isEqualTo(own.at("/fits/0/slope"));
    assertThat(answer.get("best")).hasSize(4);
    assertThat(keys(answer.at("/best/0")))
        .startsWith("design", "population", "rounds", "field", "ties");
  }

  @Test
  void theRequestRunsAgainThroughServeInAnyOfItsForms() {
    JsonNode answer = json(run(SCALE + " --format json"));
    String rest = "'command': 'scale', 'rounds': [100, 400], 'reps': 32, ";

    List<JsonNode> replies =
        List.of(
            json(pipe(answer.get("request").toString(), "serve")),
            serve(
                rest
                    + "'population': 'gaussian', 'designs': ['clip-ogd', 'bernoulli'], 'sweep':"
                    + " {'step': '0.05..0.2:3log', 'mean1': [0.4, 0.6]}"),
            serve(
                rest
                    + "'population': {'gaussian': {'mean1': [0.4, 0.6]}}, 'designs': [{'clip-ogd':"
                    + " {'step': [0.05, 0.1, 0.2]}}, 'bernoulli']"));

    for (String table : List.of("results", "fits", "best")) {
      assertThat(replies).extracting(reply -> reply.get(table)).containsOnly(answer.get(table));
    }
  }

  /** With y(1) = 3 and y(0) = 1 the best probability is 3/4, and 0.5 and 0.9 have one variance. */
  @Test
  void theTableHasAColumnForEachParameterAndEndsWithTheBest() {
    String line =
        "simulate --population constant:y0=1 --design bernoulli --rounds 50 --reps 16 --sweep y1=3"
            + " --sweep p=";

    assertThat(run(line + "0.5,0.75,0.9").succeeded())
        .containsPattern("design +p +reps")
        .containsPattern("bernoulli +0.75 +16")
        .endsWith("bernoulli: p = 0.75, with no tie.\n");
    assertThat(run(line + "0.2,0.3").succeeded().replaceAll("\\s+", " "))
        .contains("p = 0.3, with no tie. The best p lies at the edge of the range");
    assertThat(run(line + "0.5,0.6,0.7 --best max:robust_power").succeeded())
        .contains("robust power", "by the greatest robust_power", "tied with");
    assertThat(run(line + "0.5,0.6,0.7 --best max:robust_power --table best").succeeded())
        .startsWith("design,population,rounds,field,ties,")
        .contains("; bernoulli:p=");
  }

  @Test
  void oneFolderHoldsTheWholeSweepAndItsFigures() throws IOException {
    String rows = run(SCALE + " --format csv --out", folder).succeeded();
    double played = roundsPlayed(folder);

    assertThat(folder.resolve("results.csv")).hasContent(rows);
    assertThat(folder.resolve("sweep-regret.svg"))
        .content(UTF_8)
        .contains(
            ">Neyman regret against step",
            ">mean1 = 0.4<",
            ">mean1 = 0.6<",
            ">clip-ogd, T<",
            ">bernoulli, T<",
            ">predicted<",
            ">suggested step<");
    assertThat(folder.resolve("regret.svg"))
        .content(UTF_8)
        .contains(">gaussian:mean1=0.6<", ">clip-ogd, step<", ">0.05<", ">bernoulli<");
    assertThat(run(SCALE + " --format csv --out", folder).succeeded()).isEqualTo(rows);
    assertThat(roundsPlayed(folder)).isCloseTo(played, withinPercentage(1e-9));
    run(SCALE.replace("0.4,0.6", "0.4,0.7") + " --out", folder).refused("another request", "sweep");
  }

  @Test
  void aPlanAndSamplesAreSweptToo() throws IOException {
    JsonNode plan =
        serve(
            "'command': 'plan', 'population': 'gaussian:mean0=0,sd1=3,sd0=1', 'fresh': true,"
                + " 'design': 'bernoulli', 'precision': 0.1, 'sweep': ['mean1=0.05,0.1',"
                + " 'p=0.5,0.75'], 'figures': true");
    Path samples = folder.resolve("samples.csv");
    run(
            "simulate --population gaussian --design clip-ogd --rounds 9 --reps 2 --sweep mean1=1,2"
                + " --sweep step=0.5 --samples",
            samples)
        .succeeded();

    assertThat(plan.get("best").findValuesAsText("design"))
        .containsExactly("bernoulli:p=0.75", "bernoulli:p=0.75");
    assertThat(plan.at("/figures/1").properties())
        .extracting(field -> field.getValue().asText())
        .contains("sweep-sample-size", "p = 0.75");
    assertThat(plan.at("/figures/1/curves/0/y/0"))
        .isEqualTo(json(plan.at("/results/1/rounds").asText() + ".0"));
    assertThat(Files.readAllLines(samples))
        .hasSize(5)
        .last()
        .asString()
        .startsWith("gaussian:mean1=2,clip-ogd:step=0.5,1,")
        .endsWith(",2,0.5");
  }

  @Test
  void aMistakeLeavesNoFolder() {
    Path out = folder.resolve("out");

    run("scale --sweep setp=1,2 --out", out).refused("'setp'", "Did you mean 'step'?");
    run("scale --sweep step=1..2:300 --rounds 1e3..1e6 --points 400 --out", out)
        .refused("120,400 rows", "100,000");
    run("plan --sweep p=0.5..0.4:3 --out", out).refused("empty");
    run("simulate --best bias --out", out).refused("--best", "--sweep step=");
    run("simulate --table best --out", out).refused("no table best");
    assertThat(out).doesNotExist();
  }

  /** Wilson's limit for 0 of 40 is 1.96² / (40 + 1.96²) = 8.76%. */
  @Test
  void aShareOfNoneOrAllHasItsLimit() {
    String table =
        run("simulate --population gaussian:mean1=50,sd1=0.01 --estimator hajek --design bernoulli"
                + " --rounds 200 --reps 40 --looks 2")
            .succeeded();

    assertThat(table).contains("100% (>91.2)", "0% (<8.8)").doesNotContain("100.0%");
  }
}
