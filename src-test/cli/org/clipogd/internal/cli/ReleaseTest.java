package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clipogd.internal.cli.Commands.pipe;
import static org.clipogd.internal.cli.Commands.roundsPlayed;
import static org.clipogd.internal.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.testing.Checkout;
import org.clipogd.testing.Outcome;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the releases gave and stored, which every later one must give and open. */
class ReleaseTest {
  private static final Path FIXTURES = Checkout.ROOT.resolve("src-test/cli/fixtures/release-1.0.0");

  private static final Path SECOND = FIXTURES.resolveSibling("release-1.1.0");
  private static final Path THIRD = FIXTURES.resolveSibling("release-1.2.0");
  private static final Set<String> TEXTS =
      Set.of("design", "estimator", "name", "method", "variance_bound_formula");

  @TempDir Path folder;

  static List<Map<String, String>> rows(String csv) {
    return CsvReader.builder().ofNamedCsvRecord(csv).stream()
        .map(NamedCsvRecord::getFieldsAsMap)
        .toList();
  }

  /** The records of a JSON table, with each value as CSV would have it. */
  static List<Map<String, String>> rows(JsonNode records) {
    return records
        .valueStream()
        .map(
            record ->
                record
                    .propertyStream()
                    .collect(
                        Collectors.toMap(
                            Map.Entry::getKey,
                            field -> field.getValue().isNull() ? "" : field.getValue().asText())))
        .toList();
  }

  /** Asserts that each field of the first CSV is in the second, to rounding. */
  static void assertSameRows(String expected, String found) {
    assertSameRows(rows(expected), rows(found));
  }

  static void assertSameRows(List<Map<String, String>> expected, List<Map<String, String>> rows) {
    assertThat(rows).isNotEmpty().hasSameSizeAs(expected);
    Iterator<Map<String, String>> next = rows.iterator();
    for (Map<String, String> old : expected) {
      Map<String, String> row = next.next();
      old.forEach(
          (field, text) -> {
            String what = field + " of " + row.get("design") + " at " + row.get("rounds");
            if (TEXTS.contains(field) || !text.matches("-?\\d.*")) {
              assertThat(row.get(field)).as(what).isEqualTo(text);
            } else {
              // A standard error is a difference of values, and has their rounding.
              double size = Math.abs(Double.parseDouble(old.get(field.replaceFirst("_se$", ""))));
              double value = Double.parseDouble(text);
              assertThat(Double.parseDouble(row.get(field)))
                  .as(what)
                  .isCloseTo(value, within(1e-9 * Math.max(size, Math.abs(value)) + 1e-13));
            }
          });
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "microfinance-like",
        "lognormal",
        "binary",
        "gaussian:mean1=-30,mean0=0,sd1=9,sd0=20",
        "constant:y0=0"
      })
  void everyDesignGivesItsRows(String population) throws IOException {
    String released =
        Files.readString(FIXTURES.resolve("rows-" + population.split(":")[0] + ".csv"));
    List<String> designs =
        rows(released).stream().map(row -> "--design=" + row.get("design")).distinct().toList();
    String line = "scale --rounds 4,5000 --reps 40 --format csv --population " + population;
    Outcome outcome = run(line, designs.toArray());
    List<Map<String, String>> expected = rows(released);
    List<Map<String, String>> found = rows(outcome.succeeded());
    for (int row = 0; row < found.size(); row++) {
      // A design whose clip can trap a run is warned of, and has no prediction any more.
      String trapped =
          "(?s).*" + Pattern.quote(found.get(row).get("design")) + "[^\n]*touches its clip.*";
      if (found.get(row).get("predicted_regret").isEmpty() && outcome.err().matches(trapped)) {
        expected.get(row).remove("predicted_regret");
      }
    }
    assertSameRows(expected, found);
  }

  /** Each line has the name of a file of rows, and the command that gave them. */
  static Stream<String> commandsOfTheSecond() throws IOException {
    return Files.readAllLines(SECOND.resolve("commands.txt")).stream();
  }

  @ParameterizedTest
  @MethodSource("commandsOfTheSecond")
  void aCommandGivesItsRows(String line) throws IOException {
    String[] parts = line.split(" ", 2);
    assertSameRows(
        Files.readString(SECOND.resolve(parts[0] + ".csv")),
        pipe(Files.readString(SECOND.resolve("log.txt")), parts[1] + " --format csv").succeeded());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          study | scale --population gaussian --design bernoulli --design clip-sdt --estimator hajek --rounds 100,1e6 --reps 3
          plan  | plan --population binary:rate1=0.2,rate0=0.1 --precision 0.04
          """)
  void halfDoneWorkEndsWithTheReleasesRows(String name, String line) throws IOException {
    Files.copy(SECOND.resolve("checkpoint-" + name + ".bin"), folder.resolve("checkpoint.bin"));
    Outcome resumed = run(line + " --kernel scalar --format csv --out", folder);
    assertThat(resumed.err()).contains("begun by clipogd 1.1.0");
    assertSameRows(
        Files.readString(SECOND.resolve("half-done-" + name + ".csv")), resumed.succeeded());
    assertThat(run(line + " --format csv --out", folder).succeeded())
        .as("once it is in today's format")
        .isEqualTo(resumed.out());
  }

  static Stream<String> commandsOfTheThird() throws IOException {
    return Files.readAllLines(THIRD.resolve("commands.txt")).stream();
  }

  /** The studies were cut short between two waves, so both releases add to their tallies. */
  @ParameterizedTest
  @MethodSource("commandsOfTheThird")
  void talliesOfFormat6GoOnToTheReleasesRows(String line) throws IOException {
    String[] parts = line.split(" ", 2);
    Files.copy(THIRD.resolve("checkpoint-" + parts[0] + ".bin"), folder.resolve("checkpoint.bin"));

    Outcome resumed = run(parts[1] + " --format csv --out", folder);

    assertThat(resumed.err()).contains("Resuming");
    assertSameRows(Files.readString(THIRD.resolve(parts[0] + ".csv")), resumed.succeeded());
    if (parts[1].contains("--measure")) {
      assertSameRows(
          Files.readString(THIRD.resolve(parts[0] + "-reports.csv")),
          Files.readString(folder.resolve("reports.csv")));
    }
  }

  /** Each was cut short after 32,768 of its 40,000 rounds. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "clip-ogd",
        "clip-ogd:batch=7",
        "clip-ogd:batch=3,delay=5",
        "clip-ogd-sc",
        "clip-ogd-sc:delay=7",
        "clip-smt",
        "bernoulli",
        "neyman",
        "etc",
        "etc:explore=35000",
        "dbcd",
        "exp3"
      })
  void aCheckpointResumesInMidHorizon(String design) throws IOException {
    Path stored = FIXTURES.resolve("checkpoint-" + design.replaceAll("[:,=]", "_") + ".bin");
    Files.copy(stored, folder.resolve("checkpoint.bin"));
    String line =
        "scale --population gaussian --rounds 40000 --reps 3 --format csv --design " + design;
    Outcome resumed = run(line + " --out", folder);
    assertThat(resumed.err()).contains("begun by clipogd 1.0.0");
    assertSameRows(run(line).succeeded(), resumed.succeeded());

    assertThat(roundsPlayed(folder))
        .as("no round was played twice")
        .isCloseTo(120_000, within(1e-3));
  }
}
