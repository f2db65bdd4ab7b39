package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.pipe;
import static org.clipogd.internal.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PilotCommandTest {
  /**
   * The outcomes fall as the treated share rises. Weighted, the effect is 1; plainly, it is
   * negative.
   */
  private static final String RAMP =
      "p,arm,y\n"
          + "0.25,1,11\n0.25,0,10\n0.25,0,10\n0.25,0,10\n0.75,1,1\n0.75,1,1\n0.75,1,1\n0.75,0,0\n"
              .repeat(3);

  private static final String STUDY =
      "simulate --design bernoulli --redraw --reps 32 --format json ";

  @TempDir Path folder;

  private static double effect(String file, String options) {
    return json(pipe(file, STUDY + "--pilot - " + options)).at("/results/0/ate").doubleValue();
  }

  @Test
  void probabilitiesAreTheFilesOrElseObserved() {
    assertThat(effect(RAMP, "")).isCloseTo(1, within(1e-12));
    assertThat(effect(RAMP.replace("p,arm", "other,arm"), "")).isCloseTo(-4, within(1e-12));
    assertThat(pipe(RAMP, STUDY + "--pilot - --p observed").err())
        .contains("probabilities that change");
  }

  @Test
  void aLiftIsAShareOrAPercentage() {
    String month = "spend\n0\n10\n20\n";
    assertThat(effect(month, "--y spend --lift 3%"))
        .isEqualTo(effect(month, "--y spend --lift 0.03"))
        .isCloseTo(0.3, within(1e-12));
    assertThat(effect(month, "--y spend --lift -3%")).isCloseTo(-0.3, within(1e-12));
    assertThat(pipe(month, STUDY + "--pilot - --y spend --lift 3").err())
        .contains("a lift of 300%");
    assertThat(effect("visitors,y\n1000,50\n3000,150\n", "--trials visitors --lift 10%"))
        .isCloseTo(0.005, within(1e-12));
  }

  @Test
  void anEffectThatMayBeNoneIsDoubted() {
    assertThat(pipe(RAMP, STUDY + "--pilot -").err()).contains("taken for the truth");
    assertThat(pipe(RAMP, STUDY + "--pilot - --effect 1").err())
        .doesNotContain("taken for the truth");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --pilot - --y b                        | has no treated unit
          --pilot - --y b --treated x --lift 1%  | has no column 'z'
          --pilot - --y b --lift 1% --effect 1   | Keep one
          --pilot - --y b --lift lots            | --lift must be a number
          --pilot - --y1 b --lift 1%             | a pilot has --z and --y
          --pilot - --population binary          | Two populations
          --data - --y1 a --y0 b --lift 1%       | --lift describes a pilot
          --population binary --z a              | --z describes a pilot
          """)
  void mistakesAreRefused(String options, String message) {
    pipe("a,b\n1,2\n0,3\n", STUDY + options).refused(message);
  }

  @Test
  void twoColumnsOfArmsAreNotTakenForNone() {
    pipe("arm,treatment,y\n1,1,2\n0,0,3\n", STUDY + "--pilot - --lift 1%")
        .refused("more than one candidate");
  }

  @Test
  void itsRequestRunsAgainAndArraysServeToo() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("pilot.csv"),
            "variant,bought\n" + "new,yes\nnew,no\nold,no\nold,no\nold,yes\n".repeat(4));
    JsonNode answer =
        json(
            run(
                "plan --z variant --treated new --y bought --event yes --lift 9% --design bernoulli"
                    + " --format json --pilot",
                file));
    assertThat(json(pipe(answer.get("request").toString(), "serve")).get("results"))
        .isEqualTo(answer.get("results"));
    String arrays =
        "{\"command\":\"plan\",\"designs\":[\"bernoulli\"],\"lift\":0.09,\"z\":[%s],\"y\":[%s]}"
            .formatted(
                String.join(",", Collections.nCopies(4, "1,1,0,0,0")),
                String.join(",", Collections.nCopies(4, "1,0,0,0,1")));
    assertThat(json(pipe(arrays, "serve")).get("results")).isEqualTo(answer.get("results"));
  }

  @Test
  void aCheckpointBelongsToTheNumbersAndTheEffect() throws IOException {
    Path file = Files.writeString(folder.resolve("pilot.csv"), RAMP);
    String line = "scale --design bernoulli --rounds 100 --reps 2 --out";
    Path out = folder.resolve("out");
    run(line, out, "--pilot", file, "--effect=1").succeeded();
    assertThat(out.resolve("report.html"))
        .content()
        .contains("a pilot of 24 units")
        .doesNotContain("synthetic");
    run(line, out, "--pilot", file, "--effect=2").refused("effect");
    pipe(RAMP.replace("11", "12"), line, out, "--pilot=-", "--effect=1").refused("data changed");
    run("simulate --pilot", file, "--samples", file).refused("overwrite");
  }

  @Test
  void aTraceHasItsFeatures() {
    String trace =
        pipe(
                "y,age,town\n1,30,a\n2,40,b\n",
                "trace --pilot - --effect 0 --covariate age --group town --rounds 50 --design"
                    + " bernoulli")
            .succeeded();
    assertThat(trace.lines().findFirst()).contains("round,p,z,y,age,town=a,town=b");
    assertThat(
            trace.lines().skip(1).map(line -> line.split(",", 4)[3].replace(".0", "")).distinct())
        .containsExactlyInAnyOrder("1,30,1,0", "2,40,0,1");
  }

  @Test
  void imputeSaysWhereItMisleads() {
    String line = "impute - --method resample";
    assertThat(pipe(RAMP, line).err()).contains("takes no notice", "--pilot");
    assertThat(pipe("z,y\n1,1\n1,0\n0,0\n0,0\n0,1\n", line).err())
        .contains("moved the effect from 0.1667", "--pilot");
    String even = "z,y,member,user_id\n1,1,1,a\n1,0,0,b\n0,0,1,c\n0,0,0,d\n";
    assertThat(pipe(even, line + " --keep member").err())
        .contains("no regard to 'member'", "--pilot");
    assertThat(pipe(even, line + " --keep user_id").err()).isEmpty();
  }
}
