package org.clipogd.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.clipogd.Kernel;
import org.clipogd.Progress;
import org.clipogd.internal.design.Recipe;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.engine.Job;
import org.clipogd.internal.engine.Survey;
import org.clipogd.internal.engine.Wave;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.reducer.Confidence;
import org.clipogd.internal.reducer.Sample;
import org.clipogd.internal.reducer.Tally;
import org.jspecify.annotations.Nullable;

/**
 * Plays the replications that the tallies of one design still lack, wave by wave. Not thread-safe.
 */
public final class RowPlayer {
  private final Source source;
  private final long seed;
  private final Confidence confidence;
  private final StudyState state;
  private final Backend backend;
  private long lastTick = System.nanoTime();

  /** Null if the population is redrawn. */
  private final Survey.@Nullable Counter survey;

  /** One horizon's tally. */
  public record Horizon(long rounds, Tally tally) {}

  /** A player of rows at these rising horizons, or at any if the population is redrawn. */
  public RowPlayer(
      Source source,
      List<Long> horizons,
      long seed,
      Confidence confidence,
      StudyState state,
      Backend backend) {
    this.source = source;
    this.survey = source.isRedrawn() ? null : state.survey.of(source, horizons);
    this.seed = seed;
    this.confidence = confidence;
    this.state = state;
    this.backend = backend;
  }

  /**
   * Plays horizons that are prefixes of one run, until each has enough replications.
   *
   * @param horizons shortest first
   * @param onPause takes the replication-rounds that lie behind in this run; it may save the state
   */
  public void play(
      Recipe design,
      List<Horizon> horizons,
      Stages stages,
      Sampler sampler,
      DoubleConsumer onPause) {
    for (List<Horizon> open = behindmost(horizons, stages);
        !open.isEmpty();
        open = behindmost(horizons, stages)) {
      Job job = job(design, open, sampler, onPause);
      long from = open.get(0).tally().count();
      Wave wave =
          state.wave != null
              ? state.wave.get()
              : Wave.of(from, Math.min(stages.next(from), from + backend.waveSize(job)));
      backend.play(job, wave, new Recorder(design, job, wave, open, sampler, onPause));
    }
  }

  private Job job(Recipe design, List<Horizon> open, Sampler sampler, DoubleConsumer onPause) {
    List<Long> horizons = open.stream().map(Horizon::rounds).toList();
    long rounds = horizons.get(horizons.size() - 1);
    boolean isOracle = design.isOracle(rounds);
    if (survey != null && (isOracle || !backend.surveysAsItPlays())) {
      survey.readTo(rounds, backend.workers(), () -> onPause.accept(0));
    }
    List<Moments> moments =
        survey != null && survey.hasReached(rounds)
            ? horizons.stream().map(survey::at).toList()
            : List.of();
    Rule rule = isOracle && !moments.isEmpty() ? design.rule(moments.get(0)) : design.draft(rounds);
    return new Job(
        source, rule, isOracle, horizons, moments, seed, confidence, sampler.wants(design, rounds));
  }

  /**
   * The unfinished horizons that have the fewest replications. After an interruption, these are the
   * ones that the wave under way had not reached.
   */
  private static List<Horizon> behindmost(List<Horizon> horizons, Stages stages) {
    TreeMap<Long, List<Horizon>> byCount = new TreeMap<>();
    for (Horizon horizon : horizons) {
      if (!stages.isFinished(horizon.tally())) {
        byCount.computeIfAbsent(horizon.tally().count(), key -> new ArrayList<>()).add(horizon);
      }
    }
    return byCount.isEmpty() ? List.of() : byCount.firstEntry().getValue();
  }

  /** Tells an observer how far the work is. Its time, such as for a checkpoint, is not counted. */
  public void pause(Consumer<Progress> observer, double roundsDone, double roundsPlanned) {
    state.seconds += (System.nanoTime() - lastTick) / 1e9;
    observer.accept(new Progress(roundsDone, roundsPlanned, state.roundsPerSecond()));
    lastTick = System.nanoTime();
  }

  /** Enters what one wave reports into the state. */
  private final class Recorder implements Backend.Listener {
    private final Recipe design;
    private final Job job;
    private final Wave wave;
    private final List<Horizon> horizons;
    private final Sampler sampler;
    private final DoubleConsumer onPause;
    private long lastRound;

    Recorder(
        Recipe design,
        Job job,
        Wave wave,
        List<Horizon> horizons,
        Sampler sampler,
        DoubleConsumer onPause) {
      this.design = design;
      this.job = job;
      this.wave = wave;
      this.horizons = horizons;
      this.sampler = sampler;
      this.onPause = onPause;
      lastRound = wave.round();
    }

    @Override
    public void reached(int horizon, Tally tally) {
      horizons.get(horizon).tally().merge(tally);
    }

    @Override
    public Survey.Counter survey() {
      return Objects.requireNonNull(survey);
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
      onPause.accept((double) wave.from() * job.rounds() + (double) round * wave.count());
    }
  }
}
