package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clipogd.PlanTest.plan;
import static org.clipogd.PlanTest.run;
import static org.clipogd.testing.MonteCarlo.assertAgrees;
import static org.clipogd.testing.MonteCarlo.assertSize;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.clipogd.internal.math.Normal;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The large-sample method, and where a plan must not take it. */
class LargePlanTest {
  private static final String NORMAL = "gaussian:mean0=0,sd1=1,sd0=1,mean1=";

  /** By the normal formula. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          binary:rate1=0.055,rate0=0.05             | 0.5 | TWO_SIDED | 0    | 0.95  | 0.02 | 62461
          binary:rate1=0.055,rate0=0.05             | 0.1 | TWO_SIDED | 0    | 0.95  | 0.02 | 179748
          binary:rate1=0.06,rate0=0.05              | 0.1 | TWO_SIDED | 0    | 0.95  | 0.04 | 48410
          binary:rate1=0.051,rate0=0.05             | 0.5 | TWO_SIDED | 0    | 0.95  | 0.02 | 1505399
          gaussian:mean1=0.0008,mean0=0,sd1=1,sd0=1 | 0.5 | TWO_SIDED | 0    | 0.95  | 0.02 | 49055491
          binary:rate1=0.055,rate0=0.05             | 0.5 | GREATER   | 0    | 0.95  | 0.02 | 49201
          binary:rate1=0.6,rate0=0.6                | 0.5 | GREATER   | 0.05 | 0.975 | 0.02 | 3014
          """)
  void theReferenceSizes(
      String population,
      double p,
      Alternative side,
      double margin,
      double confidence,
      double precision,
      long units) {
    PlanResult result =
        run(
            plan(population, "bernoulli:p=" + p)
                .withAlternative(side, margin)
                .withPower(0.8, confidence)
                .withPrecision(precision));
    PlanRow row = result.rows().get(0);
    assertThat(row.method()).isEqualTo("large-sample");
    assertSize("units", row.rounds(), units);
    assertSize("treated", row.treatedUnits(), p * units);
    assertThat(row.treatedUnits().value() + row.controlUnits().value())
        .isEqualTo(row.rounds().value());
    assertThat(row.rounds().standardError()).isLessThanOrEqualTo(precision * row.rounds().value());
    assertThat(row.falsePositiveRate().isMissing()).isTrue();
    assertThat(row.curve()).contains(new PowerPoint((long) row.rounds().value(), row.power()));
    assertThat(result.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"binary:rate1=0.24,rate0=0.2", "lognormal:mu1=0.03,mu0=0,sigma1=0.5,sigma0=0.5"})
  void theTwoMethodsAgree(String population) {
    Plan plan = plan(population, "bernoulli", "bernoulli:p=0.1", "clip-sdt").withPrecision(0.04);
    List<PlanRow> counted = run(plan.counted()).rows();
    List<PlanRow> projected = run(plan).rows();
    assertThat(projected).extracting(PlanRow::method).containsOnly("large-sample");
    assertThat(counted).extracting(PlanRow::method).containsOnly("count");
    for (int row = 0; row < counted.size(); row++) {
      Estimate other = counted.get(row).rounds();
      assertAgrees(
          counted.get(row).design(),
          projected.get(row).rounds(),
          other.value(),
          other.standardError());
    }
  }

  /** A handful of events, a season, a probability of 1, and an urn that ends up anywhere. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          binary:rate1=0.012,rate0=0.002                       | p = 0.5
          seasonal:mean1=0.1,mean0=0,sd=1,period=7             | p = 0.5
          gaussian:mean0=0,sd1=1,sd0=1,mean1=0.1               | p = if(t == 1, 1, 0.5)
          gaussian:mean0=0,sd1=1,sd0=1,mean1=0.1               | state a = 1, n = 2; p = clip(a / n, 0.1, 0.9); a += z; n += 1
          """)
  void whereTheRuleDoesNotHoldItCounts(String population, String design) {
    Plan plan =
        Plan.of(Population.generated(population), Design.formula("own", design.replace(';', '\n')))
            .withPrecision(0.06);
    PlanRow row = run(plan).rows().get(0);
    assertThat(row.method()).isEqualTo("count");
    assertThat(row.rounds().value()).as("large enough for the rule").isGreaterThan(1024);
  }

  @Test
  void aBanditWhoseAllocationDoesNotSettleIsCounted() {
    String thompson =
        """
        state n1 = 1, sum1 = 0, n0 = 1, sum0 = 0
        lead = (sum1 / n1 - sum0 / n0) / sqrt(1 / n1 + 1 / n0)
        p = clip(1 / (1 + exp(-1.7 * lead)), 0.02, 0.98)
        n1 += z
        sum1 += z * y
        n0 += 1 - z
        sum0 += (1 - z) * y
        """;
    Plan plan =
        Plan.of(
                Population.generated(NORMAL + 0.15),
                Design.of("bernoulli"),
                Design.formula("thompson", thompson))
            .withPrecision(0.05);
    List<PlanRow> rows = run(plan).rows();
    assertThat(rows).extracting(PlanRow::method).containsExactly("large-sample", "count");
    assertThat(rows.get(1).rounds()).isEqualTo(run(plan.counted()).rows().get(1).rounds());
    assertThat(rows.get(1).saving().value())
        .isEqualTo(1 - rows.get(1).rounds().value() / rows.get(0).rounds().value());
  }

  /** T·SE² is 4 for 20,000 rounds, and then each round adds 1/0.2 + 1/0.8. */
  @Test
  void aDesignThatMovesLateIsFollowed() {
    PlanRow row =
        run(Plan.of(
                Population.generated(NORMAL + 0.025),
                Design.formula("late", "p = if(t <= 20000, 0.5, 0.2)")))
            .rows()
            .get(0);
    double scale = Math.pow((Normal.criticalValue(0.95) + Normal.quantile(0.8)) / 0.025, 2);
    double half = 6.25 * scale / 2;
    assertThat(row.method()).isEqualTo("large-sample");
    assertSize("units", row.rounds(), half + Math.sqrt(half * half - 2.25 * 20_000 * scale));
  }

  /** At a power this low, rejections on the wrong side are a fair part of it. */
  @Test
  void bothTailsCount() {
    PlanRow row = run(plan(NORMAL + 0.01, "bernoulli").withPower(0.1, 0.95)).rows().get(0);
    assertSize("units", row.rounds(), 4 * Math.pow(0.652_358 / 0.01, 2));
  }

  @Test
  void theSpreadOverSeedsIsWithinTheReportedError() {
    List<PlanRow> rows =
        LongStream.range(0, 40)
            .mapToObj(
                seed ->
                    run(Plan.of(
                                Population.generated(NORMAL + 0.01).withSeed(seed),
                                Design.of("bernoulli"))
                            .withSeed(seed)
                            .withPrecision(0.04))
                        .rows()
                        .get(0))
            .toList();
    assertThat(rows).extracting(PlanRow::method).containsOnly("large-sample");
    List<Estimate> sizes = rows.stream().map(PlanRow::rounds).toList();
    // The reported error includes an allowance for the method, so the spread may be well below it.
    assertThat(MonteCarlo.spreadOverError(sizes)).isPositive().isLessThanOrEqualTo(1.2);
    assertThat(sizes).allMatch(size -> size.standardError() <= 0.04 * size.value());
    // By the normal formula, 4·(1.959964 + 0.841621)² / 0.01².
    sizes.forEach(size -> MonteCarlo.assertAgrees("a seed's size", size, 313_955));
  }

  @Test
  void itClaimsNoProgressThatItCannotKnow() {
    List<Double> shares = new ArrayList<>();
    PlanResult result =
        Engine.create()
            .plan(
                plan(NORMAL + 0.0008, "bernoulli"),
                progress -> shares.add(progress.fraction()),
                () -> false);
    assertThat(shares.subList(0, shares.size() - 1)).containsOnly(0.0);
    assertThat(shares).endsWith(1.0);
    assertThat(result.conclusion())
        .matches("bernoulli needs 4\\d,\\d\\d0,000 \\+/- \\d00?,000 units\\.");
  }
}
