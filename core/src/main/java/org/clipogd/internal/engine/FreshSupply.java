package org.clipogd.internal.engine;

import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.population.Units;

/** Units that each lane makes for itself, so that chunks hold only what depends on the round. */
final class FreshSupply implements UnitSupply {
  private static final double[] NONE = {};

  private final Job job;
  private final CompiledRule kernel;
  private final Workers workers;
  private final double[] effects;

  FreshSupply(Job job, CompiledRule kernel, Workers workers) {
    this.job = job;
    this.kernel = kernel;
    this.workers = workers;
    effects = job.effectsOfLaw();
  }

  @Override
  public void fill(Chunk shared, long before) {
    shared.fillClock(before, job.rounds());
  }

  /** The lanes count their own units, so the tile must play through them all. */
  @Override
  public double[] preview(int index, Tile tile) {
    Chunk chunk = kernel.chunk(job.rounds());
    for (long before = 0; before < job.rounds(); before += Units.CHUNK) {
      workers.checkCancelled();
      fill(chunk, before);
      tile.advance(chunk, 0, chunk.units.count());
    }
    return NONE;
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
