package org.clipogd.internal.bench;

import org.clipogd.Kernel;
import org.clipogd.internal.kernel.Tile;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Each design's vector kernel, at the engine's tile size. {@code sigmoid-ftrl} has {@code ridge}
 * and three covariates, and {@code mgate} two groups.
 */
public class DesignBenchmark extends Settings {
  private static final int TILE = 128;

  @Param({
    "clip-ogd",
    "clip-ogd-sc",
    "clip-smt",
    "clip-ogd:batch=20",
    "bernoulli",
    "etc",
    "dbcd",
    "exp3:mix=1",
    "sigmoid-ftrl",
    "mgate",
    OwnDesigns.LEADER,
    OwnDesigns.LONG_FORMULA
  })
  public String design = "";

  private TileRun run;

  @Setup
  public void prepare() {
    run = new TileRun(design, Kernel.VECTOR, TILE);
  }

  @Benchmark
  @OperationsPerInvocation(TileRun.OPERATIONS)
  public Tile[] step() {
    return run.play();
  }
}
