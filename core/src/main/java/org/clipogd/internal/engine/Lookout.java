package org.clipogd.internal.engine;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.internal.analysis.Hypothesis;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.estimator.Totals;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.reducer.Ending;
import org.clipogd.internal.stopping.Boundary;

/**
 * Keeps where each replication of a wave stopped, for each of its job's horizons. The run goes on
 * regardless, so looks need no kernel of their own. Threads may look at different tiles at once.
 */
final class Lookout {
  /**
   * The doubles of one replication at one horizon: its look, from 1; its estimate; and its
   * interval's reach.
   */
  static final int WIDTH = 3;

  private static final int FEWEST_IN_ARM = 2;

  private final List<Boundary> boundaries;
  private final Hypothesis hypothesis;
  private final long firstReplication;

  /** By horizon, then by replication. */
  private final List<double[]> stops;

  /**
   * A wave that is under way has those of the horizons that it has yet to reach, last among its
   * states.
   */
  Lookout(Job job, Wave wave) {
    boundaries = job.boundaries();
    hypothesis =
        Objects.requireNonNullElseGet(
            job.hypothesis(), () -> Hypothesis.ofAnyEffect(job.confidence().level()));
    firstReplication = wave.from();
    stops =
        wave.round() == 0
            ? boundaries.stream().map(boundary -> new double[WIDTH * wave.count()]).toList()
            : wave.lastStates(boundaries.size()).stream().map(double[]::clone).toList();
  }

  /** Looks at the replications of a tile that are still running, just after a look's round. */
  void look(Tile tile, int horizon, int look) {
    long round = boundaries.get(horizon).rounds().get(look);
    double bound = boundaries.get(horizon).bounds().get(look);
    Rule rule = tile.rule();
    double[] own = stops.get(horizon);
    for (int lane = 0; lane < tile.count(); lane++) {
      int at = place(tile, lane);
      if (own[at] == 0) {
        Totals totals = tile.totals(lane);
        Inference inference =
            rule.estimator().infer(totals, round, rule.traits().fixedProbability());
        double error = Math.sqrt(inference.robustVariance());
        // NaN where the estimator counts the arms itself.
        double treated = rule.accounting().treatedUnits(totals);
        boolean isThin =
            inference.omitsAnArm() || Math.min(treated, (double) round - treated) < FEWEST_IN_ARM;
        own[at] =
            !isThin && hypothesis.isShownBy(inference.estimate(), error, bound) ? look + 1 : 0;
        own[at + 1] = inference.estimate();
        own[at + 2] = Double.isInfinite(bound) ? bound : bound * error;
      }
    }
  }

  /** How a tile's replications ended, once it has reached a horizon. */
  List<Ending> endings(Tile tile, int horizon) {
    double[] own = stops.get(horizon);
    return IntStream.range(0, tile.count())
        .map(lane -> place(tile, lane))
        .mapToObj(at -> new Ending((int) own[at] - 1, own[at + 1], own[at + 2]))
        .toList();
  }

  private int place(Tile tile, int lane) {
    return WIDTH * ((int) (tile.first() - firstReplication) + lane);
  }

  /** What a checkpoint needs after a round. */
  Stream<double[]> save(long round) {
    return IntStream.range(0, boundaries.size())
        .filter(horizon -> boundaries.get(horizon).lastRound() > round)
        .mapToObj(horizon -> stops.get(horizon).clone());
  }
}
