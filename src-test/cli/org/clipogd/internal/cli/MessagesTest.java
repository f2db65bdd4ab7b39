package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.option.Command;
import org.clipogd.internal.option.Option;
import org.clipogd.internal.option.Type;
import org.clipogd.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Most messages are rare, so these tests read their templates in the source. */
class MessagesTest {
  /** The first group of every match in a module's code, without its comments. */
  private static Set<String> find(String module, String pattern) throws IOException {
    List<String> code = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Checkout.ROOT.resolve(module + "/src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        code.add(
            Files.readString(file)
                .replaceAll("(?ms)^ */\\*.*?\\*/|^ *//.*?$", "")
                .replaceAll("\"\\s+\\+ \"", ""));
      }
    }
    return matches(String.join("\n", code), pattern);
  }

  private static Set<String> matches(String text, String pattern) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Set<String> findEverywhere(String pattern) throws IOException {
    Set<String> found = find("core", pattern);
    found.addAll(find("cli", pattern));
    found.addAll(find("spark", pattern));
    return found;
  }

  private static Set<String> codesUnder(String heading) throws IOException {
    String page = Files.readString(Checkout.ROOT.resolve("docs/messages.md"));
    return matches(page.split("## " + heading)[1].split("\n## ")[0], "`([a-z_]+)`(?=.* \\| )");
  }

  @Test
  void theManualListsEveryCodeAndNoOther() throws IOException {
    assertThat(findEverywhere("Text\\.warning(?:If)?\\((?:[^;]*?,)??\\s*\"(\\w+)\","))
        .hasSizeGreaterThan(50)
        .isEqualTo(codesUnder("Warnings"));
    assertThat(findEverywhere("Text\\.warning\\(\\s*([^\\s\"][^,]*)"))
        .as("codes that are not written out")
        .containsExactly("name().toLowerCase(Locale.ROOT)");
    assertThat(Stream.of(Reason.values()).map(reason -> reason.message("").code()))
        .containsExactlyInAnyOrderElementsOf(codesUnder("Errors"));
  }

  @Test
  void templatesNameOnlyOptionsAndCommandsThatExist() throws IOException {
    assertThat(findEverywhere("\\{([a-z][-a-z0-9]*)(?:=[^{}\\s\"]*)?}"))
        .hasSizeGreaterThan(30)
        .isSubsetOf(
            Stream.of(Command.values())
                .flatMap(command -> command.options().stream())
                .map(Option::name)
                .toList());
    assertThat(findEverywhere("\\{([a-z]+)\\(\\)}"))
        .isNotEmpty()
        .isSubsetOf(Stream.of(Command.values()).map(Type::word).toList());
  }

  @Test
  void theLibraryNamesNoFlagButJavas() throws IOException {
    assertThat(find("core", "[\" ](--[a-z][-a-z]+)")).containsExactly("--add-modules");
  }

  @Test
  void messagesAreTheWarningsWithTheirCodes() {
    JsonNode answer =
        json(
            run(
                "simulate --population gaussian:sd1=9 --design clip-smt --design clip-ogd --rounds"
                    + " 200 --reps 64 --format json"));

    assertThat(answer.get("messages").findValues("text"))
        .hasSizeGreaterThan(1)
        .containsExactlyElementsOf(answer.get("warnings"));
    assertThat(answer.get("messages").findValuesAsText("code")).contains("unsuitable_step");
  }

  @ParameterizedTest
  @EnumSource
  void helpShowsNoMarkup(Command command) {
    assertThat(run(command.word() + " --help").succeeded())
        .contains("clipogd " + command.word())
        .doesNotContain("%%", "%n", "%s")
        .doesNotContainPattern("\\{[a-z]");
  }

  @Test
  void aPercentageInHelpHasOneSign() {
    assertThat(run("plan --help").succeeded()).contains("--lift 3%").containsPattern("3%[^%\\n]");
  }
}
