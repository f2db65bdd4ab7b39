package org.clipogd.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.testing.Checkout;
import org.clipogd.testing.Child;
import org.clipogd.testing.Outcome;
import org.clipogd.testing.PluginJar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real executor processes, through {@code spark/run-local}. */
class ClusterIT {
  private static final Path RUN_LOCAL = Checkout.ROOT.resolve("spark/run-local");
  private static final Path CLI = Checkout.ROOT.resolve("cli/target/clipogd.jar");

  @TempDir Path folder;

  private Child submit(String sparkOptions, Object... arguments) throws IOException {
    return new Child(
        folder, Map.of("SPARK_OPTIONS", sparkOptions), RUN_LOCAL, Child.words(arguments));
  }

  private String locally(Object... arguments) throws Exception {
    return Child.run(folder, Checkout.JAVA, "-jar", CLI, Child.words(arguments)).succeeded();
  }

  private static List<ProcessHandle> executors(Child driver) {
    // The command line is read from /proc, because ProcessHandle drops one that is this long.
    return driver
        .process
        .children()
        .filter(child -> commandLine(child).contains("CoarseGrainedExecutorBackend"))
        .toList();
  }

  private static String commandLine(ProcessHandle process) {
    try {
      return Files.readString(Path.of("/proc/" + process.pid() + "/cmdline"));
    } catch (IOException e) {
      return "";
    }
  }

  @Test
  void aFileAPluginAndSamplesGiveTheLocalBytes() throws Exception {
    Files.writeString(folder.resolve("data.csv"), "y1;y0\n9,5;1\n7;3\n2;5\n8;2\n");
    List<String> line =
        Child.words(
            Child.split(
                "simulate --data data.csv --normalize --resample --swap-first 9 --rounds 3000"
                    + " --reps 1001 --format csv --design neyman --design follow-the-leader"
                    + " --design exp3 --plugin"),
            PluginJar.ofExample(folder));
    try (Child spark =
        submit(
            "--conf spark.clipogd.partitions=5 --conf"
                + " spark.serializer=org.apache.spark.serializer.KryoSerializer",
            line,
            "--samples",
            "spark.csv")) {
      assertThat(spark.finish().succeeded()).isEqualTo(locally(line, "--samples", "local.csv"));
    }
    assertThat(folder.resolve("spark.csv")).hasSameBinaryContentAs(folder.resolve("local.csv"));
  }

  @Test
  void aKilledExecutorAndThenAKilledDriverLoseNothing() throws Exception {
    assumeTrue(Files.exists(Path.of("/proc/self/cmdline")), "Executors are found through /proc");
    List<String> line =
        Child.split(
            "scale --population gaussian --design clip-ogd --design clip-ogd-sc --rounds"
                + " 1e3,2e6,3e6,4e6 --reps 512 --format csv");
    Path rows = folder.resolve("out/results.csv");
    Callable<Integer> finished = () -> Files.exists(rows) ? Files.readAllLines(rows).size() - 1 : 0;
    try (Child driver = submit("--conf spark.clipogd.partitions=2", line, "--out", "out")) {
      driver.await(
          "a row, and both executors", () -> finished.call() > 0 && executors(driver).size() == 2);
      int before = finished.call();
      ProcessHandle victim = executors(driver).get(0);
      Duration idle = victim.info().totalCpuDuration().orElseThrow();
      driver.await(
          "a task on the victim",
          () -> victim.info().totalCpuDuration().orElseThrow().minus(idle).toMillis() > 500);
      victim.destroyForcibly();
      driver.await("the next row", () -> finished.call() > before);
      List<ProcessHandle> others = executors(driver);
      driver.process.destroyForcibly();
      others.forEach(ProcessHandle::destroyForcibly);
      assertThat(driver.finish().err()).contains("Lost executor");
    }
    assertThat(finished.call()).isLessThan(8);
    try (Child again = submit("", line, "--out", "out")) {
      Outcome outcome = again.finish();
      assertThat(outcome.err()).contains("Resuming");
      assertThat(outcome.succeeded()).isEqualTo(locally(line));
    }
    assertThat(folder.resolve("out/results.json")).content().contains("\"kernel\": \"vector\"");
    assertThat(folder.resolve("out/regret.png")).isNotEmptyFile();
  }

  @Test
  void theJavaApiGivesTheLocalRowsForAnyNumberOfPartitions() throws Exception {
    Path classes = Checkout.ROOT.resolve("spark/target/test-classes");
    Child.run(
            folder,
            Path.of(Checkout.JAVA).resolveSibling("jar"),
            "cf",
            "caller.jar",
            "-C",
            classes,
            "org/clipogd/spark")
        .succeeded();
    try (Child caller = submit("--jars caller.jar --class " + ClusterCaller.class.getName())) {
      assertThat(caller.finish().succeeded().lines())
          .containsExactly(
              "1 partitions: same true on VECTOR",
              "2 partitions: same true on VECTOR",
              "3 partitions: same true on VECTOR",
              "50 partitions: same true on VECTOR",
              "other estimators: same true",
              "redrawn: same true",
              "plan: same true",
              "Design broken failed in replication 0, round 3: its probability is 1.5, and must lie"
                  + " in [0, 1].",
              "Design broken failed in replication 0, round 3: its probability is 1.5, and must lie"
                  + " in [0, 1].",
              "design broken is made by a factory that cannot be sent to executors. Pass its class"
                  + " to Design.of.");
    }
  }

  @Test
  void neitherJarCanClashWithSpark() throws IOException {
    Set<String> ours = classes(Checkout.ROOT.resolve("spark/target/clipogd-spark.jar"));
    assertThat(classes(CLI)).noneMatch(name -> name.contains("spark") || name.startsWith("scala/"));
    try (Stream<Path> files = Files.walk(Checkout.ROOT.resolve("spark/home/target"), 3)) {
      List<Path> jars = files.filter(file -> file.toString().endsWith(".jar")).toList();
      assertThat(jars).hasSizeGreaterThan(50);
      for (Path jar : jars) {
        assertThat(classes(jar).stream().filter(ours::contains))
            .as("classes also in %s", jar)
            .isEmpty();
      }
    }
  }

  private static Set<String> classes(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.stream()
          .map(JarEntry::getName)
          .filter(name -> name.endsWith(".class"))
          .collect(Collectors.toSet());
    }
  }
}
