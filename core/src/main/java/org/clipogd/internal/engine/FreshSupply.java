package org.clipogd.internal.engine;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.clipogd.internal.compiler.Form;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.kernel.Kernels;
import org.clipogd.internal.kernel.Readout;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.population.LaneMoments;
import org.clipogd.internal.population.Units;
import org.jspecify.annotations.Nullable;

/** Units that each lane makes for itself, so that chunks hold only what depends on the round. */
final class FreshSupply implements UnitSupply {
  private static final double[] NONE = {};

  private final Job job;
  private final CompiledRule kernel;
  private final Workers workers;
  private final double[] effects;

  /** Finds each lane's best fixed probability. It is null unless the design is an oracle. */
  private final @Nullable Supplier<Readout.Sheet> bestProbability;

  /** For an oracle, what each worker needs to look ahead. */
  private final @Nullable Preview[] previews;

  private record Preview(Chunk chunk, Readout.Sheet sheet) {}

  FreshSupply(Task task, CompiledRule kernel, Kernels kernels, Workers workers) {
    this.job = task.job();
    this.kernel = kernel;
    this.workers = workers;
    effects = job.effectsOfLaw();
    bestProbability =
        job.isOracle()
            ? kernels.sheets(
                new Readout(neymanProbability(kernel)),
                Form.MOST_LANES,
                task.wave().count(),
                workers::checkCancelled)
            : null;
    previews = new Preview[workers.size()];
  }

  /** The program's one input is the number of rounds. */
  private static Program neymanProbability(CompiledRule kernel) {
    Graph graph = new Graph();
    LaneMoments units = kernel.census().moments(graph.input(0));
    return graph.program(
        Map.of(), List.of(kernel.rule().estimator().residuals(units).neymanProbability()));
  }

  @Override
  public void fill(Chunk shared, long before) {
    shared.fillClock(before, job.rounds());
  }

  @Override
  public CompiledRule open(int index) {
    return kernel;
  }

  /** An oracle must know its units beforehand, so its tile first plays through them all. */
  @Override
  public void begin(int worker, Tile tile) {
    if (bestProbability == null) {
      return;
    }
    Preview preview = previews[worker];
    if (preview == null) {
      preview = new Preview(kernel.chunk(job.rounds()), bestProbability.get());
      previews[worker] = preview;
    }
    for (long before = 0; before < job.rounds(); before += Units.CHUNK) {
      workers.checkCancelled();
      fill(preview.chunk, before);
      tile.advance(preview.chunk, 0, preview.chunk.units.count());
    }
    double[] best = preview.sheet.read(tile, input -> (double) job.rounds()).get(0);
    tile.restart(tile.first());
    tile.setProbabilities(best);
  }

  @Override
  public double effect(int horizon) {
    return effects[horizon];
  }

  @Override
  public double[] population(int index, int horizon, Chunk chunk) {
    return NONE;
  }
}
