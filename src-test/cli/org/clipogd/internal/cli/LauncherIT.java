package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.testing.Checkout;
import org.clipogd.testing.Child;
import org.clipogd.testing.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
        new HashMap<>(
            Map.of(
                "PATH",
                folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"),
                "JAVA_HOME",
                "",
                "CLIPOGD_BUILD_WAIT",
                "1"));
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
  void aFailedArchiveIsTriedAgainAndTheUsersOwnComesFirst() throws Exception {
    script("java", "[[ $1 != -XX:ArchiveClassesAtExit=* ]]");
    launch("clipogd").succeeded();
    assertThat(root.resolve("cli/target")).isDirectoryNotContaining("glob:**.jsa*");

    script(
        "java", "[[ $1 == -XX:ArchiveClassesAtExit=* ]] && echo classes >\"${1#*=}\"; echo \"$*\"");
    assertThat(launch("clipogd").succeeded()).contains("-XX:SharedArchiveFile");
    for (String variable :
        List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
      environment.put(variable, "-Xmx1g -XX:AOTMode=off");
      assertThat(launch("clipogd").succeeded())
          .as(variable)
          .doesNotContain("-XX:SharedArchiveFile");
      environment.remove(variable);
    }
  }

  private Outcome really(Map<String, String> variables, String line) throws Exception {
    return Child.run(folder, variables, Checkout.ROOT.resolve("clipogd"), Child.split(line));
  }

  @Test
  void javasOwnWarningsStayOutOfTheResultsAndTheUsersLogsAreKept() throws Exception {
    Outcome outcome =
        really(
            Map.of(
                "JAVA_OPTS",
                "-XX:+UseLargePages -XX:+PrintCommandLineFlags",
                "JAVA_TOOL_OPTIONS",
                "-Xlog:gc:file=gc.log -Xlog:gc:stderr"),
            "estimators --format json");

    assertThat(outcome.succeeded()).startsWith("{");
    assertThat(outcome.err()).contains("-XX:", "[gc] Using");
    assertThat(folder.resolve("gc.log")).content().contains("Using");
  }

  @Test
  void aMisspeltOptionOfJavasIsNamed() throws Exception {
    Outcome outcome = really(Map.of("JAVA_OPTS", "-XX:MaxRamPercentage=75"), "designs");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("MaxRamPercentage");
  }

  /** Bash spells the letters, since this JVM may have no locale either. */
  @ParameterizedTest
  @ValueSource(strings = {"LC_ALL=C", "LC_CTYPE=C.UTF-8 LANG=xx_XX.UTF-8"})
  void anyLetterWorksWithNoLocaleOrIsRefusedByABareJava(String locale) throws Exception {
    assumeTrue(
        System.getProperty("os.name").equals("Linux"),
        "Elsewhere file names do not follow the locale");
    String script =
        """
        e=$'\\xc3\\xa9'
        mkdir -p "caf$e" && cd "caf$e" && printf 'z,y\\ncaf%s,3\\ntea,1\\n' "$e" | tee log.csv >"donn${e}es.csv"
        exec env -i PATH="$PATH" JAVA_HOME="$JAVA_HOME" $0 "${@//%/$e}" --control tea --format csv
        """;
    List<String> bash = List.of("bash", "-c", script, locale);
    List<String> jar =
        Child.words(Checkout.JAVA, "-jar", Checkout.ROOT.resolve("cli/target/clipogd.jar"));
    List<String> line = Child.split("analyze donn%es.csv --p 0.5 --treated caf%");

    assertThat(Child.run(folder, bash, Checkout.ROOT.resolve("clipogd"), line).succeeded())
        .isEqualTo(Commands.pipe("z,y\n1,3\n0,1", "analyze - --p 0.5 --format csv").succeeded());
    Child.run(folder, bash, jar, line).refused("the argument 'donn??es.csv'", "LC_ALL=C.UTF-8");
    Child.run(folder, bash, jar, "analyze", "log.csv").refused("working folder", "LC_ALL=C.UTF-8");
  }
}
