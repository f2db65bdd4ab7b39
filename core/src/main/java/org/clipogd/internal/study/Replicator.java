package org.clipogd.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.clipogd.Kernel;
import org.clipogd.Progress;
import org.clipogd.RunObserver;
import org.clipogd.internal.analysis.HypothesisTest;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.design.LaneOracle;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.engine.Job;
import org.clipogd.internal.engine.MomentScan;
import org.clipogd.internal.engine.Task;
import org.clipogd.internal.engine.Wave;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.population.Sampling;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.reducer.Quantities;
import org.clipogd.internal.reducer.ReplicationResult;
import org.clipogd.internal.reducer.Tally;
import org.clipogd.internal.stopping.Boundary;
import org.jspecify.annotations.Nullable;

/** Plays the replications that rows' tallies still lack, wave by wave. Not thread-safe. */
public final class Replicator {
  private final Source source;
  private final long seed;
  private final HypothesisTest hypothesis;
  private final StudyState state;
  private final Backend backend;
  private final RunObserver observer;

  /** This is null for a plan. */
  private final @Nullable SampleCollector samples;

  private long lastTick = System.nanoTime();

  private final List<Long> rising;

  /**
   * One horizon's tally.
   *
   * @param path the earlier rounds at which its reports are read too
   * @param boundary its looks, if it has any
   */
  public record Horizon(long rounds, List<Long> path, Optional<Boundary> boundary, Tally tally) {
    /**
     * Returns the horizons that lack the next replications. After a wave starts again, some have
     * them already.
     */
    List<Long> unread() {
      return path.stream()
          .filter(round -> tally.count(Quantities.report(0, round)) == tally.count())
          .toList();
    }
  }

  /**
   * Horizons of one design that are prefixes of one run.
   *
   * @param number tells its wave from the others' in a checkpoint
   * @param horizons shortest first
   * @param jackknifed the names of the quantities that a sweep compares its rows by
   */
  public record Prefixes(
      int number, DesignSpec design, List<Horizon> horizons, Set<String> jackknifed) {
    /** The replication-rounds that its longest horizon has behind it. */
    double tallied() {
      return (double) horizons.get(horizons.size() - 1).tally().count() * (double) rounds();
    }

    /** The longest horizon. */
    long rounds() {
      return horizons.get(horizons.size() - 1).rounds();
    }

    /**
     * The unfinished horizons that have the fewest replications. After an interruption, these are
     * the ones that the wave under way had not reached.
     */
    List<Horizon> behindmost(ReplicationTarget target) {
      TreeMap<Long, List<Horizon>> byCount = new TreeMap<>();
      for (Horizon horizon : horizons) {
        if (!target.isFinished(horizon.rounds(), horizon.tally())) {
          byCount.computeIfAbsent(horizon.tally().count(), key -> new ArrayList<>()).add(horizon);
        }
      }
      return byCount.isEmpty() ? List.of() : byCount.firstEntry().getValue();
    }
  }

  /** A replicator of a study's rows. */
  Replicator(
      StudyRequest request,
      StudyState state,
      Backend backend,
      SampleCollector samples,
      RunObserver observer) {
    this(
        request.source(),
        request.risingHorizons(),
        request.seed(),
        request.test(),
        samples,
        state,
        backend,
        observer);
  }

  /** A replicator of a plan's rows, at any horizons of a population that is not fixed. */
  public Replicator(
      Source source,
      long seed,
      HypothesisTest hypothesis,
      StudyState state,
      Backend backend,
      RunObserver observer) {
    this(source, List.of(), seed, hypothesis, null, state, backend, observer);
  }

  private Replicator(
      Source source,
      List<Long> horizons,
      long seed,
      HypothesisTest hypothesis,
      @Nullable SampleCollector samples,
      StudyState state,
      Backend backend,
      RunObserver observer) {
    this.samples = samples;
    this.observer = observer;
    this.source = state.keepsEarlierMethods() ? source.withPlainMatching() : source;
    this.rising = horizons;
    this.seed = seed;
    this.hypothesis = state.keepsEarlierMethods() ? hypothesis.withRobustLooks() : hypothesis;
    this.state = state;
    this.backend = backend;
  }

  /**
   * Plays runs until each horizon has enough replications. Those that are in step play together.
   *
   * @param onPause takes the replication-rounds that lie behind in these runs; it may save the
   *     state
   */
  public void play(List<Prefixes> runs, ReplicationTarget target, DoubleConsumer onPause) {
    double[] behind = new double[runs.size()];
    Arrays.setAll(behind, index -> runs.get(index).tallied());
    Runnable pause = () -> onPause.accept(Arrays.stream(behind).sum());
    while (true) {
      List<Task> tasks = new ArrayList<>();
      for (int index = 0; index < runs.size(); index++) {
        int own = index;
        nextTask(runs.get(index), target, pause, rounds -> behind[own] = rounds)
            .ifPresent(tasks::add);
      }
      if (tasks.isEmpty()) {
        return;
      }
      Task first = Collections.min(tasks, Comparator.comparingLong(task -> task.wave().from()));
      backend.play(tasks.stream().filter(first::isInStepWith).toList(), pause);
    }
  }

  private Optional<Task> nextTask(
      Prefixes run, ReplicationTarget target, Runnable pause, DoubleConsumer onProgress) {
    List<Horizon> open = run.behindmost(target);
    if (open.isEmpty()) {
      return Optional.empty();
    }
    Job job = job(run, open, pause);
    long from = open.get(0).tally().count();
    // The longest horizon is the first to be checked.
    long nextCheck = target.next(job.rounds(), from);
    Supplier<Wave> underWay = state.waves.get(run.number());
    Wave wave =
        underWay != null
            ? underWay.get()
            : Wave.of(from, Math.min(nextCheck, from + backend.waveSize(job)));
    return Optional.of(new Task(job, wave, new Recorder(run, job, wave, open, onProgress)));
  }

  private Job job(Prefixes run, List<Horizon> open, Runnable pause) {
    DesignSpec design =
        state.keepsEarlierMethods()
            ? run.design().under(run.design().estimator().asFirstReleased())
            : run.design();
    List<Long> horizons = open.stream().map(Horizon::rounds).toList();
    long rounds = horizons.get(horizons.size() - 1);
    boolean isOracle = design.isOracle(rounds);
    MomentScan.Counter scan =
        source.sampling() == Sampling.FIXED ? state.scan(source, rising, rounds) : null;
    if (scan != null && (isOracle || !backend.scansAsItPlays())) {
      scan.readTo(rounds, backend.workers(), pause);
    }
    List<PopulationMoments> moments =
        scan != null && scan.hasReached(rounds)
            ? horizons.stream().map(scan::at).toList()
            : List.of();
    Rule rule = design.draft(rounds);
    if (isOracle) {
      rule = scan == null ? LaneOracle.rule(rule.accumulatorLayout()) : design.rule(moments.get(0));
    }
    return new Job(
        source.at(rounds),
        rule,
        horizons,
        open.stream().map(Horizon::unread).toList(),
        open.stream().flatMap(horizon -> horizon.boundary().stream()).toList(),
        moments,
        seed,
        hypothesis,
        samples == null,
        run.jackknifed(),
        samples != null && samples.wants(design, rounds, open.get(0).tally().count()));
  }

  /** Tells an observer how far the work is. Its time, such as for a checkpoint, is not counted. */
  void pause(double roundsDone, double roundsPlanned) {
    pause(() -> new Progress(roundsDone, roundsPlanned, state.roundsPerSecond()));
  }

  /** Pauses with a progress that is worked out once the state has the time so far. */
  public void pause(Supplier<Progress> progress) {
    state.seconds += (System.nanoTime() - lastTick) / 1e9;
    observer.onProgress(progress.get());
    lastTick = System.nanoTime();
  }

  /** Enters what one wave reports into the state. */
  private final class Recorder implements Backend.Listener {
    private final Prefixes run;
    private final Job job;
    private final Wave wave;
    private final List<Horizon> horizons;

    private final DoubleConsumer onProgress;
    private long lastRound;

    Recorder(Prefixes run, Job job, Wave wave, List<Horizon> horizons, DoubleConsumer onProgress) {
      this.run = run;
      this.job = job;
      this.wave = wave;
      this.horizons = horizons;

      this.onProgress = onProgress;
      lastRound = wave.round();
    }

    @Override
    public void reached(int horizon, Tally tally) {
      horizons.get(horizon).tally().merge(tally);
    }

    @Override
    public MomentScan.Counter scan() {
      return state.scan(source, rising, job.rounds());
    }

    @Override
    public void sampled(List<ReplicationResult> results) {
      Objects.requireNonNull(samples).take(run.design(), wave.from(), results);
    }

    @Override
    public void passed(long round, Kernel kernel, Supplier<Wave> snapshot) {
      if (round == job.rounds()) {
        state.waves.remove(run.number());
      } else {
        state.waves.put(run.number(), snapshot);
      }
      state.usedVector |= kernel == Kernel.VECTOR;
      state.roundsSimulated += (double) (round - lastRound) * wave.count();
      lastRound = round;
      onProgress.accept((double) wave.from() * job.rounds() + (double) round * wave.count());
    }
  }
}
