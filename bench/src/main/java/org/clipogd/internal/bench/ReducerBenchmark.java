package org.clipogd.internal.bench;

import org.clipogd.Kernel;
import org.clipogd.internal.design.Recipe;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.population.Census;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.population.Units;
import org.clipogd.internal.reducer.Confidence;
import org.clipogd.internal.reducer.ReplicationTally;
import org.clipogd.internal.reducer.Sample;
import org.clipogd.internal.reducer.Tally;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** Turning replications' sums into a tally. Scores count replications. */
public class ReducerBenchmark extends Settings {
  private final Confidence confidence = Confidence.of(0.95);
  private final Moments moments = Census.of(new Fixture().source(), Units.CHUNK);
  private final Rule rule = Recipe.of("clip-ogd").rule(moments);
  private final Tile tile = new TileRun("clip-ogd", Kernel.SCALAR, TileRun.REPLICATIONS).play()[0];

  @Benchmark
  @OperationsPerInvocation(TileRun.REPLICATIONS)
  public Tally reduce() {
    ReplicationTally tally = new ReplicationTally();
    for (int lane = 0; lane < TileRun.REPLICATIONS; lane++) {
      tally.add(lane, Sample.of(tile.totals(lane), rule, moments), moments.ate(), confidence);
    }
    return tally;
  }
}
