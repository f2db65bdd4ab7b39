package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clipogd.internal.cli.Commands.JAR;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.run;
import static org.clipogd.testing.Checkout.JAVA;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.clipogd.testing.Child;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes, stopped in every way and resumed. */
class InterruptionIT {
  /** A run with these is slow enough, and saves often enough, to be caught within a horizon. */
  private static final List<String> SLOW_JAVA =
      Child.words(JAVA, Child.split(Child.BRIEF_JAVA), "-Dclipogd.saveMillis=50");

  private static final List<String> SLOWLY = Child.split("--out out --kernel scalar --threads 1");

  @TempDir Path folder;

  private Child startSlowly(String line) throws IOException {
    return new Child(folder, Map.of(), SLOW_JAVA, "-jar", JAR, Child.split(line), SLOWLY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "linear --design sigmoid-ftrl --estimator ridge --rounds 1e3,2e5",
        "grouped --design mgate --redraw --rounds 1e3,3e5"
      })
  void covariatesGroupsAndDrawsSurviveAKill(String study) throws Exception {
    String line = "scale --reps 256 --format csv --population " + study;
    try (Child killed = startSlowly(line)) {
      killed.await("the first row", () -> Files.exists(folder.resolve("out/results.csv")));
      killed.process.destroyForcibly().waitFor();
    }
    assertThat(Files.readAllLines(folder.resolve("out/results.csv")))
        .as("a header and the short horizon")
        .hasSize(2);
    assertThat(run(line + " --out", folder.resolve("out")).succeeded())
        .isEqualTo(run(line).succeeded());
  }

  @Test
  void scaleSurvivesAKillASignalAndAFullDisk() throws Exception {
    String line =
        "scale --population gaussian --design"
            + " clip-ogd-sc:batch=2,delay=3 --design clip-ogd --rounds 1e3,2e6 --reps 256 --format"
            + " json";
    Path rows = folder.resolve("out/results.csv");
    Path checkpoint = folder.resolve("out/checkpoint.bin");
    try (Child killed = startSlowly(line)) {
      killed.await(
          "both short rows", () -> Files.exists(rows) && Files.readAllLines(rows).size() > 2);
      run(line + " --out", folder.resolve("out")).refused("Another run");
      killed.process.destroyForcibly().waitFor();
    }
    assertThat(Files.readAllLines(rows)).as("a header and the short horizons").hasSize(3);

    // A limit on the size of files fails a write as a full disk does.
    byte[] saved = Files.readAllBytes(checkpoint);
    try (Child full =
        new Child(
            folder,
            Map.of(),
            "bash",
            "-c",
            "ulimit -f 16; exec \"$@\"",
            "-",
            SLOW_JAVA,
            "-XX:-UsePerfData",
            "-jar",
            JAR,
            Child.split(line),
            SLOWLY)) {
      full.await("the failed save", () -> full.errorsSoFar().contains("The run goes on"));
      full.process.destroy();
      assertThat(full.finish().err())
          .containsOnlyOnce("Could not write")
          .contains("Stopped. Run the same command again")
          .doesNotContain("\tat ");
    }
    assertThat(checkpoint).hasBinaryContent(saved);

    try (Child stopped = startSlowly(line)) {
      stopped.await(
          "a later checkpoint", () -> !Arrays.equals(Files.readAllBytes(checkpoint), saved));
      stopped.process.destroy();
      assertThat(stopped.finish().err()).contains("Resuming", "Stopped, and saved");
    }

    JsonNode resumed = json(run(line + " --out", folder.resolve("out")));
    JsonNode unbroken = json(run(line));
    assertThat(resumed.get("results")).isEqualTo(unbroken.get("results"));
    assertThat(resumed.get("fits")).isEqualTo(unbroken.get("fits"));
  }

  @Test
  void planSurvivesAKill() throws Exception {
    String line = "plan --population binary:rate1=0.062,rate0=0.05 --precision 0.04 --format csv";
    Path checkpoint = folder.resolve("out/checkpoint.bin");
    try (Child killed = startSlowly(line)) {
      killed.await(
          "some tallies", () -> Files.exists(checkpoint) && Files.size(checkpoint) > 10_000);
      killed.process.destroyForcibly().waitFor();
    }
    assertThat(folder.resolve("out/results.json")).doesNotExist();
    assertThat(run(line + " --out", folder.resolve("out")).succeeded())
        .isEqualTo(run(line).succeeded());
  }

  @Test
  void reproduceSurvivesAKillWithItsHistogram() throws Exception {
    String line = "reproduce --rounds 3000 --reps 500 --format csv";
    Path out = folder.resolve("out");
    Path rows = out.resolve("results.csv");
    try (Child killed = startSlowly(line)) {
      killed.await(
          "Clip-OGD's last row",
          () -> Files.exists(rows) && Files.readString(rows).contains("clip-ogd,3000,"));
      killed.process.destroyForcibly().waitFor();
    }
    assertThat(out.resolve("results.json")).doesNotExist();
    Path unbroken = folder.resolve("unbroken");
    assertThat(run(line + " --out", out).succeeded())
        .isEqualTo(run(line + " --out", unbroken).succeeded());
    assertThat(out.resolve("histogram.png"))
        .hasSameBinaryContentAs(unbroken.resolve("histogram.png"));
  }
}
