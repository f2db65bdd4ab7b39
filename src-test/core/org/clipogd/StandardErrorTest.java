package org.clipogd;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;

/** A reported standard error must be the spread that other seeds really give. */
class StandardErrorTest {
  private static final int SEEDS = 400;

  private static List<Result> overSeeds(Study study) {
    return IntStream.range(0, SEEDS)
        .mapToObj(seed -> Engine.create().run(study.withSeed(seed)))
        .toList();
  }

  @Test
  void ofMeasures() {
    List<Result> results =
        overSeeds(
            Examples.study(Population.of(Examples.Y1, Examples.Y0), "clip-ogd")
                .withReplications(2000));
    for (Measure measure :
        EnumSet.complementOf(EnumSet.of(Measure.CHEBYSHEV_COVERAGE, Measure.CHEBYSHEV_POWER))) {
      MonteCarlo.assertCalibrated(
          measure.name(),
          results.stream().map(result -> result.rows().get(0).get(measure)).toList());
    }
  }

  @Test
  void ofASlopeWhoseHorizonsShareTheirRandomNumbers() {
    List<Result> results =
        overSeeds(
            Examples.study("gaussian", "clip-ogd-sc")
                .withRounds(50, 100, 200, 400, 800)
                .withReplications(200));
    MonteCarlo.assertCalibrated(
        "slope", results.stream().map(result -> result.fits().get(0).slope()).toList());
  }
}
