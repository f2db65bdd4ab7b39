package org.clipogd.internal.bench;

import org.clipogd.Engine;
import org.clipogd.Result;
import org.clipogd.Study;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** A whole Clip-OGD study through the public API. */
public class EngineBenchmark extends Settings {
  private static final int REPLICATIONS = 16_384;

  private final Study study = new Fixture().study("clip-ogd", REPLICATIONS);

  @Benchmark
  @OperationsPerInvocation(REPLICATIONS * Fixture.ROUNDS)
  public Result oneThread() {
    return Engine.create().withThreads(1).run(study);
  }

  @Benchmark
  @OperationsPerInvocation(REPLICATIONS * Fixture.ROUNDS)
  public Result allThreads() {
    return Engine.create().run(study);
  }
}
