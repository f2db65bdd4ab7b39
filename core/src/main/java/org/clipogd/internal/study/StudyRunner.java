package org.clipogd.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.clipogd.Kernel;
import org.clipogd.Progress;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.internal.design.Recipe;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.engine.Job;
import org.clipogd.internal.engine.Wave;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.reducer.Confidence;
import org.clipogd.internal.reducer.Sample;
import org.clipogd.internal.reducer.Tally;

/** Plays what a study's state still lacks, wave by wave, on any backend. Not thread-safe. */
public final class StudyRunner {
  private final Request request;
  private final List<Recipe> played;
  private final StudyState state;
  private final Backend backend;
  private final Stages stages;
  private final Confidence confidence;
  private final Tabulator tabulator;
  private final double plannedRounds;

  /** The planned rounds of the passes that are over. */
  private double roundsBehind;

  private long lastTick;

  /** A runner that goes on from {@code state}, which must belong to this request. */
  public StudyRunner(Request request, StudyState state, Backend backend) {
    this.request = request;
    this.played = request.played();
    this.state = state;
    this.backend = backend;
    stages = new Stages(request.replications(), request.precision());
    confidence = Confidence.of(request.confidence());
    tabulator = new Tabulator(request, state, stages);
    plannedRounds = request.plannedRounds();
  }

  /**
   * Runs the study to its end.
   *
   * @param observer called on this thread while no other works, so it may save the state; throwing
   *     ends the study
   */
  public Result run(Consumer<Progress> observer, Sampler sampler) {
    lastTick = System.nanoTime();
    state.survey.finish(
        request.source(), request.risingHorizons(), backend.workers(), () -> pause(observer, 0));
    for (Pass pass : Pass.plan(request)) {
      play(pass, observer, sampler);
      roundsBehind += (double) pass.rounds() * request.replications();
    }
    pause(observer, plannedRounds);
    return tabulator.result(backend.threads());
  }

  /** The rows that are finished so far, in the order asked. */
  public List<Row> finishedRows() {
    return tabulator.finishedRows();
  }

  private void play(Pass pass, Consumer<Progress> observer, Sampler sampler) {
    Recipe design = played.get(pass.design());
    for (List<Integer> open = behindmost(pass); !open.isEmpty(); open = behindmost(pass)) {
      List<Moments> horizons = open.stream().map(state.survey.moments()::get).toList();
      long rounds = horizons.get(horizons.size() - 1).rounds();
      boolean samples = sampler.wants(design, rounds);
      Rule rule = design.rule(horizons.get(0));
      Job job = new Job(request.source(), rule, horizons, request.seed(), confidence, samples);
      List<Tally> rows =
          open.stream().map(horizon -> tabulator.tally(pass.design(), horizon)).toList();
      long from = rows.get(0).count();
      Wave wave =
          state.wave != null
              ? state.wave.get()
              : Wave.of(from, Math.min(stages.next(from), from + backend.waveSize(job)));
      backend.play(job, wave, new Recorder(design, job, wave, rows, observer, sampler));
    }
  }

  /**
   * The unfinished horizons of a pass that have the fewest replications. After an interruption,
   * these are the ones that the wave under way had not reached.
   */
  private List<Integer> behindmost(Pass pass) {
    TreeMap<Long, List<Integer>> byCount = new TreeMap<>();
    for (int horizon : pass.horizons()) {
      Tally tally = tabulator.tally(pass.design(), horizon);
      if (!stages.isFinished(tally)) {
        byCount.computeIfAbsent(tally.count(), key -> new ArrayList<>()).add(horizon);
      }
    }
    return byCount.isEmpty() ? List.of() : byCount.firstEntry().getValue();
  }

  private void pause(Consumer<Progress> observer, double roundsDone) {
    state.seconds += (System.nanoTime() - lastTick) / 1e9;
    observer.accept(new Progress(roundsDone, plannedRounds, state.roundsSimulated / state.seconds));
    // The observer's time, such as for a checkpoint, is not time spent simulating.
    lastTick = System.nanoTime();
  }

  /** Enters what one wave reports into the state. */
  private final class Recorder implements Backend.Listener {
    private final Recipe design;
    private final Job job;
    private final Wave wave;
    private final List<Tally> rows;
    private final Consumer<Progress> observer;
    private final Sampler sampler;
    private long lastRound;

    Recorder(
        Recipe design,
        Job job,
        Wave wave,
        List<Tally> rows,
        Consumer<Progress> observer,
        Sampler sampler) {
      this.design = design;
      this.job = job;
      this.wave = wave;
      this.rows = rows;
      this.observer = observer;
      this.sampler = sampler;
      lastRound = wave.round();
    }

    @Override
    public void reached(int horizon, Tally tally) {
      rows.get(horizon).merge(tally);
    }

    @Override
    public void sampled(List<Sample> samples) {
      sampler.take(design, wave.from(), samples);
    }

    @Override
    public void paused(long round, Kernel kernel, Supplier<Wave> snapshot) {
      state.wave = round == job.rounds() ? null : snapshot;
      state.usedVector |= kernel == Kernel.VECTOR;
      state.roundsSimulated += (double) (round - lastRound) * wave.count();
      lastRound = round;
      pause(
          observer,
          roundsBehind + (double) wave.from() * job.rounds() + (double) round * wave.count());
    }
  }
}
