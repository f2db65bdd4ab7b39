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
import java.util.function.Function;
import org.clipogd.internal.output.Json;
import org.clipogd.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code analyze} reports. Expected values are SciPy's, statsmodels' and R's. */
class AnalyzeTest {
  private static final String TRIAL =
      "arm,before,after\n"
          + "1,2,7.5~1,4,9~1,3,9.5~1,8,14~1,5,10~1,1,5~1,7,13.5~1,6,10.5~1,9,16~1,4,8.5~0,3,6~0,5,7.5~0,2,6.5~0,7,10~0,8,12.5~0,1,4~0,6,8.5~0,4,8~0,9,11.5~0,2,4.5~0,5,9~"
              .replace('~', '\n');

  static JsonNode analyze(String log, String options, Object... more) {
    return json(pipe(log.replace('~', '\n'), "analyze - --format json " + options, more));
  }

  /** Asserts fields, which are given as name=value with spaces between. */
  static void assertFields(JsonNode answer, String fields) {
    for (String field : fields.split(" ")) {
      String[] parts = field.split("=");
      assertThat(answer.get(parts[0]).isNumber()).as(parts[0]).isTrue();
      assertThat(answer.get(parts[0]).asDouble())
          .as(parts[0])
          .isCloseTo(Double.parseDouble(parts[1]), within(1e-6));
    }
  }

  private static Outcome attempt(String log, String options) {
    return pipe(log.replace('~', '\n'), "analyze - " + options);
  }

  @Test
  void aSmallTrialGetsWelchsTest() {
    JsonNode answer = analyze(TRIAL, "--y after --p 0.5");
    assertFields(
        answer,
        "effect=2.3500000 effect_se=1.3222169 effect_lower=-0.4342784 effect_upper=5.1342784"
            + " p_value=0.0929589 treated_mean=10.3500000 control_mean=8.0000000 lift=0.2937500"
            + " lift_lower=-0.0480734 lift_upper=0.7593860");
    assertThat(answer.get("method").asText()).isEqualTo("hajek with Student's t");
    assertThat(answer.get("warnings")).isEmpty();
  }

  @Test
  void aCovariateBringsOlsAndLeavesTheReleasedFields() {
    JsonNode answer = analyze(TRIAL, "--y after --p 0.5 --covariate before");
    assertFields(
        answer,
        "effect=2.1579736 effect_se=0.4007772 effect_lower=1.3115428 effect_upper=3.0044043"
            + " p_value=0.0000517 treated_mean=10.2387990 control_mean=8.0808254 lift=0.2670487"
            + " lift_lower=0.1597913 lift_upper=0.3868975");
    assertThat(answer.get("warnings")).isEmpty();
    JsonNode plain = analyze(TRIAL, "--y after --p 0.5");
    assertThat(List.of("estimator", "estimate", "robust_lower", "hajek_lower"))
        .allMatch(field -> answer.get(field).equals(plain.get(field)));
    assertThat(attempt(TRIAL, "--y after --p 0.5 --covariate before").succeeded())
        .startsWith(
            "Experiment: arm = 'arm', outcome = 'after', covariate = 'before' in standard input\n")
        .contains(
            "adjusted mean",
            "Effect   2.158 [1.312, 3.004]\n",
            "ols with Student's t, at 95% confidence.\n")
        .doesNotContain("robust", "hajek");
  }

  @Test
  void anArmWithNoEventsIsNotSignificant() {
    String log =
        "z,y,x~" + "1,0,1~1,0,2~".repeat(6) + "0,1,1~0,0,2~0,0,1~0,0,3~0,0,1~0,0,2~".repeat(8);
    JsonNode answer = analyze(log, "--p 0.2");
    assertFields(
        answer,
        "effect=-0.1666667 effect_lower=-0.2957783 effect_upper=0.0885926 p_value=0.1399163");
    assertThat(answer.get("lift").isNull()).isTrue();
    assertThat(answer.get("warnings")).isEmpty();
    for (String other : List.of("--covariate x", "--estimator ht")) {
      assertThat(attempt(log, "--p 0.2 " + other).err())
          .contains("fewer than 5 events", "Newcombe's");
    }
    assertThat(attempt(log.replace("0,1,1", "0,25,1"), "--p 0.2").err())
        .contains("one arm never vary");
  }

  @Test
  void eachCategoryIsAGroupAndOneWithNoEventsHasAnInterval() {
    String log =
        "z,y,region~"
            + "1,0,North~0,0,north ~".repeat(10)
            + "1,1,none~0,0,none~1,0,none~".repeat(10);
    JsonNode groups = analyze(log, "--p 3/5 --group region").get("groups");
    assertThat(groups.findValuesAsText("group")).containsExactly("region=none", "region=North");
    assertFields(groups.get(0), "units=30 effect=0.5 treated_mean=0.5 control_mean=0");
    assertFields(
        groups.get(1),
        "units=20 effect=0 effect_lower=-0.2775328 effect_upper=0.2775328 p_value=1");
    assertThat(attempt(log, "--p 60% --group region").succeeded())
        .containsPattern("'region=North' +20 +0 +0 +0 \\[-0.2775, 0.2775] +1 ");
    assertThat(attempt(log + "1,1,", "--p 0.5 --group region").err()).contains("'region='");
  }

  @Test
  void aStrayWordAmongMembersIsACategoryUnlessItIsDropped() {
    String log = "z,y,g~1,3,1~0,1,1~1,5,0~0,9,?";
    assertThat(analyze(log, "--p 0.5 --group g").findValuesAsText("group"))
        .containsExactly("g=0", "g=1", "g=?");
    assertThat(analyze(log, "--p 0.5 --group g --drop-missing").findValuesAsText("group"))
        .containsExactly("g");
  }

  @ParameterizedTest
  @ValueSource(strings = {"aipw", "ridge", "stabilized"})
  void aLogThatIsSortedByArmIsRefusedWhereOrderMatters(String estimator) {
    attempt(TRIAL, "--y after --p 0.5 --estimator " + estimator)
        .refused(estimator + " needs the rows in the order", "ols");
    attempt("z,y,n~1,1,5~0,0,5", "--p 0.5 --count n --estimator " + estimator)
        .refused("counts have none");
  }

  @Test
  void ridgeOnLargeCovariatesNamesOls() {
    assertThat(
            attempt(
                    "z,y,x~" + "1,3,40~0,2,50~0,1,45~1,5,60~".repeat(9),
                    "--p 0.5 --covariate x --estimator ridge")
                .err())
        .contains("Under ridge", "Use ols");
  }

  @Test
  void meansNeedsNoProbabilitiesAndTakesCertainOnes() {
    assertFields(
        analyze(TRIAL, "--y after --estimator means"),
        "effect=2.3500000 effect_se=1.3222169 effect_lower=-0.4342784 effect_upper=5.1342784"
            + " p_value=0.0929589 treated_mean=10.3500000 control_mean=8.0000000 lift=0.2937500"
            + " lift_lower=-0.0480734 lift_upper=0.7593860");
    String blocks = "p,z,y~0.5,1,4~0,0,1~0.5,0,2~1,1,6";
    JsonNode answer = analyze(blocks, "--estimator means");
    assertFields(answer, "effect=3.5");
    assertThat(answer.get("hajek_estimate").isNull()).isTrue();
    assertThat(answer.get("warnings")).isEmpty();
    attempt(blocks, "").refused("line 3", "--estimator means");
    attempt(blocks + "~0,1,3", "--estimator means").refused("line 6", "this row's arm");
  }

  @Test
  void aFitThatCannotBeTrustedIsWarnedOf() {
    assertThat(attempt("z,y,x~1,3,1~1,5,2~1,4,4~0,1,1~0,4,3~0,2,2", "--p 0.5 --covariate x").err())
        .contains("Use fewer covariates");
    String copied = "z,y,x~" + "1,3,30~0,2,20~0,1,10~1,5,50~".repeat(6);
    assertThat(attempt(copied, "--p 0.5 --covariate x").err())
        .contains("give the outcomes exactly");
    assertThat(analyze(copied, "--p 0.5 --covariate x").get("p_value").isNull()).isTrue();
  }

  @Test
  void textOutcomesNeedTheirEvent() {
    String log =
        "arm,y~"
            + "1,Recovered~1,relapsed~0,relapsed~0,relapsed~1,recovered ~0,recovered~".repeat(2);
    attempt(log, "--p 0.5").refused("'Recovered' (6 rows), 'relapsed' (6 rows)", "--event LABEL");
    attempt(log, "--p 0.5 --event recoverd")
        .refused("no row has the outcome", "Did you mean 'Recovered'?");
    JsonNode answer = analyze(log, "--p 0.5 --event recovered");
    assertFields(answer, "effect=0.3333333");
    assertThat(answer.get("warnings")).isEmpty();
    assertThat(attempt(log + "1,pending", "--p 0.5 --event recovered").err())
        .contains("count as 0", "'pending' (1 row)");
    attempt(log + "1,", "--p 0.5 --event recovered").refused("line 14", "missing");
    assertFields(
        analyze(log + "1,~1,NA", "--p 0.5 --event recovered --missing-as 0"), "treated_mean=0.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          $1,250.50  | $0.00   | 1250.5
          -$5        | ($7.50) | 2.5
          $ (5.00)   | $ -     | -5
          1.234,50 € | 4,5€    | 1230
          R$ 12      | 5       | 7
          12.5%      | 0       | 0.125
          """)
  void oneSignThroughoutIsRead(String treated, String control, double effect) {
    assertFields(analyze("z;y~1;" + treated + "~0;" + control, "--p 0.5"), "effect=" + effect);
  }

  @ParameterizedTest
  @CsvSource({"$5, €3", "US$5, A$3", "5%, 0.3", "5%, $3"})
  void mixedSignsAreRefusedEvenWhenDropping(String treated, String control) {
    attempt("z,y~1," + treated + "~0," + control, "--p 0.5 --drop-missing")
        .refused("line 2", treated, "line 3", control, "one sign");
  }

  @Test
  void aProbabilityMayBeAFractionOrAPercentage() {
    String log = "z,y,odds,share~1,6,1/4,25%~0,3,1/4,25%";
    for (String p : List.of("1/4", "25%", "odds", "share")) {
      assertFields(analyze(log, "--p " + p), "estimate=10");
    }
    attempt(log, "--p 4/3").refused("strictly between");
    attempt("z,y~1,1/2~0,3", "--p 0.5").refused("'1/2' is not a number");
  }

  @Test
  void oneLabelOfTwoIsEnough() {
    String log = "arm,y~old,2~New,7~new,9~old,4";
    assertFields(analyze(log, "--p 0.5 --treated new"), "effect=5");
    assertFields(analyze(log, "--p 0.5 --control old"), "effect=5");
    attempt("arm,y~new,2~,7", "--p 0.5 --treated new").refused("--control LABEL", "empty cell");
  }

  @Test
  void aDoubtfulNumberInAnotherArmDoesNotMatter() {
    String log = "arm,y~a,5~b,2~c,\"1,234\"";
    assertFields(analyze(log, "--p 0.5 --treated a --control b"), "effect=3");
    attempt(log, "--p 0.5 --treated a --control c").refused("--decimal");
  }

  @Test
  void arraysTakeTheSameWayIn() {
    Function<String, JsonNode> serve =
        fields ->
            json(pipe("{\"command\":\"analyze\",\"p\":\"observed\"," + fields + "}", "serve"));
    assertFields(
        serve.apply("\"z\":[2,1],\"treated\":2,\"y\":[30,10],\"trials\":[100,200]"),
        "rounds=300 effect=0.25");
    assertFields(
        serve.apply("\"z\":[1,1,0,0],\"y\":[1,0,1,0],\"count\":[3,1,1,3]"), "rounds=8 effect=0.5");
    JsonNode merged =
        serve.apply(
            "\"z\":[1,1,0,0],\"y\":[4,5,1,3],\"unit\":[\"a\",\"a\",9007199254740993,9007199254740992],"
                + "\"per_unit\":\"sum\",\"groups\":{\"city\":[\"Oslo\",\"Oslo\",\"Oslo\",\"Rome\"]}");
    assertFields(merged, "rounds=3 effect=7");
    assertFields(merged.at("/groups/0"), "effect=8");
    String huge = "\"z\":[1],\"y\":[1],\"unit\":{\"float64\":\"AAAAAAAAQEM=\"}";
    assertThat(serve.apply(huge).at("/error/message").asText())
        .as("2^53")
        .contains("unit[0]", "as strings");
    assertThat(serve.apply("\"z\":[1,0],\"y\":[1,0],\"count\":\"n\"").at("/error/message").asText())
        .contains("give arrays");
  }

  @ParameterizedTest
  @ValueSource(strings = {"5,6,7,8", "5,7,8"})
  void anArrayBesideAFileIsForItsRowsOrForThoseThatAreUsed(String values, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("log.csv"), "z,y\n1,1\n0,NA\n0,2\n1,9\n");
    String request =
        "{\"command\":\"analyze\",\"p\":0.5,\"drop_missing\":true,\"file\":"
            + Json.compact(file.toString())
            + ",\"groups\":{\"g\":["
            + values
            + "]}}";
    JsonNode groups = json(pipe(request, "serve")).get("groups");
    assertThat(groups.findValuesAsText("group")).containsExactly("g=5", "g=7", "g=8");
    assertFields(groups.get(2), "treated_mean=9");
  }
}
