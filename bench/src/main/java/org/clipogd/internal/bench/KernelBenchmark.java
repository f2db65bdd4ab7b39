package org.clipogd.internal.bench;

import org.clipogd.Kernel;
import org.clipogd.internal.kernel.Tile;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Clip-OGD's emitted loop of uniform, projection, gradient step and sums, by kernel and tile size.
 */
public class KernelBenchmark extends Settings {
  @Param({"VECTOR", "SCALAR"})
  public Kernel kernel = Kernel.VECTOR;

  @Param({"16", "64", "128"})
  public int tile;

  private TileRun run;

  @Setup
  public void prepare() {
    run = new TileRun("clip-ogd", kernel, tile);
  }

  @Benchmark
  @OperationsPerInvocation(TileRun.OPERATIONS)
  public Tile[] step() {
    return run.play();
  }
}
