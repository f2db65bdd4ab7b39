package org.clipogd.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.clipogd.Engine;
import org.clipogd.Measure;
import org.clipogd.Row;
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
}
