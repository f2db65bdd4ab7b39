package org.clipogd.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.Verdict;
import org.clipogd.internal.analysis.LookTest;
import org.clipogd.internal.estimator.ArmFits;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.estimator.LaneInference;
import org.clipogd.internal.estimator.Totals;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.input.LruCache;
import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.kernel.Readout;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.reducer.Evidence;
import org.clipogd.internal.reducer.StoppingTimes;
import org.clipogd.internal.stopping.Boundary;
import org.jspecify.annotations.Nullable;

/**
 * Keeps where each replication of a wave stopped, for each of its job's horizons. The run goes on
 * regardless, so looks need no kernel of their own. Threads may look at different tiles at once.
 */
final class InterimMonitor {
  private static final int FEWEST_IN_ARM = 2;

  // The inputs of its program.
  private static final int ROUNDS = 0;
  private static final int PROBABILITY = 1;

  // Its results. Those of the arms' fits follow.
  private static final int ESTIMATE = 0;
  private static final int STANDARD_ERROR = 1;
  private static final int RARITY = 2;
  private static final int VARIANCE = 3;
  private static final int OMITS_AN_ARM = 4;
  private static final int TREATED_SHARE = 5;
  private static final int FITS = 6;

  private static final LruCache<List<Object>, Reading> READINGS = new LruCache<>();

  private final List<Boundary> boundaries;
  private final List<List<LookTest>> tests;
  private final Wave wave;
  private final @Nullable Reading reading;

  /** The state of the {@link StoppingTimes} of each horizon. */
  private final List<double[]> stops;

  /** What a look reads, with the fits of an estimator that compares the arms' means. */
  private record Reading(Readout readout, @Nullable ArmFits fits) {}

  /**
   * A wave that is under way has those of the horizons that it has yet to reach, last among its
   * states.
   */
  InterimMonitor(Job job, Wave wave, CompiledRule kernel) {
    this.wave = wave;
    boundaries = job.boundaries();
    tests =
        boundaries.stream()
            .map(
                boundary ->
                    IntStream.range(0, boundary.looks())
                        .mapToObj(
                            look ->
                                LookTest.of(
                                    job.hypothesis(), boundary, look, look == boundary.looks() - 1))
                        .toList())
            .toList();
    reading =
        boundaries.isEmpty() ? null : READINGS.get(kernel.readingKey(), key -> reading(kernel));
    stops =
        wave.round() == 0
            ? boundaries.stream()
                .map(
                    boundary ->
                        new double[StoppingTimes.width(job.rule().reports().size()) * wave.count()])
                .toList()
            : wave.lastStates(boundaries.size()).stream().map(double[]::clone).toList();
  }

  /** The code that a look runs, unless there are no looks. */
  Optional<Readout> readout() {
    return Optional.ofNullable(reading).map(Reading::readout);
  }

  private static Reading reading(CompiledRule kernel) {
    Graph graph = new Graph();
    Totals totals = kernel.totals(graph.input(ROUNDS), graph.input(PROBABILITY));
    LaneInference inference = kernel.rule().estimator().infer(totals);
    ArmFits fits = kernel.rule().estimator().fits(totals).orElse(null);
    // NaN where the estimator counts the arms itself.
    Value treated = kernel.rule().accumulatorLayout().treatedUnits(totals);
    Value smallerArm = treated.apply(Op.MIN, totals.rounds().minus(treated));
    List<Value> results =
        new ArrayList<>(
            List.of(
                inference.estimate(),
                inference.robustVariance().sqrt(),
                fits == null ? graph.constant(0) : fits.rarity(),
                inference.robustVariance(),
                smallerArm.isLess(FEWEST_IN_ARM).select(1, inference.omitsAnArm()),
                treated.over(totals.rounds())));
    results.addAll(fits == null ? List.of() : fits.values());
    return new Reading(new Readout(graph.program(Map.of(), results)), fits);
  }

  /**
   * Looks at the replications of a tile that are still running, just after a look's round.
   *
   * @param sheet reads the {@link #readout}
   * @param reports the rule's, at that round
   */
  void look(Tile tile, int horizon, int look, Readout.Sheet sheet, List<double[]> reports) {
    double round = (double) boundaries.get(horizon).rounds().get(look);
    LookTest test = tests.get(horizon).get(look);
    List<double[]> results =
        sheet.read(
            tile, input -> input == ROUNDS ? round : tile.rule().traits().fixedProbability());
    double[] estimates = results.get(ESTIMATE);
    double[] errors = results.get(STANDARD_ERROR);
    double[] rarities = results.get(RARITY);
    StoppingTimes stoppingTimes = stoppingTimes(tile, horizon);
    for (int lane = 0; lane < tile.count(); lane++) {
      if (!stoppingTimes.hasStopped(lane)
          && !test.surelyContinues(estimates[lane], errors[lane], rarities[lane])) {
        Evidence evidence = evidence(results, lane);
        Verdict verdict = test.verdict(evidence);
        if (verdict != Verdict.CONTINUE) {
          stoppingTimes.end(lane, look, verdict, estimates[lane], test.reach(evidence), reports);
        }
      }
    }
  }

  private Evidence evidence(List<double[]> results, int lane) {
    ArmFits fits = Objects.requireNonNull(reading).fits;
    return new Evidence(
        new Inference(
            results.get(ESTIMATE)[lane],
            Double.NaN,
            results.get(VARIANCE)[lane],
            results.get(OMITS_AN_ARM)[lane] == 1),
        results.get(TREATED_SHARE)[lane],
        results.get(RARITY)[lane] > 0,
        fits == null ? null : fits.contrast(index -> results.get(FITS + index)[lane]));
  }

  /** How a tile's replications stand at the looks of a horizon. */
  StoppingTimes stoppingTimes(Tile tile, int horizon) {
    return new StoppingTimes(
        boundaries.get(horizon),
        stops.get(horizon),
        wave.count(),
        (int) (tile.first() - wave.from()));
  }

  /** What a checkpoint needs after a round. */
  Stream<double[]> save(long round) {
    return IntStream.range(0, boundaries.size())
        .filter(horizon -> boundaries.get(horizon).lastRound() > round)
        .mapToObj(horizon -> stops.get(horizon).clone());
  }
}
