package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import org.clipogd.internal.formula.Formula;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A standard error says nothing of an event that no replication met, so warnings must. */
class ErrorBarsTest {
  private static final String UNEQUAL = "gaussian:mean1=0.8,mean0=0.2";
  private static final List<String> ALARMS =
      List.of("clip_trap", "no_power_law", "few_draws", "worse_than_fair_coin");

  private static List<String> codes(Study study) {
    return codes(Engine.create().run(study));
  }

  private static List<String> codes(Result result) {
    return result.messages().stream().map(Message::code).toList();
  }

  @Test
  void aPrecisionDoesNotStopBeforeARareRunawayIsMet() {
    Result result =
        Engine.create()
            .run(
                Examples.study(UNEQUAL, "clip-ogd:step=0.15,alpha=2")
                    .withRounds(10_000)
                    .withReplications(16_384)
                    .withPrecision(0.02));

    Row row = result.rows().get(0);
    MonteCarlo.assertAgrees("regret", row.get(Measure.NEYMAN_REGRET), 2200);
    assertThat(row.missedPrecision()).isTrue();
    assertThat(row.predictedRegret()).isNaN();
    assertThat(codes(result)).contains("clip_trap", "missed_precision");
    assertThat(result.warnings().get(0)).contains("alpha", "step");
  }

  /** A fixed design's regret has no error, so its row stops at its first check. */
  @Test
  void theFirstCheckComesAfter1024Replications() {
    Study study =
        Examples.study("constant", "bernoulli")
            .withRounds(100)
            .withReplications(5000)
            .withPrecision(0.5);

    assertThat(Examples.row(study).replications()).isEqualTo(1024);
  }

  @Test
  void aSlopeThroughARunawayIsWarnedOf() {
    Result result =
        Engine.create()
            .run(
                Examples.study(UNEQUAL, "clip-ogd:step=1,alpha=2")
                    .withRounds(10_000, 100_000, 1_000_000)
                    .withReplications(32));

    assertThat(codes(result)).containsExactly("clip_trap", "worse_than_fair_coin", "no_power_law");
    assertThat(result.rows()).allMatch(row -> Double.isNaN(row.predictedRegret()));
    assertThat(result.warnings().get(1))
        .as("the longest horizon is sound")
        .contains("at T = 100,000 and 1 shorter");
  }

  /** With S(0) = 1, T = 10,000 and alpha = 4, a step from the edge is 80 times the parameter. */
  @ParameterizedTest
  @CsvSource({"0.12, false", "0.13, true"})
  void theTrapIsWarnedOfFromTenTimesTheInterval(double step, boolean isWarned) {
    Study study =
        Examples.study("constant:y1=2,y0=1", "clip-ogd:alpha=4,step=" + step)
            .withRounds(10_000)
            .withReplications(16);

    assertThat(codes(study).contains("clip_trap")).isEqualTo(isWarned);
  }

  @ParameterizedTest
  @CsvSource({
    "false, 1, true",
    "false, 15, true",
    "false, 16, false",
    "true, 255, true",
    "true, 256, false"
  })
  void fewerThanSixteenIndependentDrawsAreWarnedOf(
      boolean isRedrawn, long replications, boolean isWarned) {
    Population units = Population.generated("gaussian");
    Study study =
        Examples.study(isRedrawn ? units.redrawn() : units, "bernoulli")
            .withRounds(50)
            .withReplications(replications);

    assertThat(codes(study)).isEqualTo(isWarned ? List.of("few_draws") : List.of());
  }

  /**
   * The fewest replications that the manual advises give the roughest errors, and so most chances
   * of a false alarm.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
gaussian           | clip-ogd:step=0.25 | ht
gaussian           | bernoulli          | ht
gaussian           | clip-ogd-sc:step=1 | ht
gaussian:sd1=0.2,sd0=0.05 | clip-sdt    | aipw
binary:rate1=0.6,rate0=0.2 | clip-smt   | ht
""")
  void soundStudiesSetOffNoAlarm(String population, String design, String estimator) {
    Study study =
        Examples.study(population, design)
            .withEstimators(Estimator.of(estimator))
            .withRounds(1000, 3000, 10_000, 30_000)
            .withReplications(32);

    for (long seed = 0; seed < 40; seed++) {
      assertThat(codes(study.withSeed(seed)))
          .as("seed %d", seed)
          .doesNotContainAnyElementsOf(ALARMS);
    }
  }

  @Test
  void theDefaultOnThePapersDataIsNotTakenForTrapped() throws IOException {
    Study study = Examples.study(Examples.paper().resampled(), "clip-ogd").withReplications(32);

    assertThat(codes(study.withRounds(17_334))).isEmpty();
    assertThat(codes(study.withRounds(500, 5000, 50_000, 500_000))).doesNotContain("clip_trap");
  }

  @Test
  void aValueThatIsNeverReadIsWarnedOf() {
    Study study =
        Study.at(
                20,
                Population.formula("three", "y0 = normal()\ny1 = y0\ny2 = y0 + 1"),
                Design.formula("halting", "p = 0.5\nstop = t > 5"))
            .withMeasures(
                MeasureFormula.of("count", "param level = 1\nstate n = 0\nn += z\nreport n"))
            .withReplications(16);

    Result result = Engine.create().run(study);

    assertThat(codes(result)).containsOnly("value_never_read");
    assertThat(result.warnings())
        .extracting(text -> text.split(" is set", 2)[0])
        .containsExactly("three: 'y2'", "halting: 'stop'", "count: 'level'");
  }

  @Test
  void noBuiltInFormulaHasSuchAValue() {
    for (String spec : Examples.DESIGNS) {
      Design.of(spec)
          .formulaText()
          .ifPresent(text -> assertThat(Formula.parse(spec, text).warnings()).as(spec).isEmpty());
    }
  }

  /** No share of these horizons is a whole number of rounds, so each has bounds of its own. */
  @Test
  void aCancellationIsHeardBetweenTheBoundsOfTwoHorizons() {
    Study study =
        Examples.study("gaussian", "bernoulli")
            .withRounds(LongStream.range(0, 100).map(i -> 1001 + 100 * i).toArray())
            .withStopping(Stopping.evenly("pocock", 100));
    List<Progress> heard = new ArrayList<>();

    assertThatThrownBy(() -> Engine.create().run(study, heard::add, () -> !heard.isEmpty()))
        .isInstanceOf(CancellationException.class);
    assertThat(heard).singleElement().extracting(Progress::roundsDone).isEqualTo(0.0);
  }
}
