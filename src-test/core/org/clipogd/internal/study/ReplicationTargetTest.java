package org.clipogd.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplicationTargetTest {
  @ParameterizedTest
  @CsvSource({"1048576, 1024", "1048577, 512", "10000000, 64", "1000000000000, 32"})
  void aLongHorizonIsFirstCheckedWithinTwoToTheThirtyRounds(long rounds, long first) {
    ReplicationTarget target = new ReplicationTarget(32, 5000, 0.01);

    assertThat(target.next(rounds, 0)).isEqualTo(first);
    assertThat(target.next(rounds, first)).isEqualTo(2 * first);
  }
}
