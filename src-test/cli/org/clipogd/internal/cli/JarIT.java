package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clipogd.internal.cli.Commands.JAR;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.run;
import static org.clipogd.testing.Checkout.JAVA;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.testing.Checkout;
import org.clipogd.testing.Child;
import org.clipogd.testing.Outcome;
import org.clipogd.testing.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built jar, in real processes. */
class JarIT {
  private static final String EVERY_DESIGN =
      "scale --rounds 100,2500 --format json --design clip-ogd --design clip-ogd:batch=3,delay=5"
          + " --design clip-ogd-sc --design clip-smt --design neyman --design etc --design dbcd"
          + " --design exp3";

  @TempDir Path folder;

  @Test
  void aCopyRunsOnVectorsWithNoFlagAndNoNoise() throws Exception {
    Files.copy(JAR, folder.resolve("copy.jar"));
    Outcome outcome =
        Child.run(
            folder,
            JAVA,
            Child.split(
                "-jar copy.jar simulate --design bernoulli --reps 16 --kernel vector --format"
                    + " json"));
    assertThat(json(outcome).at("/run/kernel").asText()).isEqualTo("vector");
    assertThat(outcome.err()).isEmpty();
  }

  /** 1,001 replications are enough work for C2 to compile each kernel first. */
  @ParameterizedTest
  @CsvSource({
    "false, -XX:MaxVectorSize=32, lognormal, 1001",
    "false, -XX:MaxVectorSize=16, binary, 7",
    "true, -XX:+TieredCompilation, seasonal, 1001",
    "true, -XX:MaxVectorSize=32, microfinance-like, 1001",
    "true, -XX:MaxVectorSize=16, gaussian, 1"
  })
  void everyWidthAndJdkGivesTheScalarBits(
      boolean on25, String flag, String population, int replications) throws Exception {
    String line = EVERY_DESIGN + " --population " + population + " --reps " + replications;
    String java = on25 ? Checkout.java25() : JAVA;
    JsonNode vector =
        json(
            Child.run(
                folder,
                java,
                "@" + Checkout.ROOT.resolve("config/jvm.options"),
                flag,
                "-jar",
                JAR,
                Child.split(line + " --kernel vector")));
    JsonNode scalar = json(run(line + " --kernel scalar"));
    assertThat(vector.at("/run/kernel").asText()).isEqualTo("vector");
    for (String part : List.of("results", "fits", "warnings")) {
      assertThat(vector.get(part)).isEqualTo(scalar.get(part));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-XX:TieredStopAtLevel=1, C2",
    "-XX:TieredStopAtLevel=3, C2",
    "-XX:MaxVectorSize=16, narrower",
    "-XX:-EnableVectorSupport, boxed"
  })
  void autoFallsBackAndSaysWhyOnce(String flag, String reason) throws Exception {
    Outcome outcome =
        Child.run(
            folder,
            JAVA,
            "-XX:+UnlockExperimentalVMOptions",
            flag,
            "-jar",
            JAR,
            Child.split("simulate --reps 16 --format json"));
    assertThat(json(outcome).at("/run/kernel").asText()).isEqualTo("scalar");
    assertThat(outcome.err()).hasLineCount(1).contains(reason);
  }

  /** No option that we ask about says so: only the kernel's allocations can. */
  @Test
  void aKernelThatStaysBoxedIsNoticed() throws Exception {
    assumeTrue(Checkout.vectorsPay(), "No vector kernel is tried here");
    String line = "simulate --design bernoulli --reps 500 --format json";
    Outcome outcome =
        Child.run(
            folder,
            JAVA,
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:DisableIntrinsic=_VectorBinaryOp",
            "-jar",
            JAR,
            Child.split(line));
    assertThat(json(outcome).at("/run/kernel").asText()).isEqualTo("scalar");
    assertThat(outcome.err()).containsOnlyOnce("left a vector kernel boxed");
    assertThat(json(outcome).get("results"))
        .isEqualTo(json(run(line + " --kernel scalar")).get("results"));
  }

  @Test
  void aFormulaRunsOnVectors() throws Exception {
    Outcome outcome =
        Child.run(
            Checkout.ROOT,
            JAVA,
            "-jar",
            JAR,
            Child.split(
                "simulate --formula docs/examples/leader.design --design leader --reps 500"));
    assertThat(outcome.succeeded()).contains(Checkout.kernelOfLargeJobs() + " kernel");
  }

  @Test
  void vectorIsRefusedWhereItCannotRun() throws Exception {
    Child.run(
            folder, JAVA, "-cp", JAR, Main.class.getName(), Child.split("simulate --kernel vector"))
        .refused("--add-modules");
  }

  /** Each would need over 24 MiB if it kept its units, its replications or its draws. */
  @Test
  void theMostPointsOfPathsFitInASmallHeap() throws Exception {
    List<String> designs =
        IntStream.rangeClosed(1, 100)
            .mapToObj(percent -> "--design=bernoulli:p=" + percent + "/101")
            .toList();
    Outcome outcome =
        Child.run(
            folder,
            JAVA,
            "-Xmx256m",
            Child.split(Child.BRIEF_JAVA),
            "-jar",
            JAR,
            Child.split("simulate --rounds 1000 --path 1000 --reps 16 --table reports"),
            designs);

    assertThat(outcome.succeeded()).hasLineCount(1 + 3 * 100_000);
  }

  @Test
  void memoryGrowsWithNeitherRoundsNorReplications() throws Exception {
    for (String size :
        List.of(
            "--rounds 4e6 --reps 16",
            "--rounds 4 --reps 1e6",
            "--redraw --rounds 2e6 --reps 16",
            "--redraw --rounds 4 --reps 2e5",
            "--fresh --rounds 2e6 --reps 16",
            "--fresh --rounds 4 --reps 3e6 --looks 2")) {
      Outcome outcome =
          Child.run(
              folder,
              JAVA,
              "-Xmx24m",
              "-XX:+UseSerialGC",
              "-jar",
              JAR,
              Child.split("simulate --threads 2 --design clip-ogd --format csv " + size));
      assertThat(outcome.succeeded()).hasLineCount(2);
    }
  }

  @Test
  void aFileTooLargeForTheHeapSaysHowToRaiseIt() throws Exception {
    Files.writeString(folder.resolve("large.csv"), "y1,y0\n" + "1,2\n".repeat(3_000_000));
    Child.run(folder, JAVA, "-Xmx48m", "-jar", JAR, Child.split("simulate --data large.csv"))
        .refused("fit in memory", "-Xmx");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/dev/stdout >>log", "log >>log", "/dev/fd/3 3>>log"})
  void samplesAreAddedToAFileThatIsOpen(String target) throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/fd")), "There is no /dev/fd");
    Files.writeString(folder.resolve("log"), "earlier\n");
    Child.run(
            folder,
            "bash",
            "-c",
            "\"$@\" simulate --reps 2 --rounds 5 --samples " + target,
            "-",
            JAVA,
            "-jar",
            JAR)
        .succeeded();
    assertThat(folder.resolve("log"))
        .content()
        .startsWith("earlier\ndesign,replication")
        .contains("clip-ogd,1,");
    assertThat(Files.readString(folder.resolve("log")).contains("Population"))
        .isEqualTo(!target.contains("3"));
  }

  @Test
  void aSignalLeavesNoCopyOfAWorkbook() throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    Files.write(folder.resolve("book.xlsx"), Arrays.copyOf(Workbooks.of("y1,y0\n1,2"), 4096));
    // The pipe stays open, so the copy is never finished.
    try (Child reading =
        new Child(
            folder,
            Map.of(),
            "bash",
            "-c",
            "mkfifo pipe; exec 3<>pipe; cat book.xlsx >&3; exec \"$@\" simulate --data pipe",
            "-",
            JAVA,
            "-Djava.io.tmpdir=temporary",
            "-jar",
            JAR)) {
      reading.await(
          "the copy",
          () -> Stream.of(temporary.toFile().listFiles()).anyMatch(copy -> copy.length() > 0));
      reading.process.destroy();
      reading.finish();
    }
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aMissingTemporaryFolderIsNotBlamedOnTheWorkbook() throws Exception {
    Files.write(folder.resolve("book.xlsx"), Workbooks.of("y1,y0\n1,2"));

    Child.run(
            folder,
            JAVA,
            "-Djava.io.tmpdir=gone",
            "-jar",
            JAR,
            Child.split("trace --data book.xlsx"))
        .refused("temporary folder 'gone', which does not exist", "-Djava.io.tmpdir");
  }

  @Test
  void aFailedWriteOfTheResultsIsNoSuccess() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")), "There is no /dev/full");
    Outcome outcome =
        Child.run(folder, "bash", "-c", "\"$@\" designs >/dev/full", "-", JAVA, "-jar", JAR);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("could not write").hasLineCount(1);
  }

  @Test
  void workersThatRunOutOfMemoryFailOnlyTheirRequest() throws Exception {
    Files.writeString(
        folder.resolve("requests"),
        """
        {"command":"simulate","threads":64,"designs":["clip-smt:delay=100000"],"rounds":110000}
        {"command":"simulate","rounds":9,"reps":300}
        """);

    List<JsonNode> replies =
        Child.run(
                folder,
                "bash",
                "-c",
                "\"$@\" serve <requests",
                "-",
                JAVA,
                Child.split(Child.BRIEF_JAVA),
                "-Xmx32m",
                "-jar",
                JAR)
            .succeeded()
            .lines()
            .map(Commands::json)
            .toList();

    assertThat(replies.get(0).at("/error/reason").asText()).isEqualTo("out_of_memory");
    assertThat(replies.get(0).at("/error/message").asText()).contains("-Xmx");
    assertThat(replies.get(1).at("/results/0/replications").intValue()).isEqualTo(300);
  }
}
