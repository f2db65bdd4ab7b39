package org.clipogd.internal.bench;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.clipogd.Kernel;
import org.clipogd.internal.compiler.LoopShape;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.kernel.Kernels;
import org.clipogd.internal.kernel.Readout;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.population.MomentSums;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.population.Sampling;
import org.clipogd.internal.reducer.Confidence;
import org.clipogd.internal.reducer.Scoring;
import org.clipogd.internal.reducer.Tally;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** What a replication costs before and after its rounds. Scores count replications. */
public class ReducerBenchmark extends Settings {
  private static final int LANES = LoopShape.MOST_LANES;
  private static final int ROUNDS = 100;

  @Param({"ht", "hajek"})
  public String estimator = "";

  @Param({"VECTOR", "SCALAR"})
  public Kernel kernel = Kernel.VECTOR;

  private final Tally tally = new Tally(Sampling.FIXED);
  private Tile played;
  private Tile spare;
  private Scoring scoring;
  private Readout.Sheet sheet;
  private IntToDoubleFunction inputs;
  private List<double[]> results;

  @Setup
  public void play() {
    TileRun run = new TileRun("clip-ogd", estimator, kernel, LANES);
    played = run.play(ROUNDS)[0];
    spare = run.tiles[1];
    scoring = Scoring.of(run.kernel, Sampling.FIXED, false);
    sheet =
        Kernels.of(kernel).sheets(scoring.readout(), LANES, Limits.REPLICATIONS, () -> {}).get();
    PopulationMoments moments = MomentSums.of(new Fixture().source(), ROUNDS);
    inputs = Scoring.inputs(played, ROUNDS, moments.ate(), Confidence.of(0.95), moments.means());
    results = sheet.read(played, inputs);
  }

  /** Starting new replications in a used tile. */
  @Benchmark
  @OperationsPerInvocation(LANES)
  public Tile seed() {
    spare.restart(spare.first() + LANES);
    return spare;
  }

  /** Working out every quantity from the sums. */
  @Benchmark
  @OperationsPerInvocation(LANES)
  public List<double[]> read() {
    return sheet.read(played, inputs);
  }

  /** Adding those to a tally. */
  @Benchmark
  @OperationsPerInvocation(LANES)
  public Tally add() {
    scoring.addTo(tally, played, results);
    return tally;
  }
}
