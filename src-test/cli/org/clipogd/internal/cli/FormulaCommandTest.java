package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.pipe;
import static org.clipogd.internal.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clipogd.testing.Checkout;
import org.clipogd.testing.PluginJar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaCommandTest {
  private static final Path LEADER = Checkout.ROOT.resolve("docs/examples/leader.design");
  private static final String SMALL =
      "simulate --population lognormal --rounds 3000 --reps 50 --format json";

  @TempDir Path folder;

  private static JsonNode numbers(JsonNode row) {
    return ((ObjectNode) row.deepCopy()).without("design");
  }

  @Test
  void theExampleAgreesWithItsPolicy() throws IOException {
    JsonNode rows =
        json(run(
                SMALL + " --design leader --design follow-the-leader --formula",
                LEADER,
                "--plugin",
                PluginJar.ofExample(folder)))
            .get("results");
    assertThat(numbers(rows.get(0))).isEqualTo(numbers(rows.get(1)));
  }

  @Test
  void aFormulaJoinsTheDefaultsUnlessDesignsAreNamed() {
    assertThat(json(run(SMALL + " --formula", LEADER)).get("results").findValuesAsText("design"))
        .containsExactly("bernoulli", "neyman", "clip-ogd", "leader");
    assertThat(json(run(SMALL + " --design etc --formula", LEADER)).at("/warnings/0").asText())
        .contains("'leader' is not played");
    assertThat(run("designs --formula", LEADER).succeeded())
        .contains("leader\n    Plays the Neyman", "least=0.1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          clip-ogd                    | ''
          clip-ogd                    | :step=40,alpha=2
          clip-ogd:batch=3,delay=5    | :batch=3,delay=5
          clip-ogd-sc                 | ''
          clip-ogd-sc:delay=2         | :delay=2
          clip-smt                    | ''
          bernoulli                   | ''
          etc                         | ''
          exp3                        | :mix=1
          """)
  void aShownDesignGivesTheBuiltInRows(String shown, String parameters) throws IOException {
    Path copy =
        Files.writeString(
            folder.resolve("copy.design"), run("designs --show " + shown).succeeded());
    String builtIn = shown.split(":")[0] + parameters;
    JsonNode rows =
        json(run(
                SMALL + " --design copy" + parameters + " --design " + builtIn + " --formula",
                copy))
            .get("results");
    assertThat(numbers(rows.get(0))).isEqualTo(numbers(rows.get(1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"clip-ogd", "clip-ogd-sc"})
  void aShownGradientDesignMeansTheSameInBatches(String design) throws IOException {
    Path copy =
        Files.writeString(
            folder.resolve("copy.design"), run("designs --show " + design).succeeded());
    String line = "simulate --population gaussian --rounds 999 --reps 20 --format csv --design ";
    String parameters = ":step=0.02,batch=4,delay=6";
    ReleaseTest.assertSameRows(
        run(line + design + parameters).succeeded(),
        run(line + "copy" + parameters + " --formula", copy).succeeded().replace("copy", design));
  }

  @Test
  void whatNoFormulaCanStateSaysSo() {
    run("designs --show dbcd").refused("No formula can state dbcd");
    run("designs --show neyman").refused("No formula can state neyman");
    run("designs --show clip-odg").refused("Did you mean 'clip-ogd'?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void aFileIsReadHoweverItWasSaved(String charset) throws IOException {
    String pasted =
        Files.readString(LEADER).replace("\n", "\r\n").replace("*", "×").replace("-", "–");
    Path file =
        Files.writeString(folder.resolve("leader.design.txt"), pasted, Charset.forName(charset));
    assertThat(json(run(SMALL + " --formula", file)).get("results"))
        .isEqualTo(json(run(SMALL + " --formula", LEADER)).get("results"));
  }

  @Test
  void badFilesAreRefused() throws IOException {
    run("simulate --formula", folder.resolve("none.design")).refused("none.design", "no such file");
    run("simulate --formula", folder).refused("it is a folder");
    run("simulate --formula", LEADER, "--formula", LEADER)
        .refused("Two formulas are named 'leader'");
    run("simulate --formula", Files.copy(LEADER, folder.resolve("etc.design")))
        .refused("already a design named 'etc'");
    run("simulate --formula", Files.writeString(folder.resolve("long"), "#\n".repeat(40_000)))
        .refused("64 KiB");
    run("simulate --formula", Files.writeString(folder.resolve("word.rtf"), "{\\rtf1 p = 1}"))
        .refused("plain text");
    run("simulate --formula", Files.writeString(folder.resolve("bad.design"), "p = q"))
        .refused("bad.design', line 1, column 5");
    run(
            "simulate --reps 1 --formula",
            Files.writeString(folder.resolve("over.design"), "p = t / 4"))
        .refused("Design over failed in replication 0, round 5");
  }

  @Test
  void aResultsRequestRunsAgainWithoutTheFile() throws IOException {
    Path file = Files.copy(LEADER, folder.resolve("mine.design"));
    JsonNode first = json(run(SMALL + " --design mine:least=0.4,delay=3 --formula", file));
    Files.delete(file);
    assertThat(first.at("/request/formulas/mine").asText()).isEqualTo(Files.readString(LEADER));
    assertThat(json(pipe(first.get("request").toString(), "serve")).get("results"))
        .isEqualTo(first.get("results"));
    assertThat(pipe("{\"command\":\"simulate\",\"formulas\":[\"p = 1\"]}", "serve").succeeded())
        .contains("each name a text");
    assertThat(pipe("{\"command\":\"analyze\",\"formulas\":{}}", "serve").succeeded())
        .contains("Unknown key 'formulas'");
  }

  @Test
  void traceShowsTheHistoryThatWasSimulated() {
    String options = " --rounds 500 --reps 1 --design leader:batch=7,delay=3 --formula";
    double traced =
        json(pipe(run("trace" + options, LEADER).succeeded(), "analyze - --format json"))
            .get("estimate")
            .asDouble();
    assertThat(
            json(run("simulate --format json" + options, LEADER))
                .at("/results/0/mean_estimate")
                .asDouble())
        .isCloseTo(traced, within(1e-14));
    assertThat(run("trace --formula", LEADER).succeeded())
        .isEqualTo(run("trace --design leader --formula", LEADER).succeeded());
  }

  @Test
  void aChangedFormulaDoesNotResume() throws IOException {
    Path file = Files.writeString(folder.resolve("mine.design"), "p = 0.4\n");
    Object[] options = {file, "--out", folder.resolve("out")};
    String line = "scale --rounds 10 --reps 2 --design mine --formula";
    run(line, options).succeeded();
    Files.writeString(file, "p = 0.4\r\n");
    assertThat(run(line, options).err()).contains("Resuming");
    Files.writeString(file, "p = 0.6\n");
    run(line, options).refused("The formulas changed");
  }
}
