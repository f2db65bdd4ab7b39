package org.clipogd.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.Message;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sound logs set off the checks of their rows in under 1% of cases. */
class FalseAlarmTest {
  private final SplittableRandom random = new SplittableRandom(1);

  private static LogColumns rows(double[] z, double[] y) {
    return new LogColumns(z, y, null, null, null, Map.of(), Map.of(), row -> row);
  }

  private static void assertRare(int logs, Supplier<Optional<Message>> check) {
    assertThat(Stream.generate(check).limit(logs).flatMap(Optional::stream).toList())
        .hasSizeLessThan(logs / 100);
  }

  @ParameterizedTest
  @CsvSource({"100, 0.5, 3000", "100, 0.05, 3000", "1000000, 0.3, 100"})
  void aConstantSplit(int rows, double p, int logs) {
    double[] z = new double[rows];
    double[] y = random.doubles(rows).toArray();
    assertRare(
        logs,
        () -> {
          Arrays.setAll(z, row -> random.nextDouble() < p ? 1 : 0);
          return SplitCheck.ofUnits(rows(z, y));
        });
  }

  /** Pairs of rows are days, whose rates may swing together. */
  @ParameterizedTest
  @CsvSource({
    "6, 400, 0.05, 0, 3000",
    "100, 400, 0.05, 0.5, 500",
    "100, 6, 0.01, 0, 3000",
    "1000000, 4, 0.3, 0, 100"
  })
  void independentTrials(int rows, int perPair, double rate, double swing, int logs) {
    double[] z = IntStream.range(0, rows).mapToDouble(row -> row % 2).toArray();
    double[] events = new double[rows];
    double[] trials = new double[rows];
    assertRare(
        logs,
        () -> {
          Arrays.fill(events, 0);
          Arrays.fill(trials, 0);
          for (int day = 0; day < rows; day += 2) {
            double own = rate * (1 + (day % 4 == 0 ? swing : -swing));
            for (int unit = random.nextInt(perPair / 2); unit < perPair; unit++) {
              long bits = random.nextLong();
              int row = day + (int) (bits & 1);
              trials[row]++;
              events[row] += (bits >>> 11) * 0x1p-53 < own ? 1 : 0;
            }
          }
          return CountChecks.ofRunningTotals(rows(z, new double[rows]), trials)
              .or(() -> CountChecks.ofTrials(rows(z, events), trials));
        });
  }

  /**
   * The distance of an arm's covariates falls as 1 over its units, so a few long logs are enough.
   */
  @ParameterizedTest
  @CsvSource({"100, 1000", "1000000, 1"})
  void skewedCovariatesInTheirOrder(int rows, int logs) {
    long alarms =
        Stream.generate(
                () -> {
                  double[] z =
                      IntStream.range(0, rows).mapToDouble(row -> random.nextInt(2)).toArray();
                  double[] x = DoubleStream.generate(random::nextExponential).limit(rows).toArray();
                  ExperimentLog log =
                      Analyzer.log(
                          LogColumns.of(
                              z, random.doubles(rows).toArray(), null, Map.of("x", x), Map.of()));
                  return log.counts.isOutOfOrder()
                      || !LogDiagnostics.of(log, EffectEstimate.of(log, 0.95)).isEmpty();
                })
            .limit(logs)
            .filter(isAlarm -> isAlarm)
            .count();

    assertThat((double) alarms).isLessThan(logs / 100.0);
  }
}
