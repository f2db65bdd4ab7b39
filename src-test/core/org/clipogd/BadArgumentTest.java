package org.clipogd;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.LongStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadArgumentTest {
  private static final Study STUDY =
      Examples.study(Population.of(Examples.Y1, Examples.Y0), "clip-ogd");

  private static void refused(ThrowingCallable call, String... parts) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContainingAll(parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          clipogd                        | Did you mean 'clip-ogd'?
          Bernouli                       | Did you mean 'bernoulli'?
          clip-ogd:stpe=1                | Did you mean 'step'?
          clip-ogd:step                  | key=value
          clip-ogd:step=0,5              | Decimals take a point
          clip-ogd:step=fast             | step must be a number
          clip-ogd:step=NaN              | step must be a number
          clip-ogd:step=0                | step must be above 0
          clip-ogd:step=1,step=2         | given twice
          clip-ogd:step=theory           | needs an alpha
          clip-ogd:step=theory,alpha=1.5 | alpha must be from 2
          clip-ogd:lower=1               | Give both
          clip-ogd:lower=1,upper=2,step=1| no step
          clip-ogd:lower=2,upper=1       | upper must be at least lower
          clip-ogd:lower=1e-9,upper=1    | tighter bounds
          clip-ogd:batch=0               | batch must be at least 1
          clip-ogd:batch=1.5             | whole number
          clip-ogd-sc:delay=100001       | limit of 100,000
          bernoulli:p=1                  | strictly between 0 and 1
          neyman:p=0.5                   | takes no parameters
          etc:explore=0                  | explore must be at least 1
          exp3:mix=-1                    | mix must be 0 or more
          """)
  void designs(String spec, String message) {
    refused(() -> Design.of(spec), message);
  }

  @Test
  void populations() {
    refused(() -> Population.of(new double[] {1, Double.NaN}, new double[2]), "y1[1] is NaN");
    refused(() -> Population.of(new double[1], new double[] {-2e50}), "y0[0]", "1e50");
    refused(() -> Population.of(new double[2], new double[3]), "y1 has 2", "y0 has 3");
    refused(() -> Population.of(new double[0], new double[0]), "y1");
    refused(
        () -> Population.of(new double[2], new double[2]).normalized(), "normalize", "all are 0");
    refused(() -> Population.generated("gausian"), "Did you mean 'gaussian'?");
    refused(() -> Population.generated("binary:rate1=2"), "rate1");
    refused(() -> Population.generated("gaussian").resampled(), "resample");
    refused(() -> Population.generated("gaussian").withSwappedFirst(-1), "swap-first");
    refused(() -> Examples.row(Examples.study("lognormal:mu1=200", "clip-ogd")), "1e50");
    assertThatThrownBy(() -> Population.of(null, new double[1])).hasMessage("y1");
  }

  @Test
  void studies() {
    refused(() -> STUDY.withRounds(11), "rounds", "only 10 units", "resampled()");
    refused(() -> STUDY.withRounds(0), "rounds");
    refused(() -> STUDY.withRounds(), "rounds");
    refused(() -> STUDY.withRounds(5, 5), "twice");
    refused(() -> STUDY.withReplications(1_000_000_001), "replications", "limit");
    refused(() -> STUDY.withConfidence(95), "confidence");
    refused(() -> STUDY.withPrecision(0), "precision");
    refused(() -> Examples.study("gaussian"), "designs");
    refused(() -> Examples.study("gaussian", "dbcd").withRounds(3), "dbcd", "at least 4");
    refused(() -> Examples.study("gaussian", "clip-ogd:alpha=0.1"), "clip vanishes");
    refused(
        () -> Examples.study("gaussian", "etc").withRounds(1_000_000_000_001L), "rounds", "limit");
    refused(
        () ->
            Examples.study("gaussian", "etc", "dbcd")
                .withRounds(LongStream.range(10, 60_000).toArray()),
        "rows",
        "limit");
    refused(() -> Engine.create().withThreads(0), "threads");
  }

  @Test
  void logs() {
    refused(() -> Analysis.of(new double[] {0.5, 1}, new boolean[2], new double[2], 0.95), "p[1]");
    refused(
        () -> Analysis.of(new double[] {0.5}, new boolean[1], new double[] {Double.NaN}, 0.95),
        "y[0]");
    refused(
        () -> Analysis.of(new double[] {0.5}, new boolean[2], new double[2], 0.95), "one length");
    refused(() -> Analysis.of(new double[0], new boolean[0], new double[0], 0.95), "rounds");
  }
}
