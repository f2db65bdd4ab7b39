package org.clipogd.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.clipogd.Estimate;
import org.clipogd.internal.input.Limits;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;

class MathTest {
  @Property(seed = "1", tries = 50)
  void normalsInBulkAreThoseOfOneUnitAtATime(
      @ForAll long seed, @ForAll @IntRange(max = 3000) int count) {
    UnitStreams random = new UnitStreams(Streams.Purpose.POPULATION, seed, 0);
    double[] first = new double[count];
    double[] second = new double[count];
    random.normalPairs(Limits.ROUNDS, count, first, second);
    for (int i = 0; i < count; i++) {
      random.moveTo(Limits.ROUNDS + i);
      assertThat(new double[] {first[i], second[i]})
          .isEqualTo(new double[] {random.normal(), random.normal()});
    }
  }

  @Property(seed = "1")
  void expIsWithinTwoUlps(@ForAll @DoubleRange(min = -700, max = 700) @Scale(9) double x) {
    assertThat(PortableMath.exp(x))
        .isCloseTo(StrictMath.exp(x), within(2 * Math.ulp(StrictMath.exp(x))));
  }

  @Property(seed = "1")
  void logIsWithinTwoUlps(
      @ForAll @DoubleRange(min = 1, max = 2) @Scale(14) double fraction,
      @ForAll @IntRange(min = -110, max = 60) int exponent) {
    double x = Math.scalb(fraction, exponent);
    assertThat(PortableMath.log(x))
        .isCloseTo(StrictMath.log(x), within(2 * Math.ulp(StrictMath.log(x))));
  }

  @Test
  void expAtItsEnds() {
    assertThat(PortableMath.exp(0)).isEqualTo(1);
    assertThat(PortableMath.exp(1e300)).isInfinite();
    assertThat(PortableMath.exp(-1e300)).isBetween(0.0, 1e-307);
  }

  @Property(seed = "1", tries = 300)
  void criticalValueAgreesWithCommonsStatistics(
      @ForAll @DoubleRange(min = 0.05, max = 12) @Scale(6) double nines) {
    double confidence = 1 - Math.pow(10, -nines);
    assertThat(Normal.criticalValue(confidence))
        .isCloseTo(
            NormalDistribution.of(0, 1).inverseSurvivalProbability((1 - confidence) / 2),
            withinPercentage(1e-11));
  }

  @Test
  void compensationKeepsWhatPlainSumsLose() {
    CompensatedSums sums = new CompensatedSums(2);
    DoubleStream.of(1, 1e100, 1, -1e100).forEach(term -> sums.add(0, term));
    assertThat(sums.get(0)).isEqualTo(2);
    double plain = 0;
    for (int i = 0; i < 10_000_000; i++) {
      sums.add(1, 0.1);
      plain += 0.1;
    }
    double exact = new BigDecimal(0.1).multiply(BigDecimal.TEN.pow(7)).doubleValue();
    assertThat(sums.get(1)).isEqualTo(exact).isNotEqualTo(plain);
  }

  @Test
  void nearbySeedsAndOtherPurposesGiveUnrelatedStreams() {
    Set<Long> seeds = new HashSet<>();
    int pairs = 0;
    double products = 0;
    for (long seed = 0; seed < 100; seed++) {
      for (long index = 0; index < 1000; index++, pairs++) {
        for (Streams.Purpose purpose : Streams.Purpose.values()) {
          seeds.add(Streams.seed(purpose, seed, index));
        }
        products +=
            (Streams.ofReplication(seed, index).nextDouble() - 0.5)
                * (Streams.ofReplication(seed + 1, index).nextDouble() - 0.5);
      }
    }
    assertThat(seeds).hasSize(pairs * Streams.Purpose.values().length);
    MonteCarlo.assertAgrees(
        "correlation", new Estimate(12 * products / pairs, 1 / Math.sqrt(pairs)), 0);
  }
}
