package org.clipogd.internal.study;

import java.util.List;
import java.util.function.Consumer;
import org.clipogd.Progress;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.internal.design.Recipe;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.reducer.Confidence;

/** Plays what a study's state still lacks, on any backend. Not thread-safe. */
public final class StudyRunner {
  private final Request request;
  private final StudyState state;
  private final Backend backend;
  private final Stages stages;
  private final Tabulator tabulator;

  /** A runner that goes on from {@code state}, which must belong to this request. */
  public StudyRunner(Request request, StudyState state, Backend backend) {
    this.request = request;
    this.state = state;
    this.backend = backend;
    stages = Stages.of(request);
    tabulator = new Tabulator(request, state, stages);
  }

  /**
   * Runs the study to its end.
   *
   * @param observer called on this thread while no other works, so it may save the state; throwing
   *     ends the study
   */
  public Result run(Consumer<Progress> observer, Sampler sampler) {
    List<Long> rising = request.risingHorizons();
    RowPlayer player =
        new RowPlayer(
            request.source(),
            rising,
            request.seed(),
            Confidence.of(request.confidence()),
            state,
            backend);
    double planned = request.plannedRounds();
    List<Recipe> played = request.played();
    double done = 0;
    for (Pass pass : Pass.plan(played, rising)) {
      double behind = done;
      List<RowPlayer.Horizon> horizons =
          pass.horizons().stream()
              .map(
                  index ->
                      new RowPlayer.Horizon(
                          rising.get(index), tabulator.tally(pass.design(), index)))
              .toList();
      player.play(
          played.get(pass.design()),
          horizons,
          stages,
          sampler,
          rounds -> player.pause(observer, behind + rounds, planned));
      done += (double) pass.rounds() * request.replications();
    }
    player.pause(observer, planned, planned);
    return tabulator.result(backend.threads());
  }

  /** The rows that are finished so far, in the order asked. */
  public List<Row> finishedRows() {
    return tabulator.finishedRows();
  }
}
