package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.keys;
import static org.clipogd.internal.cli.Commands.pipe;
import static org.clipogd.internal.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.clipogd.Checkpoint;
import org.clipogd.Design;
import org.clipogd.Engine;
import org.clipogd.Estimate;
import org.clipogd.Population;
import org.clipogd.Result;
import org.clipogd.RunObserver;
import org.clipogd.Study;
import org.clipogd.internal.run.RunFolder;
import org.clipogd.testing.Checkout;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Populations and measures of one's own, through each command. */
class OwnStudyTest {
  private static final Path EXAMPLES = Checkout.ROOT.resolve("docs/examples");
  private static final Path TRIAL = EXAMPLES.resolve("trial.population");
  private static final Path HARM = EXAMPLES.resolve("harm.measure");

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<String> each(JsonNode records, String key) {
    return StreamSupport.stream(records.spliterator(), false)
        .map(record -> record.get(key).asText())
        .toList();
  }

  @Test
  void theOnlyPopulationIsPlayedAndEveryMeasureFollowsEveryDesign() {
    JsonNode answer =
        json(
            run(
                "simulate --rounds 50 --reps 20 --path 2 --format json --formula",
                TRIAL,
                "--formula",
                HARM));
    assertThat(answer.at("/request/population").asText()).isEqualTo("trial");
    assertThat(keys(answer.at("/reports/0")))
        .containsExactly(
            "design", "estimator", "rounds", "round", "name", "mean", "mean_se", "sd", "missing");
    assertThat(each(answer.get("reports"), "design"))
        .containsExactly("bernoulli", "bernoulli", "neyman", "neyman", "clip-ogd", "clip-ogd");
    assertThat(each(answer.get("reports"), "round")).startsWith("25", "50");
    assertThat(each(answer.get("reports"), "name")).containsOnly("harmed_share");
    assertThat(run("simulate --rounds 50 --reps 20 --path 2").succeeded())
        .containsPattern("bernoulli +probability +50 +0\\.5")
        .contains("--out draws them");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--redraw", "--fresh"})
  void samplesAndATraceHaveTheReportsThatTheHistoryGives(String flag) throws IOException {
    Path samples = folder.resolve("samples.csv");
    Path own =
        write("own.measure", "param over = 0\nstate n = 0\nn += y > over\nreport estimate = n, p");
    String options =
        " --design thompson --rounds 2100 "
            + flag
            + " --population trial:gain=1 --measure own:over=0.5"
            + " --measure allocation --formula";
    run("simulate --reps 20" + options, TRIAL, "--formula", own, "--samples", samples).succeeded();
    Map<String, double[]> trace =
        Checkout.columns(
            run("trace --replication 17" + options, TRIAL, "--formula", own).succeeded());
    List<String> lines = Files.readAllLines(samples);
    assertThat(lines.get(0))
        .endsWith("neyman_regret,estimate_,p,probability,treated_share,mean_outcome");
    double[] found =
        Stream.of(lines.get(18).split(",")).skip(6).mapToDouble(Double::parseDouble).toArray();
    double[] expected = {
      Arrays.stream(trace.get("y")).filter(y -> y > 0.5).count(),
      trace.get("p")[2099],
      trace.get("p")[2099],
      Arrays.stream(trace.get("z")).sum() / 2100,
      Arrays.stream(trace.get("y")).reduce(0, Double::sum) / 2100
    };
    assertThat(found).isEqualTo(expected);
    assertThat(
            Stream.of("estimate", "p_", "probability", "treated_share", "mean_outcome")
                .mapToDouble(name -> trace.get(name)[2099])
                .toArray())
        .isEqualTo(expected);
    assertThat(trace.get("probability")).isEqualTo(trace.get("p"));
  }

  @Test
  void aResultsRequestRunsAgainThroughServe() throws IOException {
    Path own = write("own.measure.txt", "param by = 1\nreport scaled = by * y");
    JsonNode first =
        json(
            run(
                "simulate --rounds 30 --reps 20 --path 3 --measure own:by=1e-7 --format json"
                    + " --formula",
                TRIAL,
                "--formula",
                own,
                "--formula",
                HARM));
    JsonNode again = json(pipe(first.get("request") + "\n", "serve"));
    assertThat(again.get("reports")).isEqualTo(first.get("reports")).hasSize(18);
    assertThat(again.get("results")).isEqualTo(first.get("results"));
  }

  @Test
  void simulateKeepsItsResultsAndDrawsThem() throws IOException {
    Path out = folder.resolve("out");
    Path samples = folder.resolve("samples.csv");
    String line =
        "simulate --rounds 60 --reps 40 --path 6 --design efron --design mad --format csv"
            + " --formula";
    String rows = run(line, HARM, "--out", out, "--samples", samples).succeeded();
    assertThat(out.resolve("results.csv")).hasContent(rows).hasContent(run(line, HARM).succeeded());
    assertThat(Files.readAllLines(out.resolve("reports.csv"))).hasSize(1 + 2 * 6);
    assertThat(out.resolve("report.html"))
        .content()
        .contains(
            "Distribution of the estimate", "first 40 replications", "± 1 standard deviation");
    assertThat(out.resolve("report-harmed_share.svg")).isNotEmptyFile();
    assertThat(keptEstimates(out))
        .isEqualTo(
            Files.readAllLines(samples).stream()
                .skip(1)
                .mapToDouble(cells -> Double.parseDouble(cells.split(",")[2]))
                .toArray());
    assertThat(run(line, HARM, "--out", out, "--samples", samples).err())
        .contains("already played");
    assertThat(Files.readAllLines(samples)).hasSize(81);
    assertThat(run(line, HARM, "--out", out, "--measure", "allocation").err())
        .contains("of another request: its measures");
  }

  @Test
  void scaleDrawsEachReportAgainstTheHorizon() throws IOException {
    Path out = folder.resolve("out");
    Path own = write("own.design", "p = 0.5\nreport Größe = 1 / T");
    JsonNode answer =
        json(
            run(
                "scale --rounds 10,100 --reps 4 --design own --format json --formula",
                own,
                "--out",
                out));
    assertThat(each(answer.get("reports"), "mean")).containsExactly("0.1", "0.01");
    assertThat(out.resolve("report-1.png")).isNotEmptyFile();
  }

  @Test
  void aPlanTakesThemToo() {
    JsonNode answer =
        json(
            run(
                "plan --design bernoulli --precision 0.1 --format json --population trial:gain=1"
                    + " --formula",
                TRIAL,
                "--formula",
                HARM));
    assertThat(answer.at("/results/0/ate").asDouble()).isEqualTo(1);
    JsonNode harm = answer.at("/reports/0");
    MonteCarlo.assertAgrees(
        "a fair coin harms half",
        new Estimate(harm.get("mean").asDouble(), harm.get("mean_se").asDouble()),
        0.5);
  }

  @Test
  void aUsersDesignWinsOverANewBuiltInOneOfItsName() throws IOException {
    JsonNode answer =
        json(
            run(
                "simulate --rounds 50 --reps 2 --design thompson --measure allocation --format json"
                    + " --formula",
                write("thompson.design", "p = 0.3")));
    assertThat(answer.at("/reports/0/mean").asDouble()).isEqualTo(0.3);
  }

  @Test
  void theChoiceOfAPopulationIsNeverSilent() throws IOException {
    Path other = write("other.txt", "y1 = 1\ny0 = 0");
    assertThat(run("simulate --formula", TRIAL, "--formula", other).err())
        .contains("'trial', 'other' are all populations");
    assertThat(run("simulate --rounds 9 --reps 2 --population gaussian --formula", other).err())
        .contains("'other' is not played, since no --population names it");
    assertThat(run("plan --formula", other).err())
        .contains("does not state its effect", "it measures 1,");
    assertThat(run("populations --formula", TRIAL).succeeded())
        .contains("df=5", "the heavier the tails");
    assertThat(run("measures --formula", HARM).succeeded())
        .contains("allocation", "worse for them");
    assertThat(run("measures --show allocation").succeeded()).contains("report probability = p");
  }

  /**
   * Asks the library for the estimates in that run's checkpoint, with another seed, so that a
   * replay would show.
   */
  private static double[] keptEstimates(Path out) throws IOException {
    Checkpoint saved = RunFolder.checkpointIn(out).orElseThrow();
    saved.bind(saved.request());
    Study study =
        Study.at(
                60, Population.generated("microfinance-like"), Design.of("efron"), Design.of("mad"))
            .withReplications(40)
            .withEstimatesKept(40)
            .withSeed(99);
    Result result = Engine.create().run(study, RunObserver.NONE, saved);
    return result.rows().stream().map(result::estimates).flatMapToDouble(Arrays::stream).toArray();
  }
}
