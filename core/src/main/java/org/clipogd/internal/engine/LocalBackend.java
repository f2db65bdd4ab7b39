package org.clipogd.internal.engine;

import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.kernel.Kernels;
import org.clipogd.internal.population.Source;

/** Plays replications on this machine. */
public record LocalBackend(Workers workers, Kernels kernels) implements Backend {
  /**
   * Enough tiles that threads end a span together, and that filling chunks costs next to nothing.
   */
  private static final int REPLICATIONS_PER_THREAD = 4096;

  private static final int LARGEST_WAVE = 1 << 17;

  /** 16 MiB: a long delay makes each replication large. */
  private static final int MOST_SLOTS = 1 << 21;

  @Override
  public int threads() {
    return workers.size();
  }

  @Override
  public boolean surveysAsItPlays() {
    return true;
  }

  @Override
  public int waveSize(Job job) {
    int affordable = MOST_SLOTS / Math.max(1, CompiledRule.memoryOf(job.rule()));
    int wanted = Math.min(REPLICATIONS_PER_THREAD * threads(), LARGEST_WAVE);
    int granule = job.source().isRedrawn() ? Source.REPLICATIONS_PER_DRAW : kernels.granule();
    return Math.max(granule, Math.min(wanted, affordable) / granule * granule);
  }

  @Override
  public void play(Job job, Wave wave, Listener listener) {
    CompiledRule kernel =
        kernels.compile(job.rule(), wave.count(), job.rounds(), workers::checkCancelled);
    if (job.source().isRedrawn()) {
      new DrawPlayer(job, wave, workers, kernels, kernel).play(listener);
    } else {
      new WavePlayer(job, wave, workers, kernel, kernels.granule(), listener).play();
    }
  }
}
