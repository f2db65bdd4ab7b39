package org.clipogd.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.clipogd.internal.compiler.Form;
import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.kernel.Kernels;
import org.clipogd.internal.kernel.Load;
import org.clipogd.internal.math.Division;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.reducer.ReportTally;

/** Plays replications on this machine. */
public record LocalBackend(Workers workers, Kernels kernels) implements Backend {
  /**
   * Enough tiles that threads end a span together, and that filling chunks costs next to nothing.
   */
  private static final int REPLICATIONS_PER_THREAD = 4096;

  private static final int LARGEST_WAVE = 1 << 17;
  private static final int LARGEST_TILE = Form.MOST_LANES;

  /** 16 MiB: a long delay makes each replication large. */
  private static final int MOST_SLOTS = 1 << 21;

  /** With so many, each job's share of the uniforms is a twentieth of its time or so. */
  private static final int MOST_TOGETHER = 8;

  @Override
  public int threads() {
    return workers.size();
  }

  @Override
  public boolean surveysAsItPlays() {
    return true;
  }

  @Override
  public int mostTogether(Source source) {
    return source.isRedrawn() ? 1 : MOST_TOGETHER;
  }

  @Override
  public int waveSize(Job job) {
    int affordable = MOST_SLOTS / Math.max(1, memoryOf(job));
    int wanted = Math.min(REPLICATIONS_PER_THREAD * threads(), LARGEST_WAVE);
    int granule = granule(job);
    return Math.max(granule, Math.min(wanted, affordable) / granule * granule);
  }

  /** Tasks share their uniforms, as far as their kernels and their memory allow. */
  @Override
  public void play(List<Task> tasks, Runnable pause) {
    List<TiledTask> sharing = new ArrayList<>();
    long slots = 0;
    // Tasks that share uniforms must have the same tiles.
    int granule = tasks.stream().mapToInt(task -> granule(task.job())).max().orElse(1);
    for (Task asked : tasks) {
      Task task = withFastUnits(asked);
      Job job = task.job();
      int count = task.wave().count();
      int lanes =
          job.source().isRedrawn() ? Source.REPLICATIONS_PER_DRAW : tileSize(count, granule);
      CompiledRule kernel =
          kernels.compile(
              job.rule(), new Load(count, job.rounds(), lanes), workers::checkCancelled);
      long ownSlots = (long) memoryOf(job) * count;
      if (job.source().isRedrawn()) {
        new DrawPlayer(task, workers, kernels, kernel).play(pause);
      } else if (kernel.drawsApart() && slots + ownSlots <= MOST_SLOTS) {
        sharing.add(new TiledTask(task, kernel, lanes, workers));
        slots += ownSlots;
      } else {
        playInStep(List.of(new TiledTask(task, kernel, lanes, workers)), pause);
      }
    }
    if (!sharing.isEmpty()) {
      playInStep(sharing, pause);
    }
  }

  private Task withFastUnits(Task task) {
    Job job = task.job();
    int draws =
        job.source().isRedrawn()
            ? Division.ceiling(task.wave().count(), Source.REPLICATIONS_PER_DRAW)
            : 1;
    Source source =
        kernels.compile(job.source(), (double) job.rounds() * draws, workers::checkCancelled);
    return new Task(job.on(source), task.wave(), task.listener());
  }

  private void playInStep(List<TiledTask> tasks, Runnable pause) {
    if (RelayPlayer.suits(tasks.get(0), workers)) {
      new RelayPlayer(tasks, workers).play(pause);
    } else {
      new SpanPlayer(tasks, workers).play(pause);
    }
  }

  /** The doubles that each replication remembers. */
  private static int memoryOf(Job job) {
    return CompiledRule.memoryOf(job.rule()) + Lookout.WIDTH * job.boundaries().size();
  }

  private int granule(Job job) {
    return job.needsBlocks() ? ReportTally.BLOCK : kernels.granule();
  }

  private int tileSize(int replications, int granule) {
    int evenShare = Division.ceiling(replications, threads());
    return Division.roundedUp(Math.min(evenShare, LARGEST_TILE), granule);
  }
}
