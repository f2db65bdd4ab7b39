package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.input.Spec;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each design's rule is written out again here, on plain lists, and held to every path. */
class ClinicalDesignTest {
  private static final int T = Examples.Y1.length;

  /** The outcomes that each arm has shown. */
  private record Seen(List<Double> treated, List<Double> control) {
    static Seen before(int round, boolean[] z) {
      Seen seen = new Seen(new ArrayList<>(), new ArrayList<>());
      for (int t = 0; t < round; t++) {
        (z[t] ? seen.treated : seen.control).add(z[t] ? Examples.Y1[t] : Examples.Y0[t]);
      }
      return seen;
    }

    static double mean(List<Double> arm) {
      return arm.stream().mapToDouble(y -> y).sum() / arm.size();
    }

    static double sd(List<Double> arm) {
      return Math.sqrt(mean(arm.stream().map(y -> Math.pow(y - mean(arm), 2)).toList()));
    }

    /** The fewer of the outcomes above the mean at the time, and those below it. */
    static long swings(List<Double> arm) {
      int[] signs =
          IntStream.range(1, arm.size())
              .map(i -> (int) Math.signum(arm.get(i) - mean(arm.subList(0, i))))
              .toArray();
      return Math.min(
          IntStream.of(signs).filter(sign -> sign > 0).count(),
          IntStream.of(signs).filter(sign -> sign < 0).count());
    }

    int fewer() {
      return Math.min(treated.size(), control.size());
    }

    double share() {
      return (double) treated.size() / (treated.size() + control.size());
    }

    double neyman(double least) {
      return Math.max(least, Math.min(sd(treated) / (sd(treated) + sd(control)), 1 - least));
    }

    double posterior() {
      double error =
          Math.sqrt(
              Math.pow(sd(treated), 2) / treated.size()
                  + Math.pow(sd(control), 2) / control.size());
      return NormalDistribution.of(0, 1)
          .cumulativeProbability((mean(treated) - mean(control)) / error);
    }
  }

  private static double share(double a, double b) {
    return a / (a + b);
  }

  private static double adaptive(String name, int t, Seen seen) {
    double q = seen.posterior();
    double rho = seen.neyman(0.1);
    double x = seen.share();
    return switch (name) {
      case "thompson" -> Math.max(0.1, Math.min(share(Math.sqrt(q), Math.sqrt(1 - q)), 0.9));
      case "mad" -> Math.pow(t, -0.24) / 2 + (1 - Math.pow(t, -0.24)) * q;
      case "hu-zhang" ->
          share(rho * Math.pow(rho / x, 2), (1 - rho) * Math.pow((1 - rho) / (1 - x), 2));
      // Two of these units have the same spread under each arm, which rounding then decides.
      case "erade" -> Math.abs(x - rho) < 1e-9 ? Double.NaN : x > rho ? rho / 2 : 1 - (1 - rho) / 2;
      default ->
          Math.min(Seen.swings(seen.treated), Seen.swings(seen.control)) < 1
              ? 0.5
              : seen.neyman(0.5 / Math.cbrt(t - 1));
    };
  }

  private static double rule(String name, int round, boolean[] z) {
    Seen seen = Seen.before(round, z);
    int opened = round / 4 * 4;
    return switch (name) {
      case "efron" -> 0.5 - Integer.signum(seen.treated.size() - seen.control.size()) / 6.0;
      case "blocks" ->
          (2.0 - IntStream.range(opened, round).filter(t -> z[t]).count()) / (opened + 4 - round);
      default -> seen.fewer() < 2 ? 0.5 : adaptive(name, round + 1, seen);
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "thompson:floor=0.1,power=0.5,start=2",
        "mad:start=2",
        "hu-zhang:start=2",
        "erade:start=2",
        "efron:bias=2/3",
        "blocks",
        "clip-sdt:warmup=1"
      })
  void aDesignPlaysItsRuleAndTheEngineAgreesWithEnumeration(String design) {
    Set<Double> played = new HashSet<>();
    double[] exact = new double[2];
    Enumeration.forEachPath(
        DesignSpec.of(design),
        Double.NaN,
        (chance, p, z) -> {
          for (int t = 0; t < T; t++) {
            double expected = rule(Spec.nameIn(design), t, z);
            if (!Double.isNaN(expected)) {
              assertThat(p[t])
                  .as("round %d of %s", t + 1, Arrays.toString(z))
                  .isCloseTo(expected, within(1e-9));
              played.add(p[t]);
            }
            exact[0] += chance * (1 - p[t]) * (Examples.Y1[t] - Examples.Y0[t]);
            exact[1] += chance * (z[t] ? Examples.Y1[t] / p[t] : -Examples.Y0[t] / (1 - p[t])) / T;
          }
        });
    assertThat(played).hasSizeGreaterThan(2);
    Row row =
        Examples.row(
            Examples.study(Population.of(Examples.Y1, Examples.Y0), design)
                .withReplications(50_000));
    MonteCarlo.assertAgrees("outcome regret", row.get(Measure.OUTCOME_REGRET), exact[0]);
    MonteCarlo.assertAgrees("estimate", row.get(Measure.MEAN_ESTIMATE), exact[1]);
  }

  @Test
  void aLossOnRareEventsNamesTheWarmUpWhichPreventsIt() {
    Function<String, Result> run =
        design ->
            Engine.create()
                .run(
                    Examples.study("binary:rate1=0.012,rate0=0.01", design)
                        .withEstimators(Estimator.of("aipw"))
                        .withRounds(5000)
                        .withReplications(256));
    assertThat(run.apply("clip-sdt").warnings())
        .anyMatch(warning -> warning.contains("clip-sdt:warmup=10"));
    assertThat(run.apply("clip-sdt:warmup=10").warnings()).isEmpty();
    assertThat(run.apply("efron:bias=0.9").warnings())
        .singleElement()
        .asString()
        .endsWith("use bernoulli here.");
    Study measured =
        Examples.study("binary:rate1=0.012,rate0=0.01", "efron:bias=0.9")
            .withEstimators(Estimator.of("aipw"))
            .withRounds(5000)
            .withReplications(256)
            .withPath(1);
    assertThat(Engine.create().run(measured).warnings())
        .isEqualTo(run.apply("efron:bias=0.9").warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          blocks:size=5       | must be even
          blocks:batch=2      | has no parameter 'batch'
          efron:bias=1/3      | from 0.5 to 1
          efron:bias=2/0      | not finite
          thompson:floor=0.6  | from 0 to 0.5
          mad:start=0         | at least 1
          clip-sdt:warmup=1.5 | a whole number
          """)
  void aBadParameterIsRefused(String design, String remedy) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Design.of(design))
        .withMessageContaining(remedy);
  }
}
