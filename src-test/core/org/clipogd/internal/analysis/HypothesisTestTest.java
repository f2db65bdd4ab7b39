package org.clipogd.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.clipogd.Alternative;
import org.clipogd.Interval;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.reducer.Confidence;
import org.clipogd.internal.reducer.Evidence;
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
          EffectEstimate.of(
                  log,
                  isBinary,
                  Confidence.of(side == Alternative.TWO_SIDED ? 0.9 : 0.8),
                  Double.NaN)
              .interval();
      Interval reported =
          EffectEstimate.of(log, isBinary, Confidence.of(0.9), Double.NaN).interval();
      Evidence evidence = log.evidence(isBinary);
      HypothesisTest test = HypothesisTest.of(side, margin, 0.9, false);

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
