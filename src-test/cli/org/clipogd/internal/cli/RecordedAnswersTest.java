package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.pipe;
import static org.clipogd.internal.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.testing.Checkout;
import org.clipogd.testing.Child;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What programs read of every command. Fields may be added, and sentences may change. */
class RecordedAnswersTest {
  private static final Path FOLDER = Checkout.ROOT.resolve("src-test/cli/fixtures/recorded");
  private static final Set<String> CORRECTED = Set.of("lift_lower", "lift_upper");
  private static final Set<String> PROSE =
      Set.of("warnings", "message", "conclusion", "validity", "meaning", "title", "label");

  static Stream<Arguments> requests() throws IOException {
    List<String> requests = Files.readAllLines(FOLDER.resolve("requests.txt"));
    List<String> answers = Files.readAllLines(FOLDER.resolve("answers.jsonl"));
    return IntStream.range(1, requests.size())
        .mapToObj(line -> Arguments.of(requests.get(line), answers.get(line - 1)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("requests")
  void theAnswerIsTheRecordedOne(String request, String recorded) {
    List<String> words = Child.split(request).stream().map(RecordedAnswersTest::inFolder).toList();
    String out =
        (request.startsWith("{")
                ? pipe(inFolder(request), "serve")
                : run(words.get(0), words.subList(1, words.size()).toArray()))
            .succeeded();

    JsonNode expected = json(inFolder(recorded));
    JsonNode answer = out.startsWith("{") ? json(out) : cells(out, expected.get(0).size());
    dropLaterWarnings(answer, expected.path("warnings").toString());
    if (expected.isArray()) {
      blankCorrected(expected);
      blankCorrected(answer);
    }

    assertHolds("", answer, expected, false);
  }

  /**
   * The answers were recorded when too few draws were warned of only if there was a single one, and
   * fixed units never.
   */
  private static void dropLaterWarnings(JsonNode answer, String recorded) {
    for (int i = answer.path("messages").size() - 1; i >= 0; i--) {
      String code = answer.at("/messages/" + i + "/code").asText();
      if (code.equals("test_on_fixed_units")
          || (code.equals("few_draws") && !recorded.contains("two draws"))) {
        ((ArrayNode) answer.get("warnings")).remove(i);
      }
    }
  }

  private static String inFolder(String text) {
    return text.replace("DIR", FOLDER.toString());
  }

  /** The lift's limits were recorded by the delta method. */
  private static void blankCorrected(JsonNode table) {
    for (int column = 0; column < table.get(0).size(); column++) {
      for (int row = 1;
          row < table.size() && CORRECTED.contains(table.get(0).get(column).asText());
          row++) {
        ((ArrayNode) table.get(row)).set(column, "");
      }
    }
  }

  /** The first columns of a table. New ones come last. */
  private static JsonNode cells(String csv, int columns) {
    return new ObjectMapper()
        .valueToTree(
            CsvReader.builder().ofCsvRecord(csv).stream()
                .map(line -> line.getFields().subList(0, columns))
                .toList());
  }

  private static void assertHolds(String at, JsonNode actual, JsonNode recorded, boolean isProse) {
    assertThat(actual.getNodeType()).as(at).isEqualTo(recorded.getNodeType());
    if (recorded.isObject()) {
      recorded
          .propertyStream()
          .filter(field -> !CORRECTED.contains(field.getKey()))
          .forEach(
              field ->
                  assertHolds(
                      at + "/" + field.getKey(),
                      actual.path(field.getKey()),
                      field.getValue(),
                      isProse || PROSE.contains(field.getKey())));
    } else if (recorded.isArray()) {
      assertThat(actual).as(at).hasSameSizeAs(recorded);
      for (int i = 0; i < recorded.size(); i++) {
        assertHolds(at + "/" + i, actual.get(i), recorded.get(i), isProse);
      }
    } else if (recorded.isFloatingPointNumber() || recorded.asText().matches("-?\\d+\\.[-\\dE]+")) {
      // The last bits of Student's t differ between machines.
      double value = recorded.asDouble();
      assertThat(actual.asDouble()).as(at).isCloseTo(value, within(1e-12 * Math.abs(value)));
    } else if (!isProse) {
      assertThat(actual).as(at).isEqualTo(recorded);
    }
  }

  /** R's functions are generated from the same definitions as Python's. */
  @Test
  void thePackagesKeepEveryRecordedArgument() throws IOException {
    String source =
        Files.readString(Checkout.ROOT.resolve("clients/python/src/clipogd/_commands.py"));
    List<String> arguments =
        Stream.of(source.split("\ndef "))
            .skip(1)
            .flatMap(
                function ->
                    function
                        .substring(0, function.indexOf(") -> Result"))
                        .lines()
                        .map(line -> function.split("\\(", 2)[0] + " " + line.strip()))
            .map(line -> line.replaceFirst(",$", ""))
            .toList();

    assertThat(arguments).containsAll(Files.readAllLines(FOLDER.resolve("signatures.txt")));
  }
}
