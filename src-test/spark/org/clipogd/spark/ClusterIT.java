package org.clipogd.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.clipogd.internal.spark.SparkMain;
import org.clipogd.testing.Checkout;
import org.clipogd.testing.Child;
import org.clipogd.testing.Outcome;
import org.clipogd.testing.PluginJar;
import org.clipogd.testing.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;

/** Real executor processes, through {@code spark/run-local}. */
class ClusterIT {
  private static final Path RUN_LOCAL = Checkout.ROOT.resolve("spark/run-local");
  private static final Path CLI = Checkout.ROOT.resolve("cli/target/clipogd.jar");

  private static final Path JAR = Checkout.ROOT.resolve("spark/target/clipogd-spark.jar");

  /** The tag of a class's name in a constant pool. */
  private static final int CONSTANT_CLASS = 7;

  @TempDir Path folder;

  private Child submit(String sparkOptions, Object... arguments) throws IOException {
    return new Child(
        folder,
        Map.of("SPARK_OPTIONS", sparkOptions, "JAVA_OPTS", Child.BRIEF_JAVA),
        RUN_LOCAL,
        Child.words(arguments));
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
  void clusterDeployModeIsRefused() throws Exception {
    Path jars;
    try (Stream<Path> homes = Files.list(Checkout.ROOT.resolve("spark/home/target"))) {
      jars =
          homes
              .map(home -> home.resolve("jars"))
              .filter(Files::isDirectory)
              .findAny()
              .orElseThrow();
    }
    Child.run(
            folder,
            Checkout.JAVA,
            Child.split(Child.BRIEF_JAVA),
            "-Dspark.submit.deployMode=cluster",
            "-cp",
            JAR + File.pathSeparator + jars + "/*",
            SparkMain.class.getName(),
            "simulate")
        .refused("--deploy-mode client");
  }

  @Test
  void aKilledExecutorAndThenAStoppedDriverLoseNothing() throws Exception {
    assumeTrue(Files.exists(Path.of("/proc/self/cmdline")), "Executors are found through /proc");
    List<String> line =
        Child.split(
            "scale --population gaussian --design clip-ogd --rounds"
                + " 1e3,2e6,3e6 --reps 256 --format csv");
    Path rows = folder.resolve("out/results.csv");
    Callable<Integer> finished = () -> Files.exists(rows) ? Files.readAllLines(rows).size() - 1 : 0;
    try (Child driver = submit("--conf spark.task.cpus=0.5", line, "--out", "out")) {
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
      driver.process.destroy();
      assertThat(driver.finish().err())
          .contains("Lost executor", "Stopped, and saved")
          .doesNotContain("\tat org.clipogd", "Error: ");
      others.forEach(ProcessHandle::destroyForcibly);
    }
    assertThat(finished.call()).isLessThan(3);
    try (Child again = submit("--master local[2]", line, "--out", "out")) {
      Outcome outcome = again.finish();
      assertThat(outcome.err()).contains("Resuming");
      assertThat(outcome.succeeded()).isEqualTo(locally(line));
    }
    assertThat(folder.resolve("out/results.json"))
        .content()
        .contains("\"kernel\": \"" + Checkout.kernelOfLargeJobs() + "\"");
    assertThat(folder.resolve("out/regret.png")).isNotEmptyFile();
  }

  @Test
  void theJavaApiAndEveryCommandGiveTheLocalResults() throws Exception {
    Files.writeString(folder.resolve("data.csv"), "y1;y0\n9,5;1\n7;3\n2;5\n8;2\n");
    Files.write(folder.resolve("data.xlsx"), Workbooks.of("y1,y0,z\n9,1,1\n7,3,0\n2,5,1"));
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("log.gz")))) {
      out.write("p,z,y\n.5,1,2\n.4,0,3\n".getBytes(UTF_8));
    }
    List<String> commands =
        List.of(
            "simulate --data data.csv --normalize --resample --swap-first 9 --rounds 300 --reps"
                + " 1001 --format csv --design neyman --design follow-the-leader --design exp3"
                + " --samples #.csv --plugin "
                + PluginJar.ofExample(folder).getFileName(),
            "scale --data data.xlsx --resample --rounds 10,20 --looks 3 --stop pocock --format csv",
            "scale --population gaussian --design clip-ogd --sweep step=0.1..1:5 --sweep"
                + " mean1=0.4,0.6 --rounds 10,20 --reps 40 --best bias --table best",
            "plan --data data.csv --design bernoulli --precision 0.2 --looks 2 --format csv",
            "plan --pilot data.xlsx --y y1 --effect 0.1 --design bernoulli --format csv",
            "reproduce --rounds 501 --reps 16 --format csv --out #",
            "trace --data data.xlsx",
            "analyze log.gz --format json",
            "impute data.xlsx --outcome y1 --effect 1",
            "designs",
            "estimators",
            "populations");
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
    try (Child caller =
        submit(
            "--conf spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1 --conf"
                + " spark.serializer=org.apache.spark.serializer.KryoSerializer --jars caller.jar"
                + " --class "
                + ClusterCaller.class.getName(),
            commands)) {
      assertThat(caller.finish().succeeded().lines())
          .hasSize(20 + commands.size())
          .endsWith(
              commands.stream()
                  .map(line -> line.split(" ")[0] + ": same true")
                  .toArray(String[]::new))
          .startsWith(
              "1 partitions: same true",
              "2 partitions: same true",
              "50 partitions: same true",
              "3 partitions: same true",
              "other estimators: same true",
              "formulas: same true",
              "a path: same true",
              "redrawn, with features: same true",
              "fresh, with features: same true",
              "plan: same true",
              "Design broken failed in replication 0, round 3: its probability is 1.5, and must lie"
                  + " in [0, 1].",
              "Design broken failed in replication 0, round 3: its probability is 1.5, and must lie"
                  + " in [0, 1].",
              "design broken is made by a factory that cannot be sent to executors. Pass its class"
                  + " to Design.of.",
              "SparkException",
              "serve: failed true, went on true",
              "many horizons: same true",
              "cores: 2",
              "up to 7 executors: 7 tasks",
              "up to 10000 executors: 8 tasks",
              "up to 10000 cores: 8 tasks");
    }
    assertThat(folder.resolve("spark.csv")).hasSameBinaryContentAs(folder.resolve("local.csv"));
  }

  @Test
  void noRelocatedClassIsMissing() throws IOException {
    Set<String> named = new TreeSet<>();
    Set<String> ours = classes(JAR);
    try (JarFile jar = new JarFile(JAR.toFile())) {
      for (String name : ours) {
        ClassReader reader = new ClassReader(jar.getInputStream(jar.getEntry(name)));
        char[] buffer = new char[reader.getMaxStringLength()];
        IntStream.range(1, reader.getItemCount())
            .map(reader::getItem)
            .filter(at -> at > 0 && reader.readByte(at - 1) == CONSTANT_CLASS)
            .mapToObj(at -> reader.readUTF8(at, buffer))
            .filter(type -> type.startsWith("org/clipogd/internal/shaded/"))
            .forEach(type -> named.add(type + ".class"));
      }
    }
    assertThat(named).hasSizeGreaterThan(100).allMatch(ours::contains);
  }

  @Test
  void neitherJarCanClashWithSpark() throws IOException {
    Set<String> ours = classes(JAR);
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
