package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.pipe;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary files on which a plain analysis would be wrong, or would have no way on. */
class MisleadingFilesTest {
  private static final String CLICKS =
      "z,views,clicks\n1,2,1\n1,4,1\n1,0,0\n1,6,4\n0,3,1\n0,5,1\n0,4,1\n";
  private static final String RAMP =
      table(
          "wave,z,y",
          400,
          row ->
              row / 200
                  + ","
                  + (row % 5 == 0 ^ row >= 200 ? 1 : 0)
                  + ","
                  + (row / 200 * 10 + row / 5 % 2));

  private static String table(String header, int rows, IntFunction<String> row) {
    return IntStream.range(0, rows)
        .mapToObj(row)
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  private static JsonNode analyze(String table, String options) {
    return json(pipe(table, "analyze - --format json " + options));
  }

  private static List<String> codes(JsonNode answer) {
    return answer.get("messages").findValuesAsText("code");
  }

  /** The ratios are 1/2 and 1/4, and the residuals 0, −1, 0, 1 over 3 and 1/4, −1/4, 0 over 4. */
  @Test
  void perGivesTheDeltaMethodsResultToRowsUnitsGroupsAndPilots() {
    JsonNode rows = analyze(CLICKS, "--y clicks --per views --p 0.5");
    String split =
        "id,z,views,clicks,g\n"
            + "a,1,1,1,1\n"
            + "a,1,1,0,1\n"
            + "b,1,4,1,1\n"
            + "c,1,0,0,1\n"
            + "d,1,6,4,1\n"
            + "e,0,3,1,1\n"
            + "f,0,5,1,1\n"
            + "g,0,4,1,1\n"
            + "h,1,9,9,0\n"
            + "i,0,0,0,0\n";
    JsonNode group =
        analyze(split, "--y clicks --per views --p 0.5 --unit id --group g").at("/groups/0");

    for (JsonNode result : List.of(rows, group)) {
      assertThat(result.get("effect").asDouble()).isCloseTo(0.25, within(1e-12));
      assertThat(result.get("effect_se").asDouble())
          .isCloseTo(Math.sqrt(2 / 9.0 / 12 + 2 / 256.0 / 6), within(1e-12));
    }
    assertThat(
            json(pipe(
                    CLICKS,
                    "simulate --pilot - --y clicks --per views --design bernoulli --reps 16 --fresh"
                        + " --format json"))
                .at("/results/0/ate")
                .asDouble())
        .isCloseTo(0.25, within(1e-12));
  }

  @Test
  void usersThatAreTakenForTrialsAreWarnedOf() {
    String users = table("z,views,clicks", 61, row -> row % 2 + ",20," + (row % 3 == 0 ? 15 : 1));

    assertThat(pipe(users, "analyze - --y clicks --trials views --p observed").err())
        .contains("as coins would", "--per");
    assertThat(codes(analyze(users, "--y clicks --per views --p observed"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void totalsToDateAreWarnedOfInEitherOrder(boolean isNewestFirst) {
    String totals =
        table(
            "z,visitors,orders",
            8,
            row -> {
              int day = isNewestFirst ? 4 - row / 2 : 1 + row / 2;
              return row % 2 + "," + 1000 * day + "," + 50 * day;
            });

    assertThat(codes(analyze(totals, "--y orders --trials visitors --p 0.5")))
        .containsExactly("cumulative_counts");
  }

  @Test
  void aRampIsWarnedOfByEveryCommandAndPByUndoesIt() {
    String days = "day,z,n,y\n1,1,100,10\n1,0,900,90\n2,1,800,40\n2,0,200,10\n";

    for (String line :
        List.of(
            "analyze - --p observed",
            "next - --p 0.5 --design bernoulli",
            "impute - --effect 0",
            "trace --pilot - --rounds 2")) {
      assertThat(pipe(RAMP, line).err())
          .as(line)
          .contains("The split changes down the file", "--p-by");
    }
    assertThat(codes(analyze(days, "--trials n --p observed"))).containsExactly("split_changes");
    for (JsonNode result :
        List.of(
            analyze(RAMP, "--p-by wave --group wave"), analyze(days, "--trials n --p-by day"))) {
      assertThat(result.get("effect").asDouble()).isCloseTo(0, within(1e-12));
      assertThat(codes(result)).isEmpty();
    }
  }

  @Test
  void aFileThatIsOnlySortedIsNoRamp() {
    assertThat(
            codes(analyze(table("z,y", 400, row -> row / 100 % 2 + "," + row % 7), "--p observed")))
        .isEmpty();
    assertThat(
            codes(
                analyze(
                    table("z,y", 400, row -> (row % 5 == 0 ^ row >= 200 ? 1 : 0) + "," + row),
                    "--p observed")))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--treated old", "--control new", "--treated old --control new"})
  void aFirstRowOfAnUnnamedArmIsNoHeader(String labels) {
    assertThat(
            analyze("new,9\nold,1\nnew,2\nold,3\nnew,4\n", "--z 1 --y 2 --p 0.5 " + labels)
                .get("effect")
                .asDouble())
        .isCloseTo(-3, within(1e-12));
    assertThat(
            analyze(
                    "new,left\nold,paid\nnew,paid\nold,paid\n",
                    "--z 1 --y 2 --p 0.5 --event paid " + labels)
                .get("rounds")
                .asInt())
        .isEqualTo(4);
  }

  @Test
  void aBlankOrNaIsACategoryUnlessItIsDropped() {
    String rows =
        table(
            "z,y,region",
            24,
            row -> row % 2 + "," + row % 5 + "," + List.of("NA", "", "EU").get(row / 2 % 3));

    assertThat(analyze(rows, "--p 0.5 --group region").findValuesAsText("group"))
        .containsExactly("region=", "region=EU", "region=NA");
    assertThat(analyze(rows, "--p 0.5 --group region --drop-missing").get("rounds").asInt())
        .isEqualTo(8);
  }

  @Test
  void aMissingCovariateIsAConstantAndAnIndicator() {
    IntFunction<String> start = row -> row % 2 + "," + row * row % 11 + ",";
    String blanks = table("z,y,x", 60, row -> start.apply(row) + (row % 3 == 0 ? "" : row % 7));
    JsonNode kept = analyze(blanks, "--p 0.5 --covariate x");
    JsonNode byHand =
        analyze(
            table("z,y,x,m", 60, row -> start.apply(row) + (row % 3 == 0 ? "0,1" : row % 7 + ",0")),
            "--p 0.5 --covariate x --covariate m");

    for (String field : List.of("effect", "effect_lower", "rounds")) {
      assertThat(kept.get(field).asDouble()).isCloseTo(byHand.get(field).asDouble(), within(1e-10));
    }
    assertThat(kept.at("/warnings/0").asText()).contains("'x' is missing in 20 rows");
    assertThat(analyze(blanks, "--p 0.5 --covariate x --drop-missing").get("rounds").asInt())
        .isEqualTo(40);
    assertThat(
            pipe(
                    blanks,
                    "next - --p 0.5 --covariate x --design sigmoid-ftrl --estimator ridge --rounds"
                        + " 99 --for x=NA")
                .succeeded())
        .contains("61");
  }

  @Test
  void aThirdArmCountsAmongAllUnits() {
    String log =
        table(
            "arm,p,y",
            60,
            row -> List.of("a,0.25,4", "b,0.25,1", "c,0.5,", "c,0.5,9").get(row % 4));
    String line = "--probability-of assigned --treated a --control b --estimator ";
    JsonNode result = analyze(log, line + "ht");

    assertThat(result.get("effect").asDouble()).isCloseTo(3, within(1e-12));
    assertThat(result.get("assignment_mismatch").asDouble()).isZero();
    assertThat(result.get("rounds").asInt()).isEqualTo(30);
    assertThat(codes(analyze(log.replace("a,0.25", "a,0.8"), line + "ht")))
        .contains("assignment_mismatch");
    pipe(log, "analyze - " + line + "stabilized").refused("--estimator aipw");
  }

  @Test
  void idsThatStartAnewInEachSiteNeedBothColumns() {
    String visits =
        table(
                "site,patient,z,y",
                40,
                row ->
                    row / 20 + "," + row / 2 % 10 + "," + (row / 2 + row / 20) % 2 + "," + row % 7)
            .replace("\n1,0,1,", "\n1,0,0,");
    String request =
        "{\"command\":\"analyze\",\"p\":0.5,\"z\":[1,1,0,0],\"y\":[1,2,3,4],\"unit\":[\"a\",\"a\",\"b\",\"c\"]}";

    assertThat(pipe(visits, "analyze - --p 0.5 --unit patient").err()).contains("add --unit site");
    assertThat(analyze(visits, "--p 0.5 --unit site --unit patient").get("rounds").asInt())
        .isEqualTo(20);
    assertThat(json(pipe(request, "serve")).get("rounds").asInt())
        .as("beside no table, a list is the ids")
        .isEqualTo(3);
  }

  /** A tenth of the users are in both arms, each within its own site. */
  @ParameterizedTest
  @CsvSource({"100, 200", "1000000, 1"})
  void aTrueLeakIsNotBlamedOnTheSites(int rows, int files) {
    SplittableRandom random = new SplittableRandom(1);
    for (int file = 0; file < files; file++) {
      String visits =
          table(
              "site,user,z,y",
              rows,
              row ->
                  row / 2 % 3
                      + ","
                      + row / 2
                      + ","
                      + (row / 2 + (random.nextInt(20) == 0 ? 1 : 0)) % 2
                      + ","
                      + row % 7);

      assertThat(codes(analyze(visits, "--p 0.5 --unit user"))).doesNotContain("ids_start_anew");
    }
  }

  @Test
  void nextKeepsItsGroupsInTheOrderInWhichTheyCame(@TempDir Path folder) throws IOException {
    Path first = Files.writeString(folder.resolve("first.txt"), "p = if(g1, 0.3, 0.6)");
    BiFunction<String, String, String> next =
        (log, unit) ->
            pipe(
                    "p,z,y,region\n" + log,
                    "next - --group region --format csv --design first --for "
                        + unit
                        + " --formula",
                    first)
                .succeeded();

    assertThat(next.apply("", "region=north")).contains(",0.3,");
    assertThat(next.apply(".3,1,1,north\n", "region=east")).contains(",0.6,");
    assertThat(next.apply(".3,1,1,north\n.6,0,2,east\n", "Region=NORTH")).contains(",0.3,");
  }

  @Test
  void aLogSortedByArmIsWarnedOfThoughOneArmIsSmall() {
    assertThat(
            pipe(
                    table("z,y", 100, row -> row / 90 + "," + row % 3),
                    "next - --p 0.1 --design clip-sdt")
                .err())
        .contains("not in the order of assignment");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --p 0.5 --per below                   | line 3, column 4 ('below'): '-1' is negative
          --p 0.5 --per none                    | line 2, column 5 ('none'): '0' is 0, as it is in all 2 treated rows
          --p 0.5 --trials n                    | use --per n instead
          --p 0.5 --trials n --per none         | --per
          --p 0.5 --per n --unit day --per-unit max | --per-unit sum
          --p-by day                            | line 4, column 6 ('day'): 'tue' has only 1 treated row
          --p-by day --p 0.5                    | Keep one
          """)
  void mistakesAreRefused(String options, String message) {
    pipe(
            "z,y,n,below,none,day\n1,2.5,1,1,0,mon\n0,1,2,-1,1,mon\n1,3,1,1,0,tue\n",
            "analyze - " + options)
        .refused(message);
  }
}
