package org.clipogd.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clipogd.Design;
import org.clipogd.Engine;
import org.clipogd.Kernel;
import org.clipogd.MeasureFormula;
import org.clipogd.PolicyException;
import org.clipogd.Population;
import org.clipogd.RandomFormulas;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.Study;
import org.clipogd.internal.message.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  private static double value(String expression) {
    return Formula.parse("f", "p = " + expression)
        .beforeFlip()
        .get(0)
        .value()
        .evaluate(new PlainJava(Map.of("t", 3.0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -t^2                | -9
          2^t^2               | 512
          2 ** -1             | 0.5
          2^-t^2 * 1024       | 2
          12 / t / 2 - 1 - 1  | 0
          1 + 2 * t < 8       | 1
          not t < 2           | 1
          not 0 and 0         | 0
          1 or 1 and 0        | 1
          +.5e1 - -1.         | 6
          6 − 2 × t ÷ 4       | 4.5
          (t ≥ 3) + (t ≠ 3)   | 1
          if(0, 0 / 0, t)     | 3
          floor(100 * pi)     | 314
          """)
  void precedence(String expression, double expected) {
    assertThat(value(expression)).isEqualTo(expected);
  }

  @Test
  void layoutAndSavingDoNotMatter() {
    Formula plain = Formula.parse("f", "state η = 1\np = min(η, 0.5)\nη *= y\n");
    Formula odd =
        Formula.parse(
            "f",
            "\uFEFF#\r\n## Mine. \r\n\tstate\u00A0η=1\r\rp = min(η, # why\r\n  0.5\n)\nη = η*y");
    assertThat(odd.hasStepsOf(plain)).isTrue();
    assertThat(odd.description()).isEqualTo("Mine.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          param least = 0.1¶p = lest          | line 2, column 5  | Did you mean 'least'?
          p = a¶a = 1                         | line 1, column 5  | used before it is set, in line 2
          a = z¶p = 0.5                       | line 1, column 5  | below the line that sets p
          a = 1                               | line 1, column 6  | never sets p
          p = 0.5¶¶  p = 0.4                  | line 3, column 3  | already set in line 1
          p += 0.5                            | line 1, column 1  | keep a copy in state
          param a = 1¶a = 2¶p = a             | line 2, column 1  | is a parameter
          t = 1                               | line 1, column 1  | it is the round
          p = 0.5¶y = 1                       | line 2, column 1  | it is the outcome
          state log = 1                       | line 1, column 7  | it is a function
          param batch = 5                     | line 1, column 7  | name:batch=10
          state a = t                         | line 1, column 11 | numbers, T and earlier parameters
          state a = 1¶param b = a             | line 2, column 11 | numbers, T and earlier parameters
          state a = 1, a = 2                  | line 1, column 14 | Declare it once
          state a                             | line 1, column 8  | needs a first value
          p = 0.5¶n += z                      | line 2, column 1  | declare it above with 'state'
          p = sqr(t)                          | line 1, column 5  | Did you mean 'sqrt'?
          p = min(1, 2, 3)                    | line 1, column 5  | Write min(a, b)
          p = (1 + 2                          | line 1, column 5  | never closed
          p = 1)                              | line 1, column 6  | closes nothing
          p = 1 +¶2                           | line 1, column 8  | put it in brackets
          p = 0,5                             | line 1, column 6  | Decimals take a point
          p = 2t                              | line 1, column 6  | such as '*'
          p = 0 < t < 5                       | line 1, column 11 | a < b and b < c
          p = if(t = 1, 1, 0)                 | line 1, column 10 | write '=='
          a = 1; p = a                        | line 1, column 6  | a line of its own
          p = 1e999                           | line 1, column 5  | past the limit
          p = x9                              | line 1, column 5  | a covariate
          stat a = 1                          | line 1, column 6  | Did you mean 'state'?
          p = pnorm(t)                        | line 1, column 5  | Write normal_cdf(x)
          p = erf(t)                          | line 1, column 5  | Write 2 * normal_cdf(
          p = t % 2                           | line 1, column 7  | write mod(a, b)
          p = sin                             | line 1, column 5  | Write sin(x)
          p = pi¶pi = 3                       | line 1, column 5  | used before it is set, in line 2
          p = y1                              | line 1, column 5  | hidden from a design
          p = 0.3¶y1 = uniform() < p          | line 2, column 6  | give p another name
          y1 = rnorm(1)                       | line 1, column 6  | Write normal()
          y1 = normal(0, 2)                   | line 1, column 6  | shift or scale
          y1 = student()                      | line 1, column 6  | Write student(df)
          y1 = 1                              | line 1, column 7  | never sets y0
          y1 = y0¶y0 = 1                      | line 1, column 6  | used before it is set, in line 2
          y1 = z                              | line 1, column 6  | not known to a population
          y1 = x1                             | line 1, column 6  | Set it above
          state a = 0¶y1 = a                  | line 1, column 7  | has no state
          param a = normal()¶y1 = a           | line 1, column 11 | cannot be random
          y1 = normal()¶effect = y1 / 2       | line 2, column 1  | this is random
          x2 = 1¶y1 = 1                       | line 1, column 1  | x1 is not
          g9 = 1¶y1 = 1                       | line 1, column 1  | at most 8
          y1 = 1¶report a = y1                | line 2, column 1  | Move this to a measure
          report a = normal()                 | line 1, column 12 | only a population may call
          z = 1¶report a = z                  | line 1, column 1  | it is the arm
          state y1 = 0¶report a = z           | line 1, column 7  | outcome under treatment
          report a = z, a = y                 | line 1, column 15 | already reported
          report a = z, b = a                 | line 1, column 19 | unknown name
          report z / t                        | line 1, column 10 | 'report share = n / t'
          report a = 0,5                      | line 1, column 14 | Decimals take a point
          reprot a = z                        | line 1, column 8  | Did you mean 'report'?
          """)
  void anErrorGivesThePlaceAndTheRemedy(String text, String place, String remedy) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Formula.parse("mine", text.replace('¶', '\n')))
        .withMessageContainingAll("Formula 'mine', " + place + ":", remedy);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p = 0.5¶report last = p                   | DESIGN
          y1 = 1¶y0 = 0¶p = 0.5                     | DESIGN
          param p = 0.3¶z = normal()¶y1 = z¶y0 = p  | POPULATION
          state n = 0¶n += z¶report n, gap = y1 - y0 | MEASURE
          """)
  void whatAFormulaSetsTellsWhatItIs(String text, FormulaKind kind) {
    assertThat(Formula.parse("f", text.replace('¶', '\n')).kind()).isEqualTo(kind);
    FormulaKind other = kind == FormulaKind.DESIGN ? FormulaKind.MEASURE : FormulaKind.DESIGN;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Formula.parse("f", text.replace('¶', '\n'), other))
        .withMessageContainingAll("it is a " + kind.noun(), "Give a " + other.noun());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pi", "sin", "sign", "mod", "normal", "uniform", "report", "effect", "y1"})
  void noNewWordIsReserved(String word) {
    List<Row> expected = play("p = 0.25").rows();
    for (String text : List.of("param # = 0.25\np = #", "# = 1\n# /= 4\np = # * sign(#)")) {
      assertThat(play(text.replace("#", word)).rows()).isEqualTo(expected);
    }
  }

  @Test
  void anErrorShowsItsLineAndNothingHarmful() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Formula.parse("f", "a = 1\n\tp = a + b # \u001B[2J\n"))
        .withMessageEndingWith("\n     p = a + b # ?[2J\n             ^");
  }

  @Test
  void eachLimitIsReachedAndNotPassed() {
    Map<String, IntFunction<String>> texts =
        Map.of(
            "64 KiB", more -> "p = 1 #" + "-".repeat(65_529 + more),
            "2,000 operations", more -> "state s = 0\np = 1\ns = y" + " + s".repeat(2000 + more),
            "256 state",
                more ->
                    IntStream.range(0, 256 + more)
                            .mapToObj(i -> "state s" + i + " = 0\n")
                            .collect(Collectors.joining())
                        + "p = 1",
            "nesting of 64", more -> "p = " + "(".repeat(64 + more) + "1" + ")".repeat(64 + more));
    texts.forEach(
        (limit, text) -> {
          assertThat(play(text.apply(0)).rows()).hasSize(1);
          assertThatIllegalArgumentException()
              .isThrownBy(() -> Formula.parse("f", text.apply(1)))
              .withMessageContaining(limit);
        });
    for (String opener : List.of("-", "not ", "2^", "abs(")) {
      assertThatIllegalArgumentException()
          .isThrownBy(
              () ->
                  Formula.parse(
                      "f",
                      "p = "
                          + opener.repeat(9000)
                          + "1"
                          + (opener.endsWith("(") ? ")".repeat(9000) : "")))
          .withMessageContaining("nesting of 64");
    }
  }

  private static Result play(String text, Kernel kernel) {
    FormulaKind kind = Formula.parse("f", text).kind();
    Study study =
        Study.of(
                kind == FormulaKind.POPULATION
                    ? Population.formula("f", text)
                    : Population.generated("gaussian"),
                kind == FormulaKind.DESIGN ? Design.formula("f", text) : Design.of("bernoulli"))
            .withMeasures(
                kind == FormulaKind.MEASURE
                    ? new MeasureFormula[] {MeasureFormula.of("f", text)}
                    : new MeasureFormula[0])
            .withRounds(3)
            .withReplications(2);
    return Engine.create().withKernel(kernel).run(study);
  }

  private static Result play(String text) {
    return play(text, Kernel.SCALAR);
  }

  @Test
  void damagedTextGivesAResultOrAClearError() {
    String[] splinters =
        "( ) , = += ^ - * < \n # p z t s0 1 .e 9e9 state param report y1 x1 effect normal() pi not if \u0000 \uD800 − 🙂"
            .split(" ");
    Random random = new Random(1);
    int played = 0;
    int refused = 0;
    for (int i = 0; i < 4500; i++) {
      StringBuilder text =
          new StringBuilder(
              i < 3000
                  ? RandomFormulas.of(i, false, 2)
                  : i < 3750 ? RandomFormulas.population(i, 1) : RandomFormulas.measure(i, 1));
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(4),
            random.nextBoolean() ? "" : splinters[random.nextInt(splinters.length)]);
      }
      try {
        play(text.toString(), i % 4 == 0 ? Kernel.VECTOR : Kernel.SCALAR);
        played++;
      } catch (BadInput e) {
        assertThat(e.getMessage())
            .matches(
                "(?s)Formula 'f', line \\d+, column \\d+: .*\\^|The population 'f' gives .* in"
                    + " round \\d.*|f reads [xg]\\d, but .*");
        refused++;
      } catch (PolicyException e) {
        assertThat(e).hasMessageContaining("must lie in [0, 1]");
      }
    }
    assertThat(List.of(played, refused)).allMatch(count -> count > 100);
  }
}
