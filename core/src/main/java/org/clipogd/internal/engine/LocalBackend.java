package org.clipogd.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.clipogd.Kernel;
import org.clipogd.internal.compiler.LoopShape;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.kernel.JobSize;
import org.clipogd.internal.kernel.Kernels;
import org.clipogd.internal.kernel.Pack;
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
   * The most full tiles that share uniforms. Drawing those then takes about a twentieth of each
   * one's time.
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
  public int mostTogether(Source source, long replications) {
    int lanes = (int) Math.max(Source.REPLICATIONS_PER_DRAW, Math.min(replications, LARGEST_TILE));
    return source.sampling() == Sampling.REDRAWN ? 1 : MOST_TOGETHER * LARGEST_TILE / lanes;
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

  /**
   * Tasks share their units, uniforms and lanes, as far as their kernels and their memory allow.
   */
  @Override
  public void play(List<Task> tasks, Runnable pause) {
    Job first = tasks.get(0).job();
    int count = tasks.get(0).wave().count();
    int tileSize = tileSize(first, count);
    List<Rule> rules = tasks.stream().map(task -> task.job().rule()).toList();
    Source source = withFastUnits(first, count);
    List<List<TiledTask>> together = new ArrayList<>();
    long slots = 0;
    for (Pack pack : Pack.gather(rules, first.freshUnits(), Math.min(tileSize, count))) {
      List<Task> members =
          pack.members().stream().map(tasks::get).map(task -> task.on(source)).toList();
      List<TiledTask> tiled = compile(members, pack, tileSize);
      long ownSlots =
          (long) keptOfEach(members.get(0).job(), tiled.get(0).kernel().memory())
              * count
              * tiled.size();
      if (slots + ownSlots <= MOST_SLOTS) {
        together.add(tiled);
        slots += ownSlots;
      } else {
        playInStep(List.of(tiled), pause);
      }
    }
    if (!together.isEmpty()) {
      playInStep(together, pause);
    }
  }

  private List<TiledTask> compile(List<Task> members, Pack pack, int tileSize) {
    Job job = members.get(0).job();
    int count = members.get(0).wave().count();
    JobSize size =
        new JobSize(
            (long) count * members.size(),
            job.rounds(),
            Math.min(tileSize, count) * members.size());
    CompiledRule kernel =
        kernels.compile(
            job.rule(), job.freshUnits(), pack.laneArguments(), size, workers::checkCancelled);
    return members.stream()
        .map(
            task ->
                new TiledTask(
                    task,
                    members.size() == 1 ? kernel : kernel.forMember(task.job().rule()),
                    tileSize,
                    kernels,
                    workers))
        .toList();
  }

  private Source withFastUnits(Job job, int replications) {
    int draws =
        switch (job.source().sampling()) {
          case FIXED -> 1;
          case REDRAWN -> Division.ceiling(replications, Source.REPLICATIONS_PER_DRAW);
          case FRESH -> 0;
        };
    return kernels.compile(job.source(), (double) job.rounds() * draws, workers::checkCancelled);
  }

  private void playInStep(List<List<TiledTask>> packs, Runnable pause) {
    List<Cohort> cohorts = Cohort.gather(packs);
    if (PipelinePlayer.suits(cohorts.get(0).leader(), workers)) {
      new PipelinePlayer(cohorts, workers).play(pause);
    } else {
      new SpanPlayer(cohorts, workers).play(pause);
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
    return (isShort(job, memory) ? 0 : memory)
        + StoppingTimes.width(job.rule().reports().size()) * job.boundaries().size();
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
