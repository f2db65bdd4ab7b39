package org.clipogd.internal.reducer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.clipogd.Estimate;
import org.clipogd.Reported;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.population.Sampling;
import org.clipogd.internal.study.StudyState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(ints = {4, 8, 28})
  void varianceSurvivesAHugeMean(int count) {
    RunningStatistics series = new RunningStatistics();
    double[] values = IntStream.range(0, count).mapToDouble(i -> 1e15 + 1 + i % 4).toArray();

    series.addToSumAndSquares(values, count);

    assertThat(series.mean()).isEqualTo(1e15 + 2.5);
    assertThat(series.variance()).isEqualTo(1.25 * count / (count - 1));
  }

  @Property(seed = "1", tries = 200)
  void equalValuesHaveThatMeanAndNoError(
      @ForAll long seed,
      @ForAll Quantity.Summary summary,
      @ForAll Sampling sampling,
      @ForAll @IntRange(min = 32, max = 99) int count) {
    double[] values = new double[count];
    Arrays.fill(values, summary == Quantity.Summary.SHARE ? 1 : new Random(seed).nextGaussian());
    // A short cluster is summed plainly.
    int entered = count / sampling.clusterSize() * sampling.clusterSize();
    Quantity quantity = new Quantity("q", summary);
    Tally tally = new Tally(sampling);

    tally.add(quantity, 0, values, entered);

    assertThat(tally.mean(quantity)).isEqualTo(values[0]);
    if (summary != Quantity.Summary.MEAN) {
      assertThat(tally.estimate(quantity).standardError()).isZero();
    }
  }

  @Property(seed = "1", tries = 100)
  void aReportLeavesOutEachNaN(@ForAll long seed, @ForAll @IntRange(min = 40, max = 99) int count) {
    double[] values = new Random(seed).doubles(count).map(u -> u < 0.1 ? Double.NaN : u).toArray();
    double[] numbers = Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    Tally tally = new Tally(Sampling.FIXED);

    tally.add(Quantities.report(0, 7), 0, values, count);

    Reported found = tally.reports(List.of("r"), List.of(), 7).get(0);
    assertThat(found.missing()).isEqualTo(count - numbers.length);
    assertThat(found.mean().value())
        .isCloseTo(Arrays.stream(numbers).average().orElseThrow(), within(1e-15));
    assertThat(found.standardDeviation())
        .isCloseTo(
            Math.sqrt(Doubles.covariation(numbers, numbers) / (numbers.length - 1)), within(1e-15));
  }

  @Property(seed = "1", tries = 100)
  void anyCutAndOrderGiveTheSameBits(
      @ForAll long seed, @ForAll Sampling sampling, @ForAll @IntRange(min = 1, max = 9) int parts)
      throws IOException {
    Random random = new Random(seed);
    int granule = Math.max(Tally.BLOCK, sampling.clusterSize());
    double[] regrets = random.doubles(603).map(u -> Math.exp(20 * u) - 50).toArray();
    double[] hits = Arrays.stream(regrets).map(regret -> regret > 1000 ? 1 : 0).toArray();
    Tally whole = new Tally(sampling);
    List<Tally> pieces =
        Stream.generate(() -> new Tally(sampling)).limit(parts).collect(Collectors.toList());
    for (Quantity.Summary summary : Quantity.Summary.values()) {
      Quantity quantity = new Quantity(summary.name(), summary, 32);
      double[] values = summary == Quantity.Summary.SHARE ? hits : regrets;
      whole.add(quantity, 0, values, values.length);
      for (int from = 0; from < values.length; ) {
        int to = Math.min(values.length, from + granule * random.nextInt(1, 5));
        pieces
            .get(random.nextInt(parts))
            .add(quantity, from, Arrays.copyOfRange(values, from, to), to - from);
        from = to;
      }
    }
    Collections.shuffle(pieces, random);
    Tally merged = new Tally(sampling);
    for (Tally piece : pieces) {
      merged.merge(savedAndRead(piece));
    }

    for (Quantity.Summary summary : Quantity.Summary.values()) {
      Quantity quantity = new Quantity(summary.name(), summary, 32);
      assertThat(merged.estimate(quantity)).isEqualTo(whole.estimate(quantity));
      assertThat(merged.get(quantity).values.greatest)
          .isEqualTo(whole.get(quantity).values.greatest);
    }
    for (int group : new int[] {0, 3, 4, 31}) {
      double rest =
          IntStream.range(0, regrets.length)
              .filter(r -> r / sampling.clusterSize() % 32 != group)
              .mapToDouble(r -> regrets[r])
              .average()
              .orElseThrow();
      assertThat(merged.meanWithout(new Quantity("RANGE", Quantity.Summary.RANGE, 32), group))
          .isCloseTo(rest, withinPercentage(1e-10));
    }
  }

  /** So a release that adds a field goes on with the checkpoints of one that lacked it. */
  @Test
  void aSavedTallyTakesAQuantityThatItNeverHad() throws IOException {
    Quantity old = new Quantity("old", Quantity.Summary.SPREAD);
    Quantity added = new Quantity("added", Quantity.Summary.SPREAD);
    Tally before = new Tally(Sampling.FIXED);
    before.add(old, 0, new double[] {1, 1, 1, 1, 1, 1, 1, 1}, 8);

    Tally after = savedAndRead(before);
    assertThat(after.estimate(added).isMissing()).isTrue();
    after.add(old, 8, new double[] {6, 6}, 2);
    after.add(added, 8, new double[] {3, 5}, 2);

    assertThat(after.mean(old)).isEqualTo(2);
    assertThat(after.estimate(added)).isEqualTo(new Estimate(4, 1));
  }

  private static Tally savedAndRead(Tally tally) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    tally.write(new DataOutputStream(bytes));
    return Tally.read(
        new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())), StudyState.FORMAT);
  }

  /** Terms of like size go through the pair of doubles, and the rest through the digits. */
  @Property(seed = "1", tries = 200)
  void anExactSumIsExactAtAnyRangeOfSizes(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int binades) {
    Random random = new Random(seed);
    ExactSum sum = new ExactSum();
    ExactSum part = new ExactSum();
    BigDecimal exact = BigDecimal.ZERO;
    int top = random.nextBoolean() ? Double.MAX_EXPONENT : 0;
    for (int i = 0; i < 100; i++) {
      double term = Math.scalb(random.nextDouble(-1, 2), top - random.nextInt(binades));
      (i % 3 == 0 ? part : sum).add(term);
      exact = exact.add(new BigDecimal(term));
    }

    sum.merge(part);

    assertThat(sum.isFinite()).isTrue();
    assertThat(new BigDecimal(sum.units()))
        .isEqualByComparingTo(
            exact.multiply(new BigDecimal(BigInteger.ONE.shiftLeft(ExactSum.SCALE))));
  }
}
