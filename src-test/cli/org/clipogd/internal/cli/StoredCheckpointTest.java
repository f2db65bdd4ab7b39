package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.roundsPlayed;
import static org.clipogd.internal.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.clipogd.testing.Checkout;
import org.clipogd.testing.Child;
import org.clipogd.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checkpoints of every format, each written by a run that was cut short. */
class StoredCheckpointTest {
  private static final Path FIXTURES = Checkout.ROOT.resolve("src-test/cli/fixtures");

  @TempDir Path folder;

  /** Only the resumed run has a folder, since drawing its report takes longer than most runs. */
  private void assertResumes(String format, String line, Object... more) throws IOException {
    Files.copy(
        FIXTURES.resolve("checkpoint-format-" + format + ".bin"),
        Files.createDirectory(folder.resolve("cut")).resolve("checkpoint.bin"));
    Outcome outcome =
        run(
            line,
            Child.words(List.of(more), "--format=json", "--out", folder.resolve("cut")).toArray());
    JsonNode resumed = json(outcome);
    JsonNode whole = json(run(line, Child.words(List.of(more), "--format=json").toArray()));

    assertThat(outcome.err()).contains("Resuming");
    if (line.contains("--looks") && format.compareTo("8") < 0) {
      // Earlier formats did not tally these.
      whole
          .get("results")
          .forEach(
              row ->
                  Stream.of("higher_rate", "lower_rate", "futility_rate", "expected_enrolled")
                      .forEach(field -> ((ObjectNode) row).remove(List.of(field, field + "_se"))));
    }
    ReleaseTest.assertSameRows(
        ReleaseTest.rows(whole.get("results")), ReleaseTest.rows(resumed.get("results")));
    assertThat(resumed.get("reports")).isEqualTo(whole.get("reports"));
    assertThat(roundsPlayed(resumed))
        .as("no round was played twice")
        .isCloseTo(roundsPlayed(whole), withinPercentage(1e-9));
  }

  @Test
  void format1() throws IOException {
    assertResumes(
        "1",
        "scale --population lognormal --design bernoulli --design clip-ogd-sc:batch=3,delay=2"
            + " --design clip-ogd --rounds 1e3,1e6,2e7 --reps 5");
  }

  /** A change to the slots of a formula or an estimator shows here. */
  @ParameterizedTest
  @ValueSource(strings = {"aipw", "hajek"})
  void format2(String estimator) throws IOException {
    assertResumes(
        "2-" + estimator,
        "scale --population gaussian --rounds 40000 --reps 3 --design stored:batch=7,delay=3"
            + " --estimator "
            + estimator
            + " --formula",
        FIXTURES.resolve("stored.design"));
  }

  /** Its wave belongs to the second design, and does not say so. */
  @Test
  void format3WithARunningFit() throws IOException {
    assertResumes(
        "3-ridge",
        "scale --population linear --design bernoulli --design sigmoid-ftrl --estimator ridge"
            + " --rounds 2e5 --reps 3");
  }

  @Test
  void format3WithDrawsAndGroups() throws IOException {
    assertResumes(
        "3-redraw",
        "scale --population grouped --design mgate --redraw --rounds 100,2e5 --reps 16");
  }

  @Test
  void format3OfAPlan() throws IOException {
    assertResumes(
        "3-plan",
        "plan --population binary:rate1=0.2,rate0=0.05 --design bernoulli --design clip-smt"
            + " --precision 0.05 --method count --test robust");
  }

  @Test
  void format4WithTwoWavesUnderWay() throws IOException {
    assertResumes(
        "4-shared",
        "scale --population gaussian --design clip-ogd --design clip-smt:batch=7,delay=3 --rounds"
            + " 2e5 --reps 40");
  }

  @Test
  void format5WithAPathOnAFormulaOfTheHorizon() throws IOException {
    Path population =
        Files.writeString(
            folder.resolve("late.txt"), "y0 = normal()\ny1 = y0 + t / T + student(5)\n");
    assertResumes(
        "5-path",
        "simulate --design clip-smt:delay=3 --rounds 3e6 --reps 3 --path 5 --formula",
        population);
    assertThat(folder.resolve("cut/reports.csv")).content().hasLineCount(1 + 3 * 5);
  }

  /** One of its replications has stopped at the first look. */
  @Test
  void format6WithLooks() throws IOException {
    assertResumes(
        "6-looks",
        "simulate --population gaussian:mean1=0.304 --design clip-smt:delay=3 --rounds 1e6 --reps"
            + " 16 --looks 20 --stop pocock --test robust");
  }

  /** A change to the slots of fresh units, or to a statistic's name, shows here. */
  @Test
  void format7WithFreshUnits() throws IOException {
    assertResumes(
        "7-fresh",
        "scale --population linear:covariates=1 --fresh --design clip-smt --design bernoulli"
            + " --estimator ridge --rounds 100,1e5 --reps 3 --looks 2 --kernel scalar --test"
            + " robust");
  }

  /** Its wave holds stops of both kinds, and their reports. */
  @Test
  void format8WithFutility() throws IOException {
    assertResumes(
        "8-futility",
        "simulate --population binary:rate1=0.302,rate0=0.3 --fresh --design bernoulli --estimator"
            + " hajek --measure allocation --rounds 1e6 --reps 16 --looks 10 --stop pocock"
            + " --futility 0.3 --kernel scalar");
  }
}
