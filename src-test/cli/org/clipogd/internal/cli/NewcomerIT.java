package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clipogd.internal.cli.Commands.JAR;
import static org.clipogd.internal.cli.Commands.TINY;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.pipe;
import static org.clipogd.testing.Checkout.JAVA;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.clipogd.testing.Checkout;
import org.clipogd.testing.Child;
import org.clipogd.testing.Outcome;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** What someone does who has just found the project. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class NewcomerIT {
  private static final Path EXAMPLES = Checkout.ROOT.resolve("docs/examples");
  private static final String VERSION = System.getProperty("clipogd.version");

  @TempDir static Path shared;
  @TempDir Path folder;

  /** One for all tests, so that it is compiled once. It is not built until the first needs that. */
  private static Path freshClone() throws Exception {
    assumeTrue(Files.exists(Checkout.ROOT.resolve(".git")), "This is no git checkout");
    Checkout.assumeInstalled("git");
    Path clone = shared.resolve("my clone");
    if (!Files.exists(clone)) {
      Child.run(shared, "git", "clone", "--quiet", Checkout.ROOT, clone).succeeded();
    }
    return clone;
  }

  /** What the manual's example prints: the variance of one small study. */
  private static String expectedVariance() {
    return json(pipe(
            "y1,y0\n.9,.1\n.7,.3\n.2,.5\n.8,.2",
            "simulate --data - --design clip-ogd --reps 1e4 --format json"))
        .at("/results/0/normalized_variance")
        .asText();
  }

  @Test
  @Order(1)
  void aFreshCloneInAPathWithASpaceRunsFromAnyFolder() throws Exception {
    Path launcher = freshClone().resolve("clipogd");
    Files.writeString(folder.resolve("tiny.csv"), TINY);
    // Both ends of the pipe find the jar missing at once.
    String piped =
        Child.run(
                folder,
                "bash",
                "-c",
                "set -o pipefail; \"$0\" trace | \"$0\" analyze - --format json",
                launcher)
            .succeeded();
    assertThat(json(piped).get("rounds").intValue()).isEqualTo(17_334);

    String line = "simulate --data tiny.csv --reps 100 --format csv";
    Outcome outcome =
        Child.run(
            folder,
            Map.of("JAVA_OPTS", "-Xmx64m -XX:TieredStopAtLevel=1"),
            launcher,
            Child.split(line));
    assertThat(outcome.succeeded())
        .isEqualTo(pipe(TINY, line.replace("tiny.csv", "-")).succeeded());
    assertThat(outcome.err()).contains("scalar kernel").doesNotContain("Building");
  }

  @Test
  void aSeparateProjectBuildsAgainstTheInstalledCore() throws Exception {
    Path copy = freshClone();
    // A repository of its own, fed by the usual one, so that the test installs nothing for the
    // user.
    String usual =
        "<id>usual</id><url>"
            + Path.of(System.getProperty("clipogd.repository")).toUri()
            + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases>";
    Path settings =
        Files.writeString(
            folder.resolve("settings.xml"),
            """
            <settings><profiles><profile><id>usual</id>
              <repositories><repository>%s</repository></repositories>
              <pluginRepositories><pluginRepository>%s</pluginRepository></pluginRepositories>
            </profile></profiles><activeProfiles><activeProfile>usual</activeProfile></activeProfiles></settings>
            """
                .formatted(usual, usual));
    Path repository = folder.resolve("repository");
    List<String> maven =
        Child.words("mvn", "-B", "-q", "-gs", settings, "-Dmaven.repo.local=" + repository);
    Child.run(copy, maven, Child.split("-Dquick -pl core -am install")).succeeded();

    Path project = folder.resolve("project");
    Files.copy(
        EXAMPLES.resolve("Simulate.java"),
        Files.createDirectories(project.resolve("src/main/java")).resolve("Simulate.java"));
    Files.copy(EXAMPLES.resolve("pom.xml"), project.resolve("pom.xml"));
    Child.run(project, maven, "package").succeeded();

    Outcome outcome =
        Child.run(
            project,
            JAVA,
            "-cp",
            "target/classes" + File.pathSeparator + "target/dependency/*",
            "Simulate");
    assertThat(Double.valueOf(outcome.succeeded().strip()))
        .isEqualTo(Double.valueOf(expectedVariance()));
    assertThat(outcome.err()).containsOnlyOnce("--add-modules jdk.incubator.vector");
  }

  @Test
  void theLibraryShipsJavadocSourcesAndAModuleName() throws IOException {
    String stem = Checkout.ROOT.resolve("core/target/clipogd-core-" + VERSION).toString();
    try (JarFile library = new JarFile(stem + ".jar");
        JarFile sources = new JarFile(stem + "-sources.jar");
        JarFile javadoc = new JarFile(stem + "-javadoc.jar")) {
      assertThat(library.getManifest().getMainAttributes().getValue("Automatic-Module-Name"))
          .isEqualTo("org.clipogd");
      assertThat(sources.getEntry("org/clipogd/Engine.java")).isNotNull();
      assertThat(javadoc.stream().map(JarEntry::getName))
          .contains("org/clipogd/Engine.html")
          .noneMatch(name -> name.contains("internal"));
    }
  }

  @Test
  void theManualsLiveExperimentRuns() throws Exception {
    assertThat(Child.run(folder, JAVA, "-cp", JAR, EXAMPLES.resolve("Live.java")).succeeded())
        .startsWith("Interval[lower=0.");
  }
}
