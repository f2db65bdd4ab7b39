package org.clipogd.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.RunObserver;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.engine.Wave;

/** Plays what a study's state still lacks, on any backend. Not thread-safe. */
public final class StudyRunner {
  private final StudyRequest request;
  private final StudyState state;
  private final Backend backend;
  private final ReplicationTarget target;
  private final ResultBuilder builder;
  private final RunObserver observer;
  private final SampleCollector samples;

  /** A runner that goes on from {@code state}, which must belong to this request. */
  public StudyRunner(
      StudyRequest request, StudyState state, Backend backend, RunObserver observer) {
    this.observer = observer;
    samples = new SampleCollector(request, state, observer);
    this.request = request;
    this.state = state;
    this.backend = backend;
    target = ReplicationTarget.of(request);
    builder = new ResultBuilder(request, state, target);
  }

  /** Runs the study to its end. */
  public Result run() {
    List<Long> rising = request.risingHorizons();
    Replicator replicator = new Replicator(request, state, backend, samples, observer);
    double planned = request.plannedRounds();
    for (long rounds :
        request.tests().filter(looks -> looks.rule().spends()).isPresent()
            ? rising
            : List.<Long>of()) {
      // The bounds that many looks spend take a while, so the run must stay open to a cancellation.
      backend.workers().checkCancelled();
      replicator.pause(0, planned);
      builder.boundary(rounds);
    }
    List<Replicator.Prefixes> runs = runs(rising);
    if (state.checkedEarly && request.precision() > 0) {
      // Rows that had finished may now go on, and the waves under way have left them out.
      state.waves.clear();
    }
    numberNextRun(runs);
    double done = 0;
    for (List<Replicator.Prefixes> together : gather(runs)) {
      double behind = done;
      replicator.play(together, target, rounds -> replicator.pause(behind + rounds, planned));
      done += (double) together.get(0).rounds() * request.replications() * together.size();
    }
    replicator.pause(planned, planned);
    return builder.result(backend.threads(), samples);
  }

  private List<Replicator.Prefixes> runs(List<Long> rising) {
    List<DesignSpec> played = request.played();
    List<Replicator.Prefixes> runs = new ArrayList<>();
    for (SharedRun pass : SharedRun.plan(request.source(), played, rising)) {
      List<Replicator.Horizon> horizons =
          pass.horizons().stream()
              .map(
                  index ->
                      new Replicator.Horizon(
                          rising.get(index),
                          request.pathTo(rising.get(index), played.get(pass.design())),
                          builder.boundary(rising.get(index)),
                          builder.tally(pass.design(), index)))
              .toList();
      DesignSpec design = played.get(pass.design());
      List<Long> rounds = pass.horizons().stream().map(rising::get).toList();
      runs.add(
          new Replicator.Prefixes(
              runs.size(), design, horizons, builder.bestRows.jackknifed(design, rounds)));
    }
    return runs;
  }

  /**
   * Checkpoints before format 4 played the runs in order, and so did not say whose their wave was.
   */
  private void numberNextRun(List<Replicator.Prefixes> runs) {
    Supplier<Wave> wave = state.waves.remove(StudyState.NEXT_RUN);
    if (wave != null) {
      Replicator.Prefixes next =
          runs.stream().filter(run -> !run.behindmost(target).isEmpty()).findFirst().orElseThrow();
      state.waves.put(next.number(), wave);
    }
  }

  /**
   * Gathers runs of one length, which can share their uniforms. One whose samples must come in
   * order stays alone. Each gathering takes the place of its last run, so that no short run waits
   * for more than it would have.
   */
  private List<List<Replicator.Prefixes>> gather(List<Replicator.Prefixes> runs) {
    int most = backend.mostTogether(request.source(), request.replications());
    Map<Long, List<Replicator.Prefixes>> byLength = new HashMap<>();
    List<List<Replicator.Prefixes>> gathered = new ArrayList<>();
    for (Replicator.Prefixes run : runs) {
      boolean isAlone = samples.needsOrder() && samples.wants(run.design(), run.rounds(), 0);
      List<Replicator.Prefixes> together = isAlone ? null : byLength.get(run.rounds());
      if (together == null || together.size() == most) {
        together = new ArrayList<>();
        gathered.add(together);
      }
      together.add(run);
      if (!isAlone) {
        byLength.put(run.rounds(), together);
      }
    }
    gathered.sort(Comparator.comparingInt(together -> together.get(together.size() - 1).number()));
    return gathered;
  }

  /** The rows that are finished so far, in the order asked. */
  public List<Row> finishedRows() {
    return builder.finishedRows();
  }
}
