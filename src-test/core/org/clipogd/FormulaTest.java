package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.formula.PlainJava;
import org.clipogd.testing.Checkout;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
  private static final Population GAUSSIAN = Population.generated("gaussian");

  private static String example(String name) throws IOException {
    return Files.readString(Checkout.ROOT.resolve("docs/examples/" + name + ".design"));
  }

  private static Study study(Design... designs) {
    return Study.of(GAUSSIAN, designs).withRounds(300).withReplications(40);
  }

  @ParameterizedTest
  @CsvSource({"leader, ''", "leader, ':batch=3,delay=1'", "greedy, ''", "pilot, ':share=0.4'"})
  void theManualsExamplesAgreeWithEnumeration(String name, String parameters) throws IOException {
    Design design = Design.formula(name + parameters, example(name));
    Enumeration exact = new Enumeration(design.spec);
    Row row =
        Examples.row(
            Study.of(Population.of(Examples.Y1, Examples.Y0), design).withReplications(200_000));
    assertThat(exact.get(Measure.BIAS)).isCloseTo(0, within(1e-14));
    for (Measure measure :
        List.of(
            Measure.NORMALIZED_VARIANCE,
            Measure.EMPIRICAL_NORMALIZED_VARIANCE,
            Measure.OUTCOME_REGRET,
            Measure.ROBUST_WIDTH)) {
      MonteCarlo.assertAgrees(measure.name(), row.get(measure), exact.get(measure));
    }
  }

  /** The definition of batches and delays, written out with a copy of every name in every round. */
  @Property(seed = "1", tries = 300)
  void aLiveExperimentFollowsTheDefinition(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int batch,
      @ForAll @IntRange(max = 5) int delay) {
    int rounds = 25;
    Formula formula = Formula.parse("f", RandomFormulas.of(seed, true, 5));
    Experiment live =
        Experiment.start(
            Design.formula("f:batch=" + batch + ",delay=" + delay, formula.text()),
            rounds,
            seed,
            0);
    Map<String, Double> names = new HashMap<>(Map.of("T", (double) rounds));
    Stream.concat(formula.parameters().stream(), formula.states().stream())
        .forEach(each -> names.put(each.name(), each.first().evaluate(new PlainJava(names))));
    List<Map<String, Double>> past = new ArrayList<>();
    Random outcomes = new Random(seed);
    for (int t = 1; t <= rounds; t++) {
      names.put("t", (double) t);
      if ((t - 1) % batch == 0) {
        formula
            .beforeFlip()
            .forEach(each -> names.put(each.name(), each.value().evaluate(new PlainJava(names))));
      }
      Assignment unit = live.assign();
      assertThat(unit.treatmentProbability())
          .as("round %d of%n%s", t, formula.text())
          .isEqualTo(names.get("p"));
      double y = outcomes.nextGaussian();
      live.observe(y);
      names.putAll(Map.of("z", unit.treated() ? 1.0 : 0.0, "y", y, "r", y));
      past.add(new HashMap<>(names));
      if (t > delay) {
        Map<String, Double> then = past.get(t - 1 - delay);
        formula.states().forEach(state -> then.put(state.name(), names.get(state.name())));
        formula
            .afterFlip()
            .forEach(each -> then.put(each.name(), each.value().evaluate(new PlainJava(then))));
        formula.states().forEach(state -> names.put(state.name(), then.get(state.name())));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 / 0                | NaN
          clip(0 / 0, 0.1, 1)  | NaN
          min(0.5, log(-1))    | NaN
          1.5                  | 1.5
          -1e-320              | -1.0E-320
          """)
  void aBadProbabilityNamesItsFirstRoundAndReplication(String bad, String shown) {
    Design design = Design.formula("mine", "state n = 0\np = if(n >= 9, " + bad + ", 0.5)\nn += z");
    long[] first = {Long.MAX_VALUE, 0};
    for (int replication = 0; replication < 7; replication++) {
      Experiment live = Experiment.start(design, 300, 1, replication);
      PolicyException failure =
          (PolicyException)
              catchThrowable(
                  () -> {
                    while (live.assign().round() > 0) {
                      live.observe(0);
                    }
                  });
      first =
          failure.round() < first[0] ? new long[] {failure.round(), failure.replication()} : first;
    }
    for (Kernel kernel : List.of(Kernel.SCALAR, Kernel.VECTOR)) {
      assertThatThrownBy(
              () ->
                  Engine.create()
                      .withThreads(1)
                      .withKernel(kernel)
                      .run(study(design).withReplications(7)))
          .isInstanceOf(PolicyException.class)
          .hasMessage(
              "Design mine failed in replication %d, round %d: its probability is %s, and must lie"
                  + " in [0, 1].",
              first[1], first[0], shown);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"n", "clip(n, 0, 1)", "clip(n + 1e-300, 0, 1)"})
  void aCertainArmIsPlayedAndCounted(String p) {
    Design alternating = Design.formula("f", "state n = 0\np = " + p + "\nn = 1 - z");
    Row row =
        Examples.row(
            Study.of(Population.generated("constant:y1=0.75,y0=1e-40"), alternating)
                .withRounds(8)
                .withReplications(5));
    assertThat(row.positivityViolations()).isEqualTo(5);
    assertThat(row.get(Measure.MEAN_ESTIMATE).value()).isEqualTo(0.375);
    assertThat(row.get(Measure.NORMALIZED_VARIANCE_BOUND).value())
        .isCloseTo(1.5e-40, withinPercentage(1e-10));
    assertThat(row.get(Measure.NEYMAN_REGRET).isMissing()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f      | p = 1 / (1 + t)                                      | 300
          f      | unused = T¶state s = T¶p = 0.5¶s += y                | 300
          f:a=2  | param a = T¶p = 1 / a                                | 300
          f      | param a = T¶p = 1 / a                                | 600
          f      | state s = T¶p = 1 / s¶s += z                         | 600
          f      | state s = 2, u = 0¶p = 1 / s¶s += u¶u = z * T        | 600
          """)
  void aFormulaThatNeedsNoHorizonIsPlayedOnce(String spec, String text, double rounds) {
    Study study = study(Design.formula(spec, text.replace('¶', '\n'))).withRounds(100, 200, 300);
    assertThat(study.plannedRounds()).isEqualTo(40 * rounds);
    assertThat(Examples.rows(study).get(1)).isEqualTo(Examples.row(study.withRounds(200)));
  }

  @Test
  void stateThatIsNeverUpdatedGetsAWarning() {
    Result result =
        Engine.create()
            .run(study(Design.formula("f", "state a = 0.5, n = 0\np = a + 0 * n\nn += 1")));
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .startsWith("f: the state 'a' is never updated");
  }

  @Test
  void mistakesInTheSpecAreNamed() throws IOException {
    String leader = example("leader");
    Map.of(
            "leader:lest=0.2", "Did you mean 'least'?",
            "leader:batch=0", "batch must be at least 1",
            "=cmd()", "cannot name a design")
        .forEach(
            (spec, message) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(() -> Design.formula(spec, leader))
                    .withMessageContaining(message));
    String wide =
        "state s = 0\np = 1 / (2 + s)\n"
            + IntStream.range(2, 13)
                .mapToObj(k -> "s += y^" + k + "\n")
                .collect(Collectors.joining());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Design.formula("f:delay=1e5", wide))
        .withMessageContaining("Use a shorter delay");
  }
}
