package org.clipogd.internal.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.clipogd.Progress;
import org.clipogd.internal.design.Recipe;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.population.Sampling;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.reducer.Tally;
import org.clipogd.internal.study.Pass;
import org.clipogd.internal.study.Quota;
import org.clipogd.internal.study.Replicator;
import org.clipogd.internal.study.Sampler;
import org.clipogd.internal.study.StudyState;
import org.jspecify.annotations.Nullable;

/**
 * Simulates what a plan's searches ask for, and tells how far they are.
 *
 * <p>Each rung of each step has a tally of its own in the state, numbered in the order asked. So a
 * resumed plan finds its finished steps as they were, and passes through them at once.
 */
final class Meter {
  private final PlanRequest request;
  private final Backend backend;
  private Source source;
  private final StudyState state;
  private Replicator replicator;
  private final Consumer<Progress> observer;
  private final DoubleSupplier secondsLeft;
  private final Map<Recipe, Pace> paces = new HashMap<>();
  private int tallies;
  private double shareDone;
  private double lastSeconds;
  private double lastSimulated;

  /**
   * {@code secondsLeft} guesses at the time that all unfinished steps take, or is NaN until it can.
   */
  Meter(
      PlanRequest request,
      StudyState state,
      Backend backend,
      Consumer<Progress> observer,
      DoubleSupplier secondsLeft) {
    this.request = request;
    this.backend = backend;
    source = request.source();
    this.state = state;
    this.observer = observer;
    this.secondsLeft = secondsLeft;
    replicator = replicator();
    lastSeconds = state.seconds();
    lastSimulated = state.roundsSimulated();
  }

  private Replicator replicator() {
    return new Replicator(source, request.seed(), request.goal().hypothesis(), state, backend);
  }

  /** How the units are drawn. */
  Sampling sampling() {
    return source.sampling();
  }

  /** From now on, plays the same units with no effect. */
  void removeEffect() {
    source = source.withoutEffect();
    replicator = replicator();
  }

  /** The time for so many draws at all these sizes, of which some may be prefixes of others. */
  double secondsFor(Recipe design, List<Long> rising, long draws) {
    long rounds = Pass.plan(source, List.of(design), rising).stream().mapToLong(Pass::rounds).sum();
    return pace(design).secondsFor((double) rounds * (double) draws * Source.REPLICATIONS_PER_DRAW);
  }

  private Pace pace(Recipe design) {
    return paces.computeIfAbsent(design, key -> new Pace());
  }

  /** A rung for the next step, which starts from what an earlier one found at its size. */
  Rung extend(long rounds, @Nullable Rung earlier) {
    Supplier<Tally> first =
        () -> {
          Tally tally = new Tally(source.sampling());
          if (earlier != null) {
            tally.merge(earlier.tally());
          }
          return tally;
        };
    return new Rung(
        rounds, state.tally(tallies++, first), earlier == null ? 0 : earlier.tally().count());
  }

  /** Brings rising rungs up to so many draws. */
  void play(Recipe design, List<Rung> rungs, long draws) {
    play(design, rungs, draws, true);
  }

  /** The same with none of the plan's looks. */
  void playThrough(Recipe design, List<Rung> rungs, long draws) {
    play(design, rungs, draws, false);
  }

  private void play(Recipe design, List<Rung> rungs, long draws, boolean looksAt) {
    Step step = new Step(pace(design));
    for (Pass pass :
        Pass.plan(source, List.of(design), rungs.stream().map(Rung::rounds).toList())) {
      List<Rung> own = pass.horizons().stream().map(rungs::get).toList();
      long replications = draws * Source.REPLICATIONS_PER_DRAW;
      step.begin(
          pass.rounds(), own.stream().mapToLong(Rung::inherited).min().orElseThrow(), replications);
      List<Replicator.Horizon> horizons =
          own.stream()
              .map(
                  rung ->
                      new Replicator.Horizon(
                          rung.rounds(),
                          List.of(),
                          looksAt ? request.goal().boundary(rung.rounds()) : Optional.empty(),
                          rung.tally()))
              .toList();
      replicator.play(
          List.of(new Replicator.Prefixes(StudyState.NEXT_RUN, design, horizons)),
          Quota.exactly(replications),
          Sampler.NONE,
          step::pause);
    }
  }

  /** Follows the passes of one step, in replication-rounds. */
  private final class Step {
    private final Pace pace;
    private double ofStep;
    private double ofPass;
    private double wholePass;

    Step(Pace pace) {
      this.pace = pace;
    }

    void begin(long rounds, long from, long to) {
      ofPass = (double) rounds * (double) from;
      wholePass = (double) rounds * (double) to;
    }

    void pause(double behind) {
      ofStep += behind - ofPass;
      ofPass = behind;
      replicator.pause(observer, this::progress);
    }

    private Progress progress() {
      pace.add(state.seconds() - lastSeconds, state.roundsSimulated() - lastSimulated);
      lastSeconds = state.seconds();
      lastSimulated = state.roundsSimulated();
      double left =
          Math.max(
              secondsLeft.getAsDouble() - pace.secondsFor(ofStep),
              pace.secondsFor(Math.max(1, wholePass - ofPass)));
      double rate = state.roundsPerSecond();
      if (!(left * rate > 0)) {
        return new Progress(0, wholePass, rate);
      }
      // The guess changes from step to step. So told, the share done never falls.
      shareDone = Math.max(shareDone, lastSeconds / (lastSeconds + left));
      double planned = left * rate / (1 - shareDone);
      return new Progress(shareDone * planned, planned, rate);
    }
  }

  /** Tells the observer that all is done. */
  void finish() {
    replicator.pause(observer, () -> new Progress(1, 1, state.roundsPerSecond()));
  }
}
