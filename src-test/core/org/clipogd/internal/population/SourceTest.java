package org.clipogd.internal.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.clipogd.Estimate;
import org.clipogd.internal.input.Limits;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;

class SourceTest {
  private static final int UNITS = 200_000;

  private interface Statistic {
    double of(long unit, double y1, double y0);
  }

  private static void assertMean(Source source, Statistic statistic, double expected) {
    double[] sums = new double[2];
    source.forEach(
        UNITS,
        (unit, y1, y0, features) -> {
          double deviation = statistic.of(unit, y1, y0) - expected;
          sums[0] += deviation / UNITS;
          sums[1] += deviation * deviation / UNITS;
        });
    MonteCarlo.assertAgrees(
        "mean",
        new Estimate(expected + sums[0], Math.sqrt((sums[1] - sums[0] * sums[0]) / UNITS)),
        expected);
  }

  private static List<List<Double>> first(Source source, int count) {
    List<List<Double>> units = new ArrayList<>();
    source.forEach(count, (unit, y1, y0, features) -> units.add(List.of(y1, y0)));
    return units;
  }

  @Test
  void gaussian() {
    Source source = Source.of("gaussian:sd0=0.2,correlation=-0.5");
    assertMean(source, (t, y1, y0) -> y1, 0.6);
    assertMean(source, (t, y1, y0) -> Math.pow(y0 - 0.3, 2), 0.04);
    assertMean(source, (t, y1, y0) -> (y1 - 0.6) * (y0 - 0.3), -0.01);
    assertMean(source, (t, y1, y0) -> Math.pow((y1 - 0.6) / 0.1, 4), 3);
  }

  @Test
  void lognormalAndBinary() {
    double mean1 = Math.exp(-1 + 0.75 * 0.75 / 2);
    assertMean(Source.of("lognormal"), (t, y1, y0) -> y1, mean1);
    assertMean(Source.of("lognormal"), (t, y1, y0) -> y1 * y0, mean1 * Math.exp(-1.5 + 0.125));
    assertMean(Source.of("binary"), (t, y1, y0) -> y1, 0.3);
    assertMean(Source.of("binary"), (t, y1, y0) -> y1 * y0, 0.03);
  }

  @Test
  void seasonal() {
    Source source = Source.of("seasonal:period=40");
    assertMean(
        source,
        (t, y1, y0) -> Math.pow(y1 - 0.6 - 0.2 * Math.sin(2 * Math.PI * t / 40), 2),
        0.0025);
    assertMean(source, (t, y1, y0) -> Math.pow(y1 + y0 - 1, 2), 0.005);
    Units late = new Units(1);
    Source.of("seasonal:period=40,sd=0").fill(late, Limits.ROUNDS - 31, Limits.ROUNDS);
    assertThat(late.y1[0]).isCloseTo(0.8, within(1e-15));
  }

  @Test
  void theStandInHasTheRealMoments() {
    PopulationMoments moments = MomentSums.of(Source.of("microfinance-like"), 17_334);
    assertThat(moments.ate()).isCloseTo(0.3043649966, withinPercentage(3));
    assertThat(moments.s1()).isCloseTo(0.5366271404, withinPercentage(3));
    assertThat(moments.s0()).isCloseTo(0.2598243977, withinPercentage(3));
    assertThat(moments.correlation()).isCloseTo(0.9415285025, withinPercentage(3));
    assertThat(moments.outsideUnit()).isZero();
  }

  @Test
  void normalizesOverTheWholeListThenResamplesThenSwaps() {
    Source list = Source.of(ListedUnits.adopt(new double[] {4, 10, 6}, new double[] {2, 3, 8}));
    assertThat(first(list.withSwappedFirst(1).normalized(), 2))
        .containsExactly(List.of(0.0, 0.25), List.of(1.0, 0.125));
    List<List<Double>> drawn = first(list.resampled().normalized(), 3000);
    List<List<Double>> swapped = first(list.withSwappedFirst(2100).normalized().resampled(), 3000);
    for (int i = 0; i < 3000; i++) {
      assertThat(swapped.get(i).get(i < 2100 ? 1 : 0)).isEqualTo(drawn.get(i).get(0));
    }
    assertMean(list.resampled(), (t, y1, y0) -> y1, 20.0 / 3);
  }

  @Property(seed = "1", tries = 30)
  void anyStretchIsTheSameHoweverItIsReached(
      @ForAll @IntRange(max = 5) int kind,
      @ForAll @IntRange(max = 5000) int start,
      @ForAll long seed) {
    Source source =
        Source.of(Generators.CATALOG.entries().get(kind).name())
            .withSeed(seed)
            .withSwappedFirst(2500);
    Units units = new Units(1);
    source.fill(units, start, start + 1);
    assertThat(List.of(units.y1[0], units.y0[0])).isEqualTo(first(source, 5001).get(start));
  }
}
