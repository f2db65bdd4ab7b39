package org.clipogd.internal.engine;

import java.util.List;
import org.clipogd.Kernel;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.estimator.RunningInputs;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.kernel.JobSize;
import org.clipogd.internal.kernel.Kernels;
import org.clipogd.internal.kernel.Lanes;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.population.Units;
import org.jspecify.annotations.Nullable;

/**
 * One replication's reports after each of its rounds in turn, from the kernel that a study plays.
 * Not thread-safe.
 */
public final class ReportTrace {
  private final Source source;
  private final long rounds;
  private final Chunk chunk;
  private final Tile tile;
  private final @Nullable RunningInputs running;
  private long played;

  /** Traces one replication of a run of this many rounds, on its own fixed population. */
  public ReportTrace(Source source, Rule rule, long rounds, long seed, long replication) {
    CompiledRule kernel =
        Kernels.of(Kernel.SCALAR).compile(rule, new JobSize(1, rounds, 1), () -> {});
    this.source = source.at(rounds);
    this.rounds = rounds;
    chunk = kernel.chunk(rounds);
    tile = kernel.tile(new Lanes(seed, replication, 1));
    running = kernel.runningInputs();
  }

  /** Plays the next round, and returns each report. */
  public List<Double> next() {
    int index = (int) (played % Units.CHUNK);
    if (index == 0) {
      chunk.fill(source, played, rounds, running);
    }
    played++;
    tile.advance(chunk, index, index + 1);
    return tile.reports(chunk, index).stream().map(lanes -> lanes[0]).toList();
  }
}
