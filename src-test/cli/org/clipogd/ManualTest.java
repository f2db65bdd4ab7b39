package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clipogd.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManualTest {
  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Checkout.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of("README.md", "results/README.md").map(Checkout.ROOT::resolve),
              docs.filter(page -> page.toString().endsWith(".md")))
          .toList();
    }
  }

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    int headings = 0;
    for (Path page : pages()) {
      Matcher link =
          Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)")
              .matcher(Files.readString(page));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
          headings++;
        }
      }
    }
    assertThat(headings).isPositive();
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("##"))
        .map(
            line ->
                line.replaceAll("[^-\\w ]", "").strip().replace(' ', '-').toLowerCase(Locale.ROOT))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Simulate.java",
        "Live.java",
        "FollowTheLeader.java",
        "simulate.py",
        "simulate.R",
        "leader.design",
        "greedy.design",
        "pilot.design",
        "trial.population",
        "harm.measure"
      })
  void theManualShowsTheExamplesThatAreRun(String name) throws IOException {
    String source = Files.readString(Checkout.ROOT.resolve("docs/examples").resolve(name));
    StringBuilder manual = new StringBuilder();
    for (Path page : pages()) {
      manual.append(Files.readString(page));
    }
    assertThat(manual).contains(source);
  }
}
