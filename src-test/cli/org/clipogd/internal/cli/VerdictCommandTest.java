package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.keys;
import static org.clipogd.internal.cli.Commands.pipe;
import static org.clipogd.internal.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clipogd.internal.math.Normal;
import org.clipogd.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands say of a test. */
class VerdictCommandTest {
  private static final String COUNTS = "analyze - --y events --trials units ";
  private static final String SMALL_PLAN =
      "plan --population gaussian:sd1=0.5 --design bernoulli --precision 0.2 --kernel scalar";

  @TempDir Path folder;

  private static String counts(int treated, int treatedEvents, int controls, int controlEvents) {
    return "z,units,events\n1,"
        + treated
        + ","
        + treatedEvents
        + "\n0,"
        + controls
        + ","
        + controlEvents
        + "\n";
  }

  private static String sentences(Outcome outcome) {
    return outcome.succeeded().replaceAll("\\s+", " ");
  }

  /** The limits are Newcombe's, from an independent program. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          80  | 6  | 40  | 0  | --p 2/3 --planned 120 | -0.0214 | 0.1541 | inconclusive | has not shown an effect
          20  | 20 | 20  | 0  | --p 0.5 --planned 80  | 0.5687  | 1      | higher       | outcomes are higher under treatment
          109 | 66 | 131 | 72 | --p 0.5 --planned 400 | -0.1129 | 0.2187 | continue     | give --looks 0.6
          """)
  void aLookIsTheOrdinaryResultAtAStricterLevel(
      int treated,
      int treatedEvents,
      int controls,
      int controlEvents,
      String options,
      double lower,
      double upper,
      String verdict,
      String sentence) {
    String table = counts(treated, treatedEvents, controls, controlEvents);
    JsonNode answer = json(pipe(table, COUNTS + options + " --format json"));

    assertThat(answer.get("effect_lower").asDouble()).isCloseTo(lower, within(5e-5));
    assertThat(answer.get("effect_upper").asDouble()).isCloseTo(upper, within(5e-5));
    assertThat(answer.get("verdict").asText()).isEqualTo(verdict);
    assertThat(answer.get("stop").asBoolean()).isEqualTo(verdict.equals("higher"));
    assertThat(sentences(pipe(table, COUNTS + options))).contains(sentence);
  }

  @Test
  void harmIsCalledLowerAndMayStillClearAMargin() {
    String table = counts(9000, 360, 9000, 470);
    String line = COUNTS + "--p 0.5 --planned 36000";
    JsonNode oneSided =
        json(
            pipe(
                table,
                line + " --alternative greater --confidence 0.975 --futility 0.1 --format json"));

    assertThat(sentences(pipe(table, line)))
        .contains(
            "[-37.44%, -6.2%]", "Lower: outcomes are lower under treatment than under control.");
    assertThat(sentences(pipe(table, line + " --alternative greater --margin 0.03")))
        .contains(
            "Higher: outcomes under treatment are not lower than under control by 0.03 or more.");
    assertThat(oneSided.get("verdict").asText()).isEqualTo("futile");
    assertThat(oneSided.get("stop").asBoolean()).isFalse();
    assertThat(oneSided.get("futility_bound").asDouble()).isCloseTo(0.4797, within(1e-4));
    double z = oneSided.get("effect").asDouble() / oneSided.get("effect_se").asDouble();
    assertThat(oneSided.get("predictive_power").asDouble())
        .isCloseTo(
            Normal.probabilityBelow(z * Math.sqrt(2) - Normal.quantile(0.975)),
            withinPercentage(1e-6));
    assertThat(
            json(pipe(table, line + " --alternative greater --final --format json"))
                .get("verdict")
                .asText())
        .isEqualTo("inconclusive");
  }

  @Test
  void pendingOutcomesAreLeftOutOfTheResultAndTheShare() {
    String known = "z,y\n" + "1,1\n0,0\n1,0\n0,1\n1,1\n".repeat(8);
    String line = "analyze - --p 0.5 --planned 100 --format json";
    ObjectNode waiting = (ObjectNode) json(pipe(known + "1,\n0,NA\n".repeat(5), line));

    assertThat(waiting.get("pending").asInt()).isEqualTo(10);
    assertThat(waiting.put("pending", 0)).isEqualTo(json(pipe(known, line)));
    assertThat(json(pipe(known + "1,\n0,\n", line + " --missing-as 0")).get("rounds").asInt())
        .isEqualTo(42);
    assertThat(
            json(pipe(counts(20, 5, 20, 7) + "1,13,\n", line + " --y events --trials units"))
                .get("pending")
                .asInt())
        .isEqualTo(13);
    pipe("z,y\n1,\n0,\n", line).refused("Every outcome is pending");
  }

  @Test
  void theAdvisedShareGivesBackItsOwnUnit() {
    String advice =
        sentences(
            pipe(
                counts(3_000_001, 30_000, 3_000_000, 30_000),
                COUNTS + "--p 0.5 --planned 9000007"));
    double share = Double.parseDouble(advice.replaceFirst(".*--looks (\\S+).*", "$1"));

    assertThat(Math.ceil(share * 9_000_007)).isEqualTo(6_000_001);
  }

  @Test
  void aWarningThatVoidsTheResultStandsAboveIt() {
    String text =
        sentences(pipe(counts(80, 6, 40, 0), COUNTS + "--p 2/3 --planned 120 --test robust"));

    assertThat(text)
        .containsSubsequence(
            "Warning: An arm has fewer than 5 events",
            "Effect 0.075 [0.0169, 0.1331]",
            "Do not report it")
        .doesNotContain("report this interval");
    assertThat(
            sentences(
                run(SMALL_PLAN + " --looks 5 --stop naive --alternative greater --margin 0.01")))
        .containsSubsequence(
            "Warning: bernoulli: it has too many false positives", "The units that give");
  }

  @Test
  void thePapersIntervalsAreShownOnlyUnderHt() {
    String log = "p,z,y\n" + ".4,1,2\n.6,0,3\n.5,1,4\n.5,0,1\n".repeat(3);

    assertThat(pipe(log, "analyze -").succeeded()).doesNotContain("chebyshev");
    assertThat(pipe(log, "analyze - --estimator ht").succeeded()).contains("chebyshev");
    assertThat(keys(json(pipe(log, "analyze - --format json"))))
        .contains("chebyshev_lower", "verdict");
  }

  @Test
  void aPlanStatesItsTestInOneParagraphAndOneTable() {
    String line =
        SMALL_PLAN
            + " --design bernoulli:p=0.8 --looks 2 --futility 0.1 --alternative greater"
            + " --confidence 0.975";
    JsonNode answer = json(run(line + " --format json"));
    JsonNode best = answer.at("/results/1");
    String text = sentences(run(line));

    assertThat(answer.get("protocol").asText())
        .contains(
            "one-sided at a significance level of 2.5%",
            "assigned by bernoulli:p=0.8",
            "one interim analysis",
            "predictive power is below 10%",
            "an effect of 0.3",
            "The maximum sample size is "
                + best.get("rounds").asInt()
                + ", and the expected sample size is "
                + Math.round(best.get("expected_rounds").asDouble()),
            "The power is",
            "the type I error is");
    assertThat(text).contains(answer.get("protocol").asText()).containsOnlyOnce("look after");
  }

  @Test
  void aPilotNeedsNoEffectForAGivenSizeAndPlansForItsCovariates() {
    String rows =
        IntStream.range(0, 40)
            .mapToObj(row -> row % 7 + "," + (row % 7 - row % 3) + "\n")
            .collect(Collectors.joining("", "x,y\n", ""));
    JsonNode row =
        json(pipe(
                rows,
                "plan --pilot - --covariate x --design bernoulli --rounds 200 --precision 0.1"
                    + " --kernel scalar --format json"))
            .at("/results/0");

    assertThat(row.get("estimator").asText()).isEqualTo("ols");
    // The residuals have the variance 2/3.
    assertThat(row.get("detectable_effect").asDouble())
        .isCloseTo(
            2.8 * Math.sqrt(8 / 3.0 / 200), within(4 * row.get("detectable_effect_se").asDouble()));
  }

  @Test
  void aSideAloneAddsOnlyItsRates() {
    String line =
        "simulate --population gaussian --fresh --design bernoulli --rounds 20 --reps 16 --format"
            + " json --alternative ";
    JsonNode twoSided = json(run(line + "two-sided"));

    assertThat(keys(json(run(line + "less")).at("/results/0")))
        .endsWith("estimator", "rejection_rate", "rejection_rate_se");
    assertThat(keys(twoSided.at("/results/0")))
        .endsWith("higher_rate", "higher_rate_se", "lower_rate", "lower_rate_se");
    assertThat(twoSided.has("looks")).isFalse();
    assertThat(json(pipe(twoSided.get("request").toString(), "serve")).get("results"))
        .isEqualTo(twoSided.get("results"));
  }

  @Test
  void adviceOnATestFitsItsDesign() {
    String line =
        "simulate --population binary:rate1=0.05,rate0=0.05 --design thompson --rounds 600 --reps"
            + " 400 --looks 5 --kernel scalar";

    assertThat(run(line).err()).contains("add --fresh --estimator hajek");
    assertThat(run(line + " --fresh --estimator hajek").err())
        .contains("false positives")
        .doesNotContain("--fresh", "warmup");
  }

  @Test
  void aFolderRemembersItsMethodAndItsTest() {
    String line = SMALL_PLAN + " --format csv";
    String rows = run(line + " --method count --test robust --out", folder).succeeded();

    run(line + " --out", folder).refused("another request");
    assertThat(run(line + " --method count --test robust --out", folder).succeeded())
        .isEqualTo(rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          simulate --futility 0.1                          | Add --looks
          simulate --looks 1 --futility 0.1                | there is none
          plan --looks 3 --futility 1                      | strictly between 0 and 1
          plan --looks 3 --stop anytime --futility 0.1     | has no end
          scale --margin 0.1                               | needs a side
          simulate --alternative less --confidence 0.4     | more than 0.5
          simulate --test robust                           | none is asked for
          plan --rounds 500 --max-rounds 100               | Leave --max-rounds out
          plan --rounds 3 --looks 5                        | do not fit
          plan --rounds 1                                  | at least 2
          analyze - --final                                | Add --planned
          analyze - --futility 0.1                         | Add --planned
          analyze - --margin 1                             | needs a side
          simulate --design thompson:lower=2               | 0 or 1
          """)
  void contradictionsAreRefused(String line, String message) {
    pipe("p,z,y\n.5,1,2\n.5,0,3\n", line).refused(message);
  }
}
