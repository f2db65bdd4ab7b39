package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.clipogd.testing.Checkout;
import org.clipogd.testing.Child;
import org.clipogd.testing.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launchers on systems that lack what Linux has. Scripts on the PATH stand in for those. */
class LauncherIT {
  @TempDir Path folder;

  private Path root;
  private Map<String, String> environment;

  private void script(String name, String body) throws IOException {
    Path file =
        Files.writeString(folder.resolve("bin").resolve(name), "#!/bin/bash\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  /**
   * A checkout with no sources, whose Maven makes an empty jar, and whose Java is a version
   * manager's shim.
   */
  @BeforeEach
  void prepare() throws Exception {
    root = Files.createDirectory(folder.resolve("a checkout")).toRealPath();
    Files.createDirectory(folder.resolve("bin"));
    Child.run(
            Checkout.ROOT,
            "bash",
            "-c",
            "tar c clipogd config pom.xml {core,cli,spark,spark/home}/pom.xml spark/run-local | tar"
                + " x -C \"$1\"",
            "-",
            root)
        .succeeded();
    script("ln", "exit 1");
    script("readlink", "[[ $1 != -* ]] && PATH=/usr/bin:/bin exec readlink \"$@\"");
    script(
        "mvn",
        "for jar in cli/target/clipogd spark/target/clipogd-spark; do mkdir -p ${jar%/*}; touch"
            + " $jar.jar; done\n"
            + "mkdir -p spark/home/target/spark-$(sed -n 's|.*<spark.version>\\(.*\\)</.*|\\1|p'"
            + " pom.xml)/jars");
    script("java", "echo '    java.home = /the real/home' >&2; echo \"$JAVA_HOME: $*\"");
    environment =
        Map.of(
            "PATH",
            folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"),
            "JAVA_HOME",
            "",
            "CLIPOGD_BUILD_WAIT",
            "1");
  }

  private Outcome launch(String launcher) throws Exception {
    Path link = folder.resolve("bin/link");
    Files.deleteIfExists(link);
    Files.createSymbolicLink(link, Path.of("..", "a checkout", launcher));
    return Child.run(folder, environment, link, "designs");
  }

  @Test
  void bothBuildAndRunWithNoLnAndNoReadlinkF() throws Exception {
    assertThat(launch("clipogd").succeeded())
        .contains("-jar " + root.resolve("cli/target/clipogd.jar") + " designs");
    assertThat(launch("spark/run-local").succeeded())
        .startsWith("/the real/home: @" + root.resolve("config/jvm.options"));
    assertThat(root.resolve(".build.lock")).doesNotExist();
  }

  @Test
  void aChangeThatLeavesTheJarAsItWasCostsOneBuild() throws Exception {
    launch("clipogd").succeeded();
    Files.setLastModifiedTime(root.resolve("cli/target/clipogd.jar"), FileTime.fromMillis(1000));
    script("mvn", "true");
    assertThat(launch("clipogd").err()).contains("Building");
    assertThat(launch("clipogd").err()).doesNotContain("Building");
  }

  @Test
  void noWaitIsEndlessOrUnexplained() throws Exception {
    Path lock =
        Files.writeString(root.resolve(".build.lock"), ProcessHandle.current().pid() + "\n");
    Outcome held = launch("clipogd");
    assertThat(held.status()).isEqualTo(1);
    assertThat(held.err()).contains("Waiting for process", "remove that file");

    Files.delete(lock);
    Files.createDirectory(lock);
    assertThat(launch("clipogd").err()).contains("cannot be made");

    Files.delete(lock);
    Files.writeString(lock, "99999999\n");
    assertThat(launch("clipogd").succeeded()).contains("designs");
  }

  @Test
  void javasOwnWarningsStayOutOfTheResults() throws Exception {
    Outcome outcome =
        Child.run(
            folder,
            Map.of("JAVA_OPTS", "-XX:+UseLargePages -XX:+PrintCommandLineFlags"),
            Checkout.ROOT.resolve("clipogd"),
            Child.split("estimators --format json"));
    assertThat(outcome.succeeded()).startsWith("{");
    assertThat(outcome.err()).contains("-XX:");
  }
}
