package org.clipogd.internal.reducer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.population.Census;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.population.Source;
import org.junit.jupiter.api.Test;

class ReducerTest {
  @Property(seed = "1", tries = 300)
  void anExactSumIsExact(@ForAll @Size(max = 30) List<Long> bitPatterns) {
    ExactSum sum = new ExactSum();
    BigDecimal exact = BigDecimal.ZERO;
    for (long bits : bitPatterns) {
      double term = Double.longBitsToDouble(bits);
      sum.add(term);
      exact = Double.isFinite(term) ? exact.add(new BigDecimal(term)) : exact;
    }
    assertThat(new BigDecimal(sum.units()))
        .isEqualByComparingTo(
            exact.multiply(new BigDecimal(BigInteger.ONE.shiftLeft(ExactSum.SCALE))));
    assertThat(sum.isFinite())
        .isEqualTo(
            bitPatterns.stream().allMatch(bits -> Double.isFinite(Double.longBitsToDouble(bits))));
  }

  @Test
  void varianceSurvivesAHugeMean() {
    Series series = new Series();
    DoubleStream.of(1, 2, 3, 4).forEach(value -> series.add(1e15 + value));
    assertThat(series.mean(4)).isEqualTo(1e15 + 2.5);
    assertThat(series.variance(4)).isEqualTo(5.0 / 3);
  }

  @Property(seed = "1", tries = 100)
  void anyCutAndOrderGiveTheSameBits(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int parts) {
    Random random = new Random(seed);
    ReplicationTally whole = new ReplicationTally();
    List<ReplicationTally> pieces =
        Stream.generate(ReplicationTally::new).limit(parts).collect(Collectors.toList());
    double[] regrets = random.doubles(100).map(u -> Math.exp(20 * u) - 50).toArray();
    for (int r = 0; r < regrets.length; r++) {
      Sample sample =
          new Sample(
              new Inference(random.nextGaussian(), random.nextDouble(), random.nextDouble(), false),
              regrets[r],
              List.of(random.nextGaussian()),
              random.nextGaussian(),
              0.5,
              false,
              List.of(),
              0);
      whole.add(r, sample, 0.3, Confidence.of(0.9));
      pieces.get(random.nextInt(parts)).add(r, sample, 0.3, Confidence.of(0.9));
    }
    Collections.shuffle(pieces, random);
    Tally merged = new ReplicationTally();
    pieces.forEach(merged::merge);
    Moments moments = Census.of(Source.of("gaussian"), 10);
    assertThat(merged.summarize(moments)).isEqualTo(whole.summarize(moments));
    for (int group : new int[] {0, 3, 4, 31}) {
      double rest =
          IntStream.range(0, 100)
              .filter(r -> r % 32 != group)
              .mapToDouble(r -> regrets[r])
              .average()
              .orElseThrow();
      assertThat(merged.regretWithout(group)).isCloseTo(rest, withinPercentage(1e-10));
    }
  }
}
