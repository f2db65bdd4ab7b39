package org.clipogd.spark;

import java.io.IOException;
import java.util.stream.Stream;
import org.clipogd.testing.PublicApi;
import org.junit.jupiter.api.Test;

class SparkEngineTest {
  @Test
  void thePublicApiIsTheRecordedOne() throws IOException {
    PublicApi.assertRecorded("spark", Stream.of(SparkEngine.class));
  }
}
