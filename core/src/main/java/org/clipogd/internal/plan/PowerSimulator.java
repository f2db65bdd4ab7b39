package org.clipogd.internal.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.clipogd.Progress;
import org.clipogd.RunObserver;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.population.Sampling;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.reducer.Tally;
import org.clipogd.internal.stopping.Looks;
import org.clipogd.internal.study.ReplicationTarget;
import org.clipogd.internal.study.Replicator;
import org.clipogd.internal.study.SharedRun;
import org.clipogd.internal.study.StudyState;
import org.jspecify.annotations.Nullable;

/**
 * Simulates what a plan's searches ask for, and tells how far they are.
 *
 * <p>Each point of each step has a tally of its own in the state, numbered in the order asked. So a
 * resumed plan finds its finished steps as they were, and passes through them at once.
 */
final class PowerSimulator {
  private final PlanRequest request;
  private final Backend backend;
  private Source source;
  private final StudyState state;
  private Replicator replicator;
  private final RunObserver observer;
  private final DoubleSupplier secondsLeft;
  private final Map<DesignSpec, SpeedEstimate> speeds = new HashMap<>();
  private int tallies;
  private double shareDone;
  private double lastSeconds;
  private double lastSimulated;

  /**
   * {@code secondsLeft} guesses at the time that all unfinished steps take, or is NaN until it can.
   */
  PowerSimulator(
      PlanRequest request,
      StudyState state,
      Backend backend,
      RunObserver observer,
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
    return new Replicator(
        source, request.seed(), request.goal().hypothesis(), state, backend, observer);
  }

  /** How the units are drawn. */
  Sampling sampling() {
    return source.sampling();
  }

  /**
   * The sizes at which a design may be simulated. An older checkpoint keeps those that its steps
   * were taken on.
   */
  SizeGrid grid(DesignSpec design) {
    PowerGoal goal = request.goal();
    Looks looks = goal.looks();
    return looks == null || state.keepsEarlierMethods()
        ? new SizeGrid(design, PowerGoal.FEWEST_ROUNDS, goal.mostPlayed(), LongStream.empty())
        : new SizeGrid(design, goal.fewestRounds(), goal.mostPlayed(), looks.jumps());
  }

  /** Makes all later runs play these units. */
  void use(Source other) {
    source = other;
    replicator = replicator();
  }

  /** The time for this many draws at all these sizes, of which some may be prefixes of others. */
  double secondsFor(DesignSpec design, List<Long> rising, long draws) {
    long rounds =
        SharedRun.plan(source, List.of(design), rising).stream().mapToLong(SharedRun::rounds).sum();
    return speed(design)
        .secondsFor((double) rounds * (double) draws * Source.REPLICATIONS_PER_DRAW);
  }

  private SpeedEstimate speed(DesignSpec design) {
    return speeds.computeIfAbsent(design, key -> new SpeedEstimate());
  }

  /** A point for the next step, which starts from what an earlier one found at its size. */
  SimulatedSize extend(long rounds, @Nullable SimulatedSize earlier) {
    Supplier<Tally> first =
        () -> {
          Tally tally = new Tally(source.sampling());
          if (earlier != null) {
            tally.merge(earlier.tally());
          }
          return tally;
        };
    return new SimulatedSize(
        rounds, state.tally(tallies++, first), earlier == null ? 0 : earlier.tally().count());
  }

  /** Brings rising points up to this many draws. */
  void play(DesignSpec design, List<SimulatedSize> points, long draws) {
    play(design, points, draws, true);
  }

  /** Plays a design to its end, with none of the plan's looks. */
  void playThrough(DesignSpec design, List<SimulatedSize> points, long draws) {
    play(design, points, draws, false);
  }

  private void play(DesignSpec design, List<SimulatedSize> points, long draws, boolean looksAt) {
    Step step = new Step(speed(design));
    for (SharedRun pass :
        SharedRun.plan(
            source, List.of(design), points.stream().map(SimulatedSize::rounds).toList())) {
      List<SimulatedSize> own = pass.horizons().stream().map(points::get).toList();
      long replications = draws * Source.REPLICATIONS_PER_DRAW;
      step.begin(
          pass.rounds(),
          own.stream().mapToLong(SimulatedSize::inherited).min().orElseThrow(),
          replications);
      List<Replicator.Horizon> horizons =
          own.stream()
              .map(
                  point ->
                      new Replicator.Horizon(
                          point.rounds(),
                          List.of(),
                          looksAt ? request.goal().boundary(point.rounds()) : Optional.empty(),
                          point.tally()))
              .toList();
      replicator.play(
          List.of(new Replicator.Prefixes(StudyState.NEXT_RUN, design, horizons, Set.of())),
          ReplicationTarget.exactly(replications),
          step::pause);
    }
  }

  /** Follows the passes of one step, in replication-rounds. */
  private final class Step {
    private final SpeedEstimate speed;
    private double ofStep;
    private double ofPass;
    private double wholePass;

    Step(SpeedEstimate speed) {
      this.speed = speed;
    }

    void begin(long rounds, long from, long to) {
      ofPass = (double) rounds * (double) from;
      wholePass = (double) rounds * (double) to;
    }

    void pause(double behind) {
      ofStep += behind - ofPass;
      ofPass = behind;
      replicator.pause(this::progress);
    }

    private Progress progress() {
      speed.add(state.seconds() - lastSeconds, state.roundsSimulated() - lastSimulated);
      lastSeconds = state.seconds();
      lastSimulated = state.roundsSimulated();
      double left =
          Math.max(
              secondsLeft.getAsDouble() - speed.secondsFor(ofStep),
              speed.secondsFor(Math.max(1, wholePass - ofPass)));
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
    replicator.pause(() -> new Progress(1, 1, state.roundsPerSecond()));
  }
}
