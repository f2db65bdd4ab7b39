package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExperimentTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "clip-ogd",
        "clip-ogd-sc:batch=2,delay=1",
        "clip-smt",
        "etc",
        "dbcd",
        "exp3",
        "bernoulli:p=0.3"
      })
  void aLiveExperimentIsTheSimulatedReplication(String design) {
    Experiment experiment = Experiment.start(Design.of(design), 10, 42, 0);
    for (int t = 0; !experiment.isFinished(); t++) {
      experiment.observe(experiment.assign().treated() ? Examples.Y1[t] : Examples.Y0[t]);
    }
    Analysis live = experiment.analyze(0.9);
    Row row =
        Examples.row(
            Examples.study(Population.of(Examples.Y1, Examples.Y0), design)
                .withSeed(42)
                .withReplications(1)
                .withConfidence(0.9));
    assertThat(live.estimate()).isCloseTo(row.get(Measure.MEAN_ESTIMATE).value(), within(1e-12));
    Map.of(
            Measure.CHEBYSHEV_WIDTH,
            live.chebyshevInterval(),
            Measure.NORMAL_WIDTH,
            live.normalInterval(),
            Measure.ROBUST_WIDTH,
            live.robustInterval())
        .forEach(
            (width, interval) ->
                assertThat(interval.upper() - interval.lower())
                    .isCloseTo(row.get(width).value(), within(1e-12)));
  }

  @Test
  void callsOutOfOrderAreRefusedAndChangeNothing() {
    Experiment experiment = Experiment.start(Design.of("clip-ogd"), 1, new SplittableRandom(1));
    assertThatIllegalStateException()
        .isThrownBy(() -> experiment.observe(1))
        .withMessageContaining("assign first");
    Assignment first = experiment.assign();
    assertThatIllegalStateException()
        .isThrownBy(experiment::assign)
        .withMessageContaining("no outcome yet");
    assertThatIllegalStateException()
        .isThrownBy(() -> experiment.analyze(0.95))
        .withMessageContaining("0 of 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> experiment.observe(Double.NaN))
        .withMessageContaining("outcome");
    experiment.observe(3);
    assertThatIllegalStateException()
        .isThrownBy(experiment::assign)
        .withMessageContaining("All 1 rounds");
    assertThat(experiment.analyze(0.95).estimate()).isEqualTo(first.treated() ? 6 : -6);
  }

  @Test
  void neymanCannotRunLive() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Experiment.start(Design.of("neyman"), 10, 1, 0))
        .withMessageContaining("cannot run live");
  }

  @Test
  void analysisOfALogWorkedByHand() {
    boolean[] z = {true, false};
    double[] y = {2, 3};
    // Terms 4 and -4; A(1) = 4 and A(0) = 6.
    Analysis adaptive = Analysis.of(new double[] {0.5, 0.25}, z, y, 0.75);
    assertThat(adaptive.estimate()).isZero();
    assertThat(adaptive.hasFixedProbability()).isFalse();
    assertThat(adaptive.varianceBound()).isCloseTo(2 * Math.sqrt(24), within(1e-14));
    assertThat(adaptive.chebyshevInterval().upper())
        .isCloseTo(2 * Math.sqrt(2 * Math.sqrt(24)), within(1e-14));
    assertThat(adaptive.robustInterval().lower()).isCloseTo(-4 * 1.1503493803760079, within(1e-13));
    // A(1) = 8 and A(0) = 6.
    Analysis fixed = Analysis.of(new double[] {0.25, 0.25}, z, y, 0.75);
    assertThat(fixed.hasFixedProbability()).isTrue();
    assertThat(fixed.varianceBound())
        .isCloseTo((8 * 3 + 6 / 3.0 + 2 * Math.sqrt(48)) / 2, within(1e-13));
  }
}
