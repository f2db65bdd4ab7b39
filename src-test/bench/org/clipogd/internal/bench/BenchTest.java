package org.clipogd.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.clipogd.Engine;
import org.clipogd.Measure;
import org.clipogd.Population;
import org.clipogd.Row;
import org.clipogd.Study;
import org.clipogd.internal.compiler.VectorApi;
import org.clipogd.testing.Checkout;
import org.junit.jupiter.api.Test;

class BenchTest {
  @Test
  void theTextbookLoopDoesTheEnginesWork() {
    Row row = Engine.create().run(new Fixture().study("clip-ogd", 1)).rows().get(0);
    TextbookBenchmark.Sums textbook = new TextbookBenchmark().replicate();
    assertThat(textbook.terms() / Fixture.ROUNDS)
        .isCloseTo(row.get(Measure.MEAN_ESTIMATE).value(), within(1e-9));
    assertThat(textbook.cost() - Fixture.ROUNDS * Math.pow(row.s1() + row.s0(), 2))
        .isCloseTo(row.get(Measure.NEYMAN_REGRET).value(), within(1e-5));
  }

  @Test
  void aComparisonAlternatesAndTakesTheMedianOfItsPairs() throws IOException {
    StringBuilder order = new StringBuilder();
    Iterator<Double> subjects = List.of(1e9, 1e9, 1e9, 2.0, 90.0, 12.0).iterator();
    Iterator<Double> baselines = List.of(1.0, 1.0, 1.0, 1.0, 30.0, 2.0).iterator();
    Comparison comparison =
        Comparison.measure(
            "title",
            3,
            3,
            () -> {
              order.append('s');
              return subjects.next();
            },
            () -> {
              order.append('b');
              return baselines.next();
            });
    assertThat(order).endsWith("sbbssb");
    assertThat(comparison.median()).isEqualTo(3);
  }

  @Test
  void theExamplePolicyPlaysAsTheExampleFormulaDoes() {
    Study study =
        Study.of(
            Population.generated("gaussian"),
            OwnDesigns.of(OwnDesigns.LEADER),
            OwnDesigns.of(OwnDesigns.LEADER_POLICY));

    List<Row> rows = Engine.create().run(study.withRounds(100).withReplications(8)).rows();

    assertThat(rows.get(1).get(Measure.NEYMAN_REGRET).value())
        .isCloseTo(rows.get(0).get(Measure.NEYMAN_REGRET).value(), within(1e-9));
  }

  private static Ceiling ceiling(String design, String estimator) throws IOException {
    int width = VectorApi.preferredWidth().orElse(0);
    assumeTrue(Ratios.IS_X86 && width >= 4, "The ceiling is for AVX2 and AVX-512");
    Checkout.assumeInstalled("cc");
    return new Ceiling(CeilingRatios.row(design, estimator), width);
  }

  @Test
  void theCeilingHasTheKernelsBitsAndIsRefusedWithOthers() throws IOException {
    try (Ceiling ceiling = ceiling(OwnDesigns.LEADER, "hajek")) {
      assertThat(ceiling.rate(ceiling.compile(ceiling.source(new CSource.Shape(2, true))), 128))
          .isPositive();
      String unfused =
          ceiling
              .source(new CSource.Shape(1, false))
              .replaceAll("FMA\\((\\w+), (\\w+), (\\w+)\\)", "$1 * $2 + $3");
      assertThatThrownBy(() -> ceiling.compile(unfused))
          .hasMessageContaining("where the kernel has");
    }
  }

  @Test
  void aRateOfWholeRunsIsShownAsTheirCount() {
    assertThat(new Comparison("plan", 1.25, 0.5, List.of(2.5)).line())
        .endsWith("1.25 /   0.50 runs/s");
    assertThat(new Comparison("rows", 4e5, 2e9, List.of(2e-4)).line()).endsWith("0.4 / 2000.0");
  }
}
