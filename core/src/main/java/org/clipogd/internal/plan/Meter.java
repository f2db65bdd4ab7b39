package org.clipogd.internal.plan;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.clipogd.Progress;
import org.clipogd.internal.design.Recipe;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.reducer.DrawTally;
import org.clipogd.internal.reducer.Tally;
import org.clipogd.internal.study.Pass;
import org.clipogd.internal.study.RowPlayer;
import org.clipogd.internal.study.Sampler;
import org.clipogd.internal.study.Stages;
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
  private RowPlayer player;
  private final Consumer<Progress> observer;
  private final DoubleSupplier workLeft;
  private int tallies;
  private double shareDone;

  /**
   * {@code workLeft} guesses at the replication-rounds that all searches still need, or is NaN
   * until it can.
   */
  Meter(
      PlanRequest request,
      StudyState state,
      Backend backend,
      Consumer<Progress> observer,
      DoubleSupplier workLeft) {
    this.request = request;
    this.backend = backend;
    source = request.source();
    this.state = state;
    this.observer = observer;
    this.workLeft = workLeft;
    player = player();
  }

  private RowPlayer player() {
    return new RowPlayer(source, request.seed(), request.goal().hypothesis(), state, backend);
  }

  /** From now on, plays the same units with no effect. */
  void removeEffect() {
    source = source.withoutEffect();
    player = player();
  }

  /** The rounds of one replication at all these sizes, of which some may be prefixes of others. */
  double roundsOfPasses(Recipe design, List<Long> rising) {
    return (double)
        Pass.plan(source, List.of(design), rising).stream().mapToLong(Pass::rounds).sum();
  }

  /** A rung for the next step, which starts from what an earlier one found at its size. */
  Rung extend(long rounds, @Nullable Rung earlier) {
    Supplier<Tally> first =
        () -> {
          Tally tally = Tally.of(source);
          if (earlier != null) {
            tally.merge(earlier.tally());
          }
          return tally;
        };
    return new Rung(
        rounds,
        (DrawTally) state.tally(tallies++, first),
        earlier == null ? 0 : earlier.tally().count());
  }

  /** Brings rising rungs up to so many draws. */
  void play(Recipe design, List<Rung> rungs, long draws) {
    long replications = draws * Source.REPLICATIONS_PER_DRAW;
    double left = workLeft.getAsDouble();
    double work = 0;
    for (Pass pass :
        Pass.plan(source, List.of(design), rungs.stream().map(Rung::rounds).toList())) {
      List<Rung> own = pass.horizons().stream().map(rungs::get).toList();
      double whole = (double) pass.rounds() * (double) replications;
      double inherited =
          Math.min(
              whole,
              (double) pass.rounds()
                  * (double) own.stream().mapToLong(Rung::inherited).min().orElseThrow());
      double ahead = Math.max(1, Math.max(left - work, 1.1 * (whole - inherited)));
      double start = shareDone;
      DoubleConsumer advance =
          played -> {
            if (!Double.isNaN(ahead)) {
              shareDone = Math.max(shareDone, start + (1 - start) * (played - inherited) / ahead);
            }
          };
      List<RowPlayer.Horizon> horizons =
          own.stream()
              .map(rung -> new RowPlayer.Horizon(rung.rounds(), List.of(), rung.tally()))
              .toList();
      player.play(
          List.of(new RowPlayer.Run(StudyState.NEXT_RUN, design, horizons)),
          Stages.exactly(replications),
          Sampler.NONE,
          played -> {
            advance.accept(played);
            // The guess changes from step to step. So told, the share done never falls.
            double planned = Double.isNaN(ahead) ? whole : ahead / (1 - start);
            player.pause(observer, shareDone * planned, planned);
          });
      advance.accept(whole);
      work += whole - inherited;
    }
  }

  /** Tells the observer that all is done. */
  void finish() {
    player.pause(observer, 1, 1);
  }
}
