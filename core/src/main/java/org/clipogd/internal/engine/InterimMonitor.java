package org.clipogd.internal.engine;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.internal.analysis.HypothesisTest;
import org.clipogd.internal.estimator.LaneInference;
import org.clipogd.internal.estimator.Totals;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.input.LruCache;
import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.kernel.Readout;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.reducer.StoppingTimes;
import org.clipogd.internal.stopping.Boundary;

/**
 * Keeps where each replication of a wave stopped, for each of its job's horizons. The run goes on
 * regardless, so looks need no kernel of their own. Threads may look at different tiles at once.
 */
final class InterimMonitor {
  private static final int FEWEST_IN_ARM = 2;

  // The inputs of its program.
  private static final int ROUNDS = 0;
  private static final int PROBABILITY = 1;

  private static final LruCache<List<Object>, Readout> READOUTS = new LruCache<>();

  private final List<Boundary> boundaries;
  private final HypothesisTest hypothesis;
  private final long firstReplication;

  /** The state of the {@link StoppingTimes} of each horizon. */
  private final List<double[]> stops;

  /**
   * A wave that is under way has those of the horizons that it has yet to reach, last among its
   * states.
   */
  InterimMonitor(Job job, Wave wave) {
    boundaries = job.boundaries();
    hypothesis =
        Objects.requireNonNullElseGet(
            job.hypothesis(), () -> HypothesisTest.ofAnyEffect(job.confidence()));
    firstReplication = wave.from();
    stops =
        wave.round() == 0
            ? boundaries.stream()
                .map(boundary -> new double[StoppingTimes.WIDTH * wave.count()])
                .toList()
            : wave.lastStates(boundaries.size()).stream().map(double[]::clone).toList();
  }

  /** What a look reads: the estimate, its standard error, and 1 if an arm has too few units. */
  static Readout readout(CompiledRule kernel) {
    return READOUTS.get(kernel.readingKey(), key -> new Readout(program(kernel)));
  }

  private static Program program(CompiledRule kernel) {
    Graph graph = new Graph();
    Totals totals = kernel.totals(graph.input(ROUNDS), graph.input(PROBABILITY));
    LaneInference inference = kernel.rule().estimator().infer(totals);
    // NaN where the estimator counts the arms itself.
    Value treated = kernel.rule().accumulatorLayout().treatedUnits(totals);
    Value smallerArm = treated.apply(Op.MIN, totals.rounds().minus(treated));
    return graph.program(
        Map.of(),
        List.of(
            inference.estimate(),
            inference.robustVariance().sqrt(),
            smallerArm.isLess(FEWEST_IN_ARM).select(1, inference.omitsAnArm())));
  }

  /**
   * Looks at the replications of a tile that are still running, just after a look's round.
   *
   * @param sheet reads the {@link #readout}
   */
  void look(Tile tile, int horizon, int look, Readout.Sheet sheet) {
    double round = (double) boundaries.get(horizon).rounds().get(look);
    double bound = boundaries.get(horizon).bounds().get(look);
    List<double[]> results =
        sheet.read(
            tile, input -> input == ROUNDS ? round : tile.rule().traits().fixedProbability());
    double[] estimates = results.get(0);
    double[] errors = results.get(1);
    double[] isThin = results.get(2);
    StoppingTimes stoppingTimes = stoppingTimes(tile, horizon);
    for (int lane = 0; lane < tile.count(); lane++) {
      if (!stoppingTimes.hasStopped(lane)) {
        stoppingTimes.note(
            lane,
            look,
            isThin[lane] == 0 && hypothesis.rejectsAtLook(estimates[lane], errors[lane], bound),
            estimates[lane],
            Double.isInfinite(bound) ? bound : bound * errors[lane]);
      }
    }
  }

  /** How a tile's replications stand at the looks of a horizon. */
  StoppingTimes stoppingTimes(Tile tile, int horizon) {
    return new StoppingTimes(
        boundaries.get(horizon), stops.get(horizon), (int) (tile.first() - firstReplication));
  }

  /** What a checkpoint needs after a round. */
  Stream<double[]> save(long round) {
    return IntStream.range(0, boundaries.size())
        .filter(horizon -> boundaries.get(horizon).lastRound() > round)
        .mapToObj(horizon -> stops.get(horizon).clone());
  }
}
