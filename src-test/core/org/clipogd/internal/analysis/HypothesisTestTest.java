package org.clipogd.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clipogd.Alternative;
import org.clipogd.Interval;
import org.clipogd.Verdict;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.reducer.Confidence;
import org.clipogd.internal.reducer.Evidence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HypothesisTestTest {
  /**
   * Small logs, in which an arm is often empty or without events, and the intervals differ most.
   */
  @ParameterizedTest
  @ValueSource(strings = {"hajek", "means", "ols", "aipw"})
  void aVerdictIsThatOfTheLogsOwnAnalysis(String name) {
    SplittableRandom random = new SplittableRandom(1);
    Set<List<Object>> seen = new HashSet<>();
    for (int trial = 0; trial < 400; trial++) {
      ExperimentLog log = log(name, random);
      boolean isBinary = log.counts.isBinary();
      Alternative side = Alternative.values()[random.nextInt(3)];
      double margin = side == Alternative.TWO_SIDED ? 0 : random.nextInt(2) * 0.2;
      Interval tested =
          EffectEstimate.of(log, side == Alternative.TWO_SIDED ? 0.9 : 0.8).interval();
      Interval reported = EffectEstimate.of(log, 0.9).interval();
      Evidence evidence = log.evidence(isBinary);
      HypothesisTest test = HypothesisTest.of(new Hypothesis(side, margin, false), 0.9);

      assertThat(test.rejects(evidence))
          .isEqualTo(
              (side != Alternative.LESS && tested.lower() > -margin)
                  || (side != Alternative.GREATER && tested.upper() < margin));
      assertThat(test.covers(evidence, 0.1))
          .isEqualTo(reported.lower() <= 0.1 && 0.1 <= reported.upper());
      seen.add(List.of(side, test.rejects(evidence)));
    }
    assertThat(seen).hasSize(6);
  }

  @Test
  void theQuickCheckOfALookNeverHidesAStop() {
    SplittableRandom random = new SplittableRandom(2);
    int passed = 0;
    for (int trial = 0; trial < 3000; trial++) {
      ExperimentLog log = new ExperimentLog(null, Features.NONE, 100);
      double rate = random.nextDouble(0.01, 0.99);
      for (boolean treated : new boolean[] {true, false}) {
        int units = random.nextInt(2, 1 << random.nextInt(2, 11));
        long events =
            IntStream.range(0, units)
                .filter(unit -> random.nextDouble() < rate + (treated ? 0.05 : 0))
                .count();
        LongStream.of(0, 1)
            .filter(y -> (y == 1 ? events : units - events) > 0)
            .forEach(
                y -> log.add(new double[0], 0.5, treated, y, y == 1 ? events : units - events));
      }
      Alternative side = Alternative.values()[random.nextInt(3)];
      HypothesisTest test =
          HypothesisTest.of(
              new Hypothesis(side, side == Alternative.TWO_SIDED ? 0 : 0.03, false), 0.9);
      LookTest look =
          new LookTest(
              test,
              Confidence.ofBound(random.nextDouble(0.2, 3)),
              random.nextBoolean() ? Double.NaN : random.nextDouble(-1, 0.2),
              false);
      Evidence evidence = log.evidence(true);

      if (look.surelyContinues(
          evidence.inference().estimate(),
          Math.sqrt(evidence.inference().robustVariance()),
          1 / Math.sqrt(Math.max(1, log.counts.fewestOfAKind())))) {
        assertThat(look.verdict(evidence)).isEqualTo(Verdict.CONTINUE);
        passed++;
      }
    }
    assertThat(passed).isGreaterThan(500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hajek", "ols"})
  void theLiftAndThePValueAgreeWithTheEffectsInterval(String name) {
    SplittableRandom random = new SplittableRandom(3);
    Set<Boolean> seen = new HashSet<>();
    for (int trial = 0; trial < 600; trial++) {
      ExperimentLog log = log(name, random);
      HypothesisTest test =
          HypothesisTest.of(new Hypothesis(Alternative.values()[random.nextInt(3)], 0, false), 0.7);
      EffectEstimate result = EffectEstimate.of(log, log.counts.isBinary(), test, null);

      assertThat(result.pValue() < 0.3).isEqualTo(result.verdict().isShown());
      if (!Double.isNaN(result.liftInterval().lower())) {
        assertThat(result.liftInterval().lower() > 0).isEqualTo(result.interval().lower() > 0);
        assertThat(result.liftInterval().upper() < 0).isEqualTo(result.interval().upper() < 0);
        seen.add(result.verdict().isShown());
      }
    }
    assertThat(seen).hasSize(2);
  }

  private static ExperimentLog log(String estimator, SplittableRandom random) {
    int rounds = random.nextInt(2, 25);
    boolean isBinary = random.nextBoolean();
    boolean adapts = random.nextBoolean();
    double effect = random.nextDouble(-1.5, 1.5);
    ExperimentLog log =
        new ExperimentLog(EstimatorSpec.of(estimator), Features.numbered(1, 0), rounds);
    for (int round = 0; round < rounds; round++) {
      double p = adapts ? random.nextDouble(0.3, 0.7) : 0.4;
      boolean treated = random.nextDouble() < p;
      double y = random.nextGaussian() + (treated ? effect : 0);
      log.add(new double[] {random.nextDouble()}, p, treated, isBinary ? (y > 0.5 ? 1 : 0) : y, 1);
    }
    return log;
  }
}
