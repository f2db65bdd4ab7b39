package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.pipe;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.clipogd.testing.Checkout;
import org.clipogd.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Finished experiments as they are really saved, and the slips that go with them. */
class RealExportsTest {
  private static final String THREE_ARMS =
      "variant,y\nNo mail,1\nCoupon,6\nletter,NA\n no  MAIL ,3\nLetter,9\ncoupon ,8\n";

  private static JsonNode analyze(String log, String options, Object... more) {
    return json(pipe(log, "analyze - --format json " + options, more));
  }

  private static double number(JsonNode answer, String field) {
    assertThat(answer.get(field).isNumber()).as(field).isTrue();
    return answer.get(field).asDouble();
  }

  /** An arm of {@code units} rows that start with {@code lead}, a fifth of which convert. */
  private static String arm(String lead, int units) {
    return (lead + ",1\n").repeat(units / 5) + (lead + ",0\n").repeat(units - units / 5);
  }

  @Test
  void armsHaveAnyNamesAndThirdOnesAreCounted() {
    JsonNode answer =
        analyze(THREE_ARMS, "--z variant --p 0.5 --treated COUPON --control", "no mail");
    assertThat(number(answer, "estimate")).isEqualTo(5);
    assertThat(answer.get("treated_rounds").asInt()).isEqualTo(2);
    assertThat(answer.get("warnings"))
        .singleElement()
        .asString()
        .contains("Left out 2 rows", "'letter' (2 rows)");
    assertThat(
            number(
                analyze("arm,y\n2.0,5\n1,3\n3,0\n", "--p observed --treated 2 --control 1"),
                "estimate"))
        .isEqualTo(2);
    assertThat(number(analyze("arm,y\nx,5\n,3\n", "--p .5 --treated x --control", ""), "estimate"))
        .isEqualTo(2);

    pipe(THREE_ARMS, "analyze - --z variant --p 0.5")
        .refused(
            "'No mail' (2 rows), 'Coupon' (2 rows), 'letter' (2 rows)", "--treated", "--control");
    pipe(THREE_ARMS, "analyze - --z variant --p 0.5 --treated cupon --control letter")
        .refused("no row has the arm 'cupon'", "Did you mean 'Coupon'?");
    pipe(THREE_ARMS, "analyze - --z variant --p 0.5 --treated coupon")
        .refused("only where there are two", "--control LABEL");
    pipe("arm,y\n", "analyze - --p 0.5 --treated a --control b").refused("a header but no rows");
  }

  @Test
  void aConstantProbabilityNeedsNoColumn() {
    String log = "arm,y\n1,6\n0,2\n0,1\n0,3\n";
    assertThat(number(analyze(log, "--p 0.5"), "estimate")).isZero();
    assertThat(number(analyze(log, "--p observed"), "estimate")).isEqualTo(4);
    assertThat(
            number(
                analyze("observed,arm,y\n0.5,1,6\n0.5,0,2\n0.5,0,1\n0.5,0,3\n", "--p observed"),
                "estimate"))
        .as("a column wins")
        .isZero();
    pipe(log, "analyze -").refused("no column 'p'", "--p 0.5", "--p observed");
    pipe(log, "analyze - --p 1.5").refused("strictly between");
    pipe("arm,y\n1,6\n", "analyze - --p observed").refused("no control unit");
    String request =
        "{\"command\":\"analyze\",\"p\":0.25,\"z\":[1,0,0,0],\"y\":[true,false,false,false]}";
    assertThat(number(json(pipe(request, "serve")), "estimate")).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"TRUE, FALSE", "Yes, no", "t, f"})
  void outcomesMayBeWords(String yes, String no) {
    assertThat(pipe("arm,y\n1," + yes + "\n0," + no + "\n0,1\n", "impute - --effect 0").succeeded())
        .endsWith("1,1.0,1.0\n2,0.0,0.0\n3,1.0,1.0\n");
    String mixed = "arm,y\n1," + no + "\n1,25\n0,7\n";
    pipe(mixed, "impute - --effect 0").refused("line 2", "is not a number");
    assertThat(pipe(mixed, "impute - --effect 0 --drop-missing").succeeded())
        .endsWith("y0\n1,25.0,25.0\n2,7.0,7.0\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          arm,y~1,5~none,3~1,4~none,2 | 'none' (2 rows)
          arm,y~1,5~,3~1,4            | '' (1 row)
          arm,y~1,5~0,~1,4~0,NA       | every control row lacks a value
          arm,y~1,5 kg~0,3 kg         | every row lacks a value
          """)
  void noErrorAdvisesDroppingAnArm(String log, String cause) {
    for (String flag : List.of("", " --drop-missing")) {
      Outcome outcome = pipe(log.replace('~', '\n'), "analyze - --p 0.5" + flag);
      outcome.refused(cause);
      assertThat(outcome.err()).doesNotContain("--drop-missing");
    }
  }

  @Test
  void theProbabilityOfTheAssignedArmIsNoticedAndCanBeRead() {
    String log = "p,z,y\n" + arm("0.7,1", 700) + arm("0.3,0", 300);
    JsonNode misread = analyze(log, "");
    assertThat(number(misread, "assignment_mismatch"))
        .isCloseTo((700 - 490 - 90) / Math.sqrt(210), within(1e-12));
    assertThat(misread.get("warnings"))
        .singleElement()
        .asString()
        .contains("8.3 standard errors", "--probability-of assigned", "--p observed");
    JsonNode right = analyze(log, "--probability-of assigned");
    assertThat(number(right, "estimate")).isCloseTo(0, within(1e-15));
    assertThat(right.get("variance_bound_formula").asText()).isEqualTo("fixed");
    assertThat(right.get("warnings")).isEmpty();
  }

  @Test
  void aWrongSplitIsNoticedAndHajekIsNotMisled() {
    String log = "p,z,y\n" + arm("0.333,1", 200) + arm("0.333,0", 200);
    assertThat(number(analyze(log, ""), "hajek_estimate")).isCloseTo(0, within(1e-15));
    Outcome outcome = pipe(log, "analyze -");
    assertThat(outcome.succeeded()).contains("Do not report it").doesNotContain("Valid");
    assertThat(outcome.err()).contains("do not match the arms");
  }

  @Test
  void anEmptyArmOrNoEventsSayNothing() {
    JsonNode oneArm = analyze("p,z,y\n" + arm("0.5,1", 20), "");
    assertThat(oneArm.get("warnings")).singleElement().asString().contains("no control unit");
    assertThat(List.of("hajek_estimate", "hajek_lower", "hajek_upper"))
        .allMatch(field -> oneArm.get(field).isNull());

    Outcome noEvents = pipe("p,z,y\n" + "0.5,1,0\n0.5,0,0\n".repeat(9), "analyze -");
    assertThat(noEvents.err()).contains("There are no events").hasLineCount(1);
    assertThat(noEvents.succeeded()).contains("Do not report it");
  }

  @Test
  void hajekStandsBesideEveryAnalysis() {
    String log = "p,z,y\n" + "0.5,1,97\n0.5,1,99\n".repeat(30) + "0.5,0,99\n0.5,0,101\n".repeat(20);
    JsonNode answer = analyze(log, "");
    assertThat(number(answer, "estimate")).isCloseTo(37.6, within(1e-12));
    assertThat(number(answer, "hajek_upper"))
        .isCloseTo(-2 + 1.959963984540054 * Math.sqrt(1 / 59.0 + 1 / 39.0), within(1e-12));
    assertThat(pipe(log, "analyze -").succeeded())
        .containsPattern("Effect +-2 ")
        .contains("hajek with Student's t")
        .doesNotContain("chebyshev");
  }

  @Test
  void aLogsRobustIntervalSurvivesAnOffset() {
    String log = "p,z,y\n" + "0.5,1,10000000.5\n0.5,0,-9999999.5\n".repeat(50);
    JsonNode answer = analyze(log, "");
    assertThat(number(answer, "robust_upper") - number(answer, "estimate"))
        .isCloseTo(1.959963984540054 / Math.sqrt(99), within(1e-7));
    assertThat(pipe(log, "analyze - --estimator ht").succeeded()).contains("2.0000000197e7");
  }

  @Test
  void resamplingKeepsEachArmsDistribution() {
    String trial = "arm,y\n" + arm("1", 50) + "0,1\n" + "0,0\n".repeat(19);
    assertThat(pipe(trial, "impute - --effect 0.15").err()).contains("--method resample");
    for (String effect : List.of("", " --effect 0.15")) {
      Outcome outcome = pipe(trial, "impute - --method resample --copies 10 --shuffle" + effect);
      Map<String, double[]> made = Checkout.columns(outcome.succeeded());
      assertThat(outcome.err()).isEmpty();
      assertThat(made.get("y1")).containsOnly(0, 1);
      assertThat(Arrays.stream(made.get("y1")).sum()).isEqualTo(700 * 0.2);
      assertThat(Arrays.stream(made.get("y0")).sum()).isEqualTo(700 * 0.05);
    }
    Map<String, double[]> moved =
        Checkout.columns(
            pipe("arm,y\n1,9\n0,1\n1,5\n0,2\n", "impute - --method resample --effect 1")
                .succeeded());
    assertThat(moved.get("y1")).containsExactlyInAnyOrder(4.5, 4.5, 0.5, 0.5);
    assertThat(moved.get("y0")).containsExactlyInAnyOrder(1, 1, 2, 2);
    assertThat(pipe("arm,y\n1,9\n0,1\n1,5\n0,2\n", "impute - --effect 1").err())
        .contains("are 2 and 0.5", "--method resample");
    pipe(trial, "impute -").refused("--effect", "--method resample");
    pipe(trial, "impute - --method resample --noise 1").refused("--noise");
    pipe("arm,y\n1,3\n", "impute - --method resample").refused("no control unit");
  }

  @Test
  void rescalingChangesNoRatioAndNormalizingSaysThatItDoes() {
    String data = "y1,y0\n11,10\n12,10.5\n13,11\n";
    Function<String, JsonNode> with =
        flag ->
            json(
                pipe(data, "simulate --data - --design bernoulli --reps 16 --format json " + flag));
    JsonNode rescaled = with.apply("--rescale");
    assertThat(rescaled.at("/results/0/s1").asDouble()).isCloseTo(1, within(1e-15));
    assertThat(rescaled.at("/results/0/neyman_ratio").asDouble())
        .isCloseTo(with.apply("").at("/results/0/neyman_ratio").asDouble(), within(1e-13));
    assertThat(rescaled.get("warnings")).isEmpty();
    assertThat(with.apply("--normalize").get("warnings"))
        .singleElement()
        .asString()
        .contains("10 becomes 0", "from 0.46% to 42%", "--rescale");
    pipe(data, "simulate --data - --normalize --rescale").refused("Keep one");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "control,0~treatment,1~treatment,0",
        "treatment,won~control,lost",
        "treatment,y~control,n~control,y"
      })
  void aLabelInARowIsNoHeader(String rows) {
    for (String separator : List.of(",", ";")) {
      pipe(
              ("variant,bought~" + rows).replace('~', '\n').replace(",", separator),
              "analyze - --p 0.5")
          .refused("Line 1 names 'variant', 'bought'", "--z NAME", "--y NAME");
    }
  }

  @Test
  void aHeaderOfSuchWordsIsStillFoundUnderATitle() {
    assertThat(number(analyze("Trial,spring\ntreatment,y\nyes,5\nno,2\n", "--p 0.5"), "effect"))
        .isEqualTo(3);
    assertThat(number(analyze("Trial,\ntreatment,y\nyes,yes\nno,no\n", "--p 0.5"), "effect"))
        .isEqualTo(1);
  }
}
