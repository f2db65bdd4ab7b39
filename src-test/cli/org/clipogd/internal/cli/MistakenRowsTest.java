package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clipogd.internal.cli.AnalyzeTest.analyze;
import static org.clipogd.internal.cli.AnalyzeTest.assertFields;
import static org.clipogd.internal.cli.Commands.pipe;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.clipogd.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files whose rows are not what they seem: each gets a warning, and its flag the right value. */
class MistakenRowsTest {
  private static void assertWarns(JsonNode answer, String... parts) {
    assertThat(answer.get("warnings")).singleElement().asString().contains(parts);
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("~", "~", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          visitors        | visitors
          Unique Users    | 'Unique Users'
          userCount       | userCount
          n               | n
          sessions        | sessions
          `$(no) 'users'` | 3
          """)
  void dailyCounts(String name, String argument) {
    String log =
        "day,arm,"
            + name
            + ",y~Mon,control,900,36~Mon,treatment,100,7~Tue,control,1100,44~Tue,treatment,150,8";
    assertWarns(analyze(log, "--p observed"), "--trials " + argument + ".");
    JsonNode right = analyze(log, "--p observed --trials", name);
    assertFields(
        right,
        "rounds=2250 treated_rounds=250 effect=0.0200000 effect_lower=-0.0051701"
            + " effect_upper=0.0574325 p_value=0.1368240");
    assertThat(right.get("warnings")).isEmpty();
  }

  @Test
  void aFrequencyTable() {
    String log = "arm,y,freq~1,1,15~1,0,235~0,1,80~0,0,1920";
    assertWarns(analyze(log, "--p observed"), "--count freq");
    assertFields(
        analyze(log, "--p 1/9 --count freq"),
        "effect=0.0200000 effect_lower=-0.0051701 effect_upper=0.0574325 p_value=0.1368240");
    assertWarns(analyze("arm,y,n~1,5,3~1,4,2~0,5,1~0,4,4", "--p 0.5"), "--count n");
    assertWarns(
        analyze("arm,y,users~1,9100.5,300~1,8000,280~0,7000,310~0,7500,305", "--p 0.5"),
        "a row for each unit");
  }

  @Test
  void countsThatAreNoneAreRefused() {
    pipe("z,y,n\n1,1,2.5\n0,0,3\n", "analyze - --p 0.5 --count n")
        .refused("line 2", "not a whole number");
    pipe("z,y,n\n1,1,2\n0,4,3\n", "analyze - --p 0.5 --trials n")
        .refused("line 3", "'4'", "that row's 'n'");
    pipe("z,y,n,id\n1,1,2,a\n", "analyze - --p 0.5 --count n --unit id").refused("Keep one");
    pipe("z,y\n1,1\n", "analyze - --p 0.5 --per-unit max").refused("Add --unit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"user_id", "CustomerID", "id", "subject"})
  void repeatedUsers(String name) {
    String log =
        name
            + ",z,y"
            + rows(
                24, row -> "u" + row % 8 + "," + row % 2 + "," + (row % 8 * (row % 8) + row / 8));
    assertWarns(analyze(log, "--p 0.5"), "--unit " + name + ".");
    JsonNode right = analyze(log, "--p 0.5 --unit " + name);
    assertFields(right, "rounds=8 effect=7.0000000 effect_lower=-26.1395759");
    assertThat(right.get("warnings")).isEmpty();
    assertFields(analyze(log, "--p 0.5 --per-unit sum --unit " + name), "effect=21");
  }

  @Test
  void repeatsAreFoundLateInALongFile() {
    String log =
        "visitor_id,z,y" + rows(140_000, row -> row % 139_000 + "," + row % 2 + "," + row % 7);
    assertWarns(analyze(log, "--p 0.5"), "--unit visitor_id");
  }

  @Test
  void imputeReadsCountsAndUnitsAlike() {
    assertThat(
            pipe("z,y,n,day\n1,1,2,Mon\n0,0,1,Tue\n", "impute - --effect 0 --trials n --keep day")
                .succeeded())
        .endsWith("1,1.0,1.0,Mon\n2,0.0,0.0,Mon\n3,0.0,0.0,Tue\n");
    assertThat(
            pipe(
                    "id,z,y\nb,1,1\nc,,4\na,0,2\nb,1,5\n",
                    "impute - --effect 0 --unit id --keep id --drop-missing")
                .succeeded())
        .endsWith("1,3.0,3.0,b\n2,2.0,2.0,a\n");
  }

  @Test
  void blanksThatMeanZero() {
    String log = "z,y~1,10~1,~1,20~1,30~0,~0,NA~0,40~0,44";
    pipe(log.replace('~', '\n'), "analyze - --p 0.5").refused("line 3", "--missing-as 0");
    assertWarns(
        analyze(log, "--p observed --drop-missing"),
        "2 controls and 1 treated",
        "may mean 0",
        "--missing-as 0");
    assertFields(analyze(log, "--p observed --missing-as 0"), "rounds=8 effect=-6");
  }

  /** There is no effect, and outcomes fall from 20 to 10 as the treated share rises. */
  @Test
  void aRamp() {
    String log =
        "p,z,y"
            + rows(400, row -> "0.1," + (row % 10 == 0 ? 1 : 0) + ",20")
            + rows(400, row -> "0.5," + row % 2 + ",10");
    assertWarns(analyze(log, "--p observed"), "probabilities that change", "--p p.");
    assertWarns(analyze(log, "--estimator means"), "drifted", "--estimator hajek");
    JsonNode right = analyze(log, "");
    assertFields(right, "effect=0 treated_mean=15");
    assertThat(right.get("warnings")).isEmpty();
  }

  @Test
  void columnsThatMarkTheArmsAreNoOutcomes() {
    String line = "simulate --data - --design bernoulli --reps 16";
    for (int arms = 2; arms <= 3; arms++) {
      int count = arms;
      String units =
          "treatment,control"
              + rows(120, row -> (row % count == 0 ? 1 : 0) + "," + (row % count == 1 ? 1 : 0));
      Outcome outcome = pipe(units.replace('~', '\n'), line);
      assertThat(outcome.succeeded())
          .startsWith("Population: y1 = 'treatment', y0 = 'control' in ");
      assertThat(outcome.err()).contains("mark each unit's arm", "analyze");
    }
    assertThat(pipe("y1,y0\n1,0\n1,0\n0,1\n" + "0,0\n".repeat(99), line).err())
        .as("rare events")
        .isEmpty();
  }

  @Property(seed = "1", tries = 60)
  void aCleanFileGetsNoWarning(
      @ForAll long seed, @ForAll @IntRange(min = 60, max = 400) int users) {
    Random random = new Random(seed);
    Map<String, IntFunction<Object>> columns = new TreeMap<>();
    columns.put("id", row -> row + 1);
    columns.put("user_id", row -> "u" + row * 7919);
    columns.put("n", row -> row);
    columns.put("sessions", row -> 3 + (int) (40 * random.nextExponential()));
    columns.put("n_visits", row -> 3 + random.nextInt(400));
    columns.put("frequency", row -> 3 + random.nextInt(30));
    columns.put("total", row -> random.nextInt(50_000));
    columns.put("count", row -> 3 + random.nextInt(4));
    columns.put("users", row -> 3 + random.nextInt(5));
    columns.put("age", row -> 18 + random.nextInt(60));
    columns.put("member", row -> random.nextInt(2));
    columns.put("subject", row -> "course " + random.nextInt(6));
    columns.put("store_id", row -> random.nextInt(12));
    columns.put("p", row -> 0.333);
    columns.keySet().removeIf(name -> random.nextBoolean());
    int outcomes = 2 + random.nextInt(3);
    columns.put("y", row -> random.nextInt(outcomes));
    columns.put("z", row -> random.nextInt(2));

    String log =
        String.join(",", columns.keySet())
            + rows(
                users,
                row ->
                    columns.values().stream()
                        .map(cell -> cell.apply(row).toString())
                        .collect(Collectors.joining(",")));
    assertThat(analyze(log, "--p observed").get("warnings")).isEmpty();
  }

  @Test
  void norDoIdsThatStartAnewInEachArm() {
    assertThat(
            analyze(
                    "id,z,y" + rows(20, row -> row % 10 + "," + row / 10 + "," + row * row % 13),
                    "--p 0.5")
                .get("warnings"))
        .isEmpty();
  }

  @Test
  void aDashboardsExportHasThousandsAndATotal() {
    String log = "day,arm,visitors,y~Mon,control,\"2,000\",80~Mon,treatment,250,15";
    assertFields(analyze(log, "--p observed --trials visitors"), "rounds=2250 effect=0.02");
    assertFields(
        analyze(
            log.replace("\"2,000\"", "2.000").replace(',', ';'), "--p observed --trials visitors"),
        "rounds=2250");
    pipe((log + "~Total,,2250,95").replace('~', '\n'), "analyze - --p observed --trials visitors")
        .refused("line 4", "summary");
  }
}
