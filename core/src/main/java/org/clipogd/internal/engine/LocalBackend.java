package org.clipogd.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.clipogd.Kernel;
import org.clipogd.internal.compiler.LoopShape;
import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.kernel.JobSize;
import org.clipogd.internal.kernel.Kernels;
import org.clipogd.internal.math.Division;
import org.clipogd.internal.population.Sampling;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.population.Units;
import org.clipogd.internal.reducer.StoppingTimes;
import org.clipogd.internal.reducer.Tally;

/** Plays replications on this machine. */
public record LocalBackend(Workers workers, Kernels kernels) implements Backend {
  public static final Factory FACTORY =
      new Factory() {
        @Override
        public Backend open(Workers workers, Kernel kernel) {
          return new LocalBackend(workers, Kernels.of(kernel));
        }

        @Override
        public void check(Kernel kernel) {
          Kernels.of(kernel);
        }
      };

  /**
   * Enough tiles that threads end a span together, and that filling chunks costs next to nothing.
   */
  private static final int REPLICATIONS_PER_THREAD = 4096;

  private static final int LARGEST_WAVE = 1 << 17;

  /** Short runs take more replications in a wave, since its start costs as much as thousands do. */
  private static final int LARGEST_SHORT_WAVE = 1 << 22;

  /** Seeding and reading a replication cost about as much as this many of its rounds. */
  private static final int ROUNDS_OF_OVERHEAD = 64;

  private static final int LARGEST_TILE = LoopShape.MOST_LANES;

  /** 16 MiB: a long delay makes each replication large. */
  private static final int MOST_SLOTS = 1 << 21;

  /**
   * The most jobs that share uniforms. Drawing those then takes about a twentieth of each job's
   * time.
   */
  private static final int MOST_TOGETHER = 8;

  @Override
  public int threads() {
    return workers.size();
  }

  @Override
  public boolean scansAsItPlays() {
    return true;
  }

  @Override
  public int mostTogether(Source source) {
    return source.sampling() == Sampling.REDRAWN ? 1 : MOST_TOGETHER;
  }

  @Override
  public int waveSize(Job job) {
    int memory = CompiledRule.memoryOf(job.rule(), job.freshUnits());
    int kept = keptOfEach(job, memory);
    IntUnaryOperator fittingIn = slots -> kept == 0 ? LARGEST_SHORT_WAVE : slots / kept;
    long wanted = Math.min(REPLICATIONS_PER_THREAD * threads(), LARGEST_WAVE);
    if (isShort(job, memory) && !job.keepsSamples()) {
      long inOneSpan = Wave.SPAN_WORK * threads() / (job.rounds() + ROUNDS_OF_OVERHEAD);
      wanted =
          Math.max(wanted, Math.min(inOneSpan, fittingIn.applyAsInt(MOST_SLOTS / MOST_TOGETHER)));
    }
    int granule = granule(job);
    return (int)
        Math.max(granule, Math.min(wanted, fittingIn.applyAsInt(MOST_SLOTS)) / granule * granule);
  }

  /** Tasks share their uniforms, as far as their kernels and their memory allow. */
  @Override
  public void play(List<Task> tasks, Runnable pause) {
    List<TiledTask> sharing = new ArrayList<>();
    long slots = 0;

    for (Task asked : tasks) {
      Task task = withFastUnits(asked);
      Job job = task.job();
      int count = task.wave().count();
      int lanes = tileSize(job, count);
      CompiledRule kernel =
          kernels.compile(
              job.rule(),
              job.freshUnits(),
              new JobSize(count, job.rounds(), lanes),
              workers::checkCancelled);
      TiledTask tiled = new TiledTask(task, kernel, lanes, kernels, workers);
      long ownSlots = (long) keptOfEach(job, kernel.memory()) * count;
      if (kernel.drawsApart() && slots + ownSlots <= MOST_SLOTS) {
        sharing.add(tiled);
        slots += ownSlots;
      } else {
        playInStep(List.of(tiled), pause);
      }
    }
    if (!sharing.isEmpty()) {
      playInStep(sharing, pause);
    }
  }

  private Task withFastUnits(Task task) {
    Job job = task.job();
    int draws =
        switch (job.source().sampling()) {
          case FIXED -> 1;
          case REDRAWN -> Division.ceiling(task.wave().count(), Source.REPLICATIONS_PER_DRAW);
          case FRESH -> 0;
        };
    Source source =
        kernels.compile(job.source(), (double) job.rounds() * draws, workers::checkCancelled);
    return new Task(job.on(source), task.wave(), task.listener());
  }

  private void playInStep(List<TiledTask> tasks, Runnable pause) {
    if (PipelinePlayer.suits(tasks.get(0), workers)) {
      new PipelinePlayer(tasks, workers).play(pause);
    } else {
      new SpanPlayer(tasks, workers).play(pause);
    }
  }

  /**
   * Whether each tile plays from its start to its end in one turn, so that a thread needs only one.
   *
   * @param memory the doubles that each replication remembers as it plays
   */
  private boolean isShort(Job job, int memory) {
    return job.rounds() <= Units.CHUNK && (long) memory * LARGEST_TILE * threads() <= MOST_SLOTS;
  }

  /** The doubles that a wave keeps of each replication. */
  private int keptOfEach(Job job, int memory) {
    return (isShort(job, memory) ? 0 : memory) + StoppingTimes.WIDTH * job.boundaries().size();
  }

  /** Tiles and waves hold a multiple of this many replications. */
  private int granule(Job job) {
    return Math.max(
        job.source().sampling().clusterSize(), Math.max(Tally.BLOCK, kernels.granule()));
  }

  private int tileSize(Job job, int replications) {
    int evenShare = Division.ceiling(replications, threads());
    return job.source().sampling() == Sampling.REDRAWN
        ? Source.REPLICATIONS_PER_DRAW
        : Division.roundedUp(Math.min(evenShare, LARGEST_TILE), granule(job));
  }
}
