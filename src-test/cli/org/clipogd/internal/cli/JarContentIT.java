package org.clipogd.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.clipogd.internal.cli.Commands.JAR;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.clipogd.testing.Checkout;
import org.junit.jupiter.api.Test;

/** The jar holds what is used, all of that, and the licences that come with it. */
class JarContentIT {
  private static List<String> classes(Path path) throws IOException {
    try (JarFile jar = new JarFile(path.toFile())) {
      return jar.stream()
          .map(JarEntry::getName)
          .filter(name -> name.endsWith(".class"))
          .map(name -> name.replaceFirst("META-INF/versions/\\d+/", "").replace('/', '.'))
          .toList();
    }
  }

  private static String text(String name) throws IOException {
    try (JarFile jar = new JarFile(JAR.toFile())) {
      return new String(jar.getInputStream(jar.getEntry("META-INF/" + name)).readAllBytes(), UTF_8);
    }
  }

  @Test
  void itIsSmallAndHoldsTheWholeLibrary() throws IOException {
    Path core =
        Checkout.ROOT.resolve(
            "core/target/clipogd-core-" + System.getProperty("clipogd.version") + ".jar");

    assertThat(Files.size(JAR)).isLessThan(6_500_000);
    assertThat(classes(JAR)).containsAll(classes(core));
  }

  @Test
  void noClassThatCodeNamesIsLeftOut() {
    StringWriter missing = new StringWriter();
    PrintWriter out = new PrintWriter(missing);

    int status =
        ToolProvider.findFirst("jdeps")
            .orElseThrow()
            .run(out, out, "--multi-release", "base", "--missing-deps", JAR.toString());

    assertThat(status).as(missing.toString()).isZero();
    // No run needs these: annotations, constants that javac has copied, and EJML's file formats.
    assertThat(missing.toString().lines().skip(1))
        .allMatch(line -> line.matches(".*(\\.annotations\\.|JsonTokenId|MatrixIO).*"));
  }

  @Test
  void everyLibraryHasItsNotice() throws IOException {
    String notices = text("THIRD-PARTY.txt");
    List<String> packages =
        Pattern.compile("(?<=  |, )[a-z]+(\\.[a-z]+)*(?=  |,)")
            .matcher(notices)
            .results()
            .map(MatchResult::group)
            .toList();

    assertThat(classes(JAR))
        .filteredOn(name -> !name.startsWith("org.clipogd."))
        .isNotEmpty()
        .allMatch(name -> packages.stream().anyMatch(known -> name.startsWith(known + ".")));
    assertThat(notices).contains("Copyright (c) 2000-2011 INRIA, France Telecom");
    assertThat(text("LICENSE")).contains("Apache License", "Oliver Siegmar", "Boost");
    assertThat(text("NOTICE")).contains("Commons RNG", "Commons Statistics", "Jackson");
  }
}
