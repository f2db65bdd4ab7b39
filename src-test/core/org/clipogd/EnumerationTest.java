package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnumerationTest {
  private static final int REPLICATIONS = 200_000;

  private static Row simulate(String design) {
    return Examples.row(
        Examples.study(Population.of(Examples.Y1, Examples.Y0), design)
            .withReplications(REPLICATIONS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bernoulli:p=0.3                   | 1.544404762 | 8.081142010
          clip-ogd                          | 1.056896896 | 3.206063352
          clip-ogd:step=0.1                 | 0.844521672 | 1.082311110
          clip-ogd:step=0.1,batch=3,delay=1 | 0.817441903 | 0.811513423
          clip-ogd-sc                       | 1.041558147 | 3.052675858
          clip-smt                          | 0.829748479 | 0.934579183
          etc                               | 0.930746990 | 1.944564290
          etc:smoothing=1                   | 0.882115879 | 1.458253185
          exp3:mix=1                        | 0.862210799 | 1.259202384
          """)
  void statementAndEngineGiveTheExactTable(String design, double variance, double regret) {
    Enumeration exact = new Enumeration(design);
    assertThat(exact.get(Measure.BIAS)).as("unbiased").isCloseTo(0, within(1e-14));
    assertThat(exact.get(Measure.NORMALIZED_VARIANCE))
        .as("Proposition 2.2")
        .isCloseTo(exact.get(Measure.EMPIRICAL_NORMALIZED_VARIANCE), within(1e-13))
        .isCloseTo(variance, within(1e-9));
    assertThat(exact.get(Measure.NEYMAN_REGRET)).isCloseTo(regret, within(1e-9));

    Row row = simulate(design);
    MonteCarlo.assertAgrees("variance", row.get(Measure.NORMALIZED_VARIANCE), variance);
    MonteCarlo.assertAgrees("regret", row.get(Measure.NEYMAN_REGRET), regret);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bernoulli:p=0.3",
        "neyman",
        "clip-ogd",
        "clip-ogd:lower=0.5,upper=1",
        "clip-ogd:alpha=3,step=theory",
        "clip-ogd:batch=4",
        "clip-ogd:delay=11",
        "clip-ogd-sc:batch=3,delay=2",
        "clip-smt",
        "etc",
        "exp3:mix=1",
        "dbcd"
      })
  void everyMeasureAgreesWithEnumeration(String design) {
    Enumeration exact = new Enumeration(design);
    Row row = simulate(design);
    Set<Measure> needIdentity =
        Set.of(Measure.NORMALIZED_VARIANCE, Measure.NEYMAN_REGRET, Measure.NEYMAN_RATIO);
    for (Measure measure : Measure.values()) {
      Estimate simulated = row.get(measure);
      double expected = exact.get(measure);
      if (design.equals("dbcd") && needIdentity.contains(measure)) {
        assertThat(simulated.isMissing()).isTrue();
      } else if (measure.name().matches(".*_(COVERAGE|POWER)")) {
        // A share of 0 or 1 reports no error, so the error is taken from the true share.
        double error = Math.sqrt(Math.abs(expected * (1 - expected)) / REPLICATIONS);
        MonteCarlo.assertAgrees(measure.name(), new Estimate(simulated.value(), error), expected);
      } else {
        MonteCarlo.assertAgrees(measure.name(), simulated, expected);
      }
    }
  }

  @Test
  void delayPastTheHorizonLeavesAFairCoin() {
    Row delayed = simulate("clip-ogd:delay=11");
    assertThat(delayed.get(Measure.NORMALIZED_VARIANCE).value())
        .isCloseTo(delayed.bernoulliNormalizedVariance(), within(1e-14));
    assertThat(delayed.get(Measure.MEAN_ESTIMATE))
        .isEqualTo(simulate("bernoulli").get(Measure.MEAN_ESTIMATE));
  }
}
