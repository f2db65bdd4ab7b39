package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.keys;
import static org.clipogd.internal.cli.Commands.pipe;
import static org.clipogd.internal.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.clipogd.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableOptionTest {
  private static final String EVERYTHING =
      "scale --population grouped --design clip-ogd --rounds 100,200 --reps 16 --looks 2 --measure"
          + " allocation";
  private static final String PLAN =
      "plan --population binary --design bernoulli --precision 0.1 --looks 2";

  @TempDir Path folder;

  private static void assertSame(String csv, JsonNode records) {
    List<Map<String, String>> rows = ReleaseTest.rows(csv);
    assertThat(csv.lines().findFirst()).contains(String.join(",", keys(records.get(0))));
    assertThat(rows).hasSize(records.size());
    ReleaseTest.assertSameRows(ReleaseTest.rows(records), rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        EVERYTHING + "|results",
        EVERYTHING + "|fits",
        EVERYTHING + "|groups",
        EVERYTHING + "|reports",
        EVERYTHING + "|looks",
        PLAN + "|curves",
        PLAN + "|looks"
      })
  void aTableHasTheRecordsOfTheJson(String line, String table) {
    assertSame(
        run(line, "--table", table).succeeded(), json(run(line + " --format json")).get(table));
  }

  @Test
  void analyzeHasItsGroups() {
    String log = "z,y,new\n1,5,1\n0,1,1\n1,7,1\n0,2,1\n1,9,0\n0,6,0\n1,4,0\n0,3,0\n";
    String line = "analyze - --p 0.5 --group new ";

    assertSame(
        pipe(log, line + "--format csv --table groups").succeeded(),
        json(pipe(log, line + "--format json")).get("groups"));
  }

  @Test
  void aTableThatWillNotExistIsRefusedBeforeAnyWork() {
    run("simulate --reps 1e9 --table looks").refused("no table looks", "--looks");
    run("simulate --reps 1e9 --table curves").refused("no table curves", "plan");
    run("simulate --table fit").refused("--table", "fits");
    run("simulate --table results --format json").refused("--table", "--format csv");
  }

  @Test
  void aFolderGetsEveryTableAndKeepsAUsersFileOfThatName() throws IOException {
    Files.writeString(folder.resolve("groups.csv"), "mine");

    Outcome outcome = run(EVERYTHING + " --format json --out", folder);

    for (String table : List.of("results", "fits", "reports", "looks")) {
      assertSame(Files.readString(folder.resolve(table + ".csv")), json(outcome).get(table));
    }
    assertThat(folder.resolve("curves.csv")).doesNotExist();
    assertThat(folder.resolve("groups.csv")).hasContent("mine");
    assertThat(outcome.err()).containsOnlyOnce("left as it is").contains("groups.csv");
  }
}
