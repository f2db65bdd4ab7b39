package org.clipogd.internal.reducer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clipogd.Measure;
import org.clipogd.internal.estimator.AccumulatorLayout;
import org.clipogd.internal.estimator.ArmFits;
import org.clipogd.internal.estimator.EstimatorStatement;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.estimator.LaneInference;
import org.clipogd.internal.estimator.Sum;
import org.clipogd.internal.estimator.Totals;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.input.LruCache;
import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.kernel.Readout;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.population.LaneMoments;
import org.clipogd.internal.population.MomentSums;
import org.clipogd.internal.population.Sampling;
import org.jspecify.annotations.Nullable;

/**
 * Scores a tile's replications at a horizon, against the population that they cannot see. It is one
 * program on the lanes, with a column for each quantity. So a new field of a row is a line here,
 * and a {@link Quantity}. Immutable.
 */
public final class Scoring {
  // The program's inputs. Those of the population follow.
  private static final int ROUNDS = 0;
  private static final int PROBABILITY = 1;
  private static final int TARGET = 2;
  private static final int CHEBYSHEV = 3;
  private static final int NORMAL = 4;
  private static final int POPULATION = 5;

  // Its first columns, which are read by their places.
  private static final int ESTIMATE = 0;
  private static final int VARIANCE_BOUND = 1;
  private static final int ROBUST_VARIANCE = 2;
  private static final int REGRET = 3;
  private static final int ERROR = 4;
  private static final int SQUARED_ERROR = 5;

  private static final LruCache<List<Object>, Scoring> CACHE = new LruCache<>();

  private final Graph graph = new Graph();
  private final EstimatorStatement estimator;
  private final AccumulatorLayout accumulatorLayout;
  private final boolean hasRegret;
  private final Sampling sampling;
  private final Value rounds = graph.input(ROUNDS);
  private final Value target = graph.input(TARGET);
  private final List<Value> columns = new ArrayList<>();
  private final List<Tallied> tallied = new ArrayList<>();

  /** This is null unless a test needs the arms one by one. */
  private final @Nullable ArmFits fits;

  /** Where the columns start that only a test reads. */
  private final int firstOfTest;

  private final Readout readout;

  /** This is null unless the design is a {@link LaneOracle}. */
  private final @Nullable Readout bestProbability;

  private record Tallied(Quantity quantity, int column) {}

  /**
   * The scoring of a kernel's replications.
   *
   * @param isTested whether each is also to be read by {@link #evidence}
   */
  public static Scoring of(CompiledRule kernel, Sampling sampling, boolean isTested) {
    return CACHE.get(
        List.of(kernel.readingKey(), sampling, isTested),
        key -> new Scoring(kernel, sampling, isTested));
  }

  private Scoring(CompiledRule kernel, Sampling sampling, boolean isTested) {
    this.sampling = sampling;
    accumulatorLayout = kernel.rule().accumulatorLayout();
    estimator = accumulatorLayout.estimator();
    hasRegret = estimator.hasCost() && kernel.rule().traits().flipsEveryRound();
    Totals totals = kernel.totals(rounds, graph.input(PROBABILITY));
    LaneMoments population = population(kernel);
    LaneMoments residuals = estimator.residuals(population);
    LaneInference inference = inference(totals, population);
    Value regret = regret(totals, population, residuals);
    Value error = inference.estimate().minus(target);
    columns.addAll(
        List.of(
            inference.estimate(),
            inference.varianceBound(),
            inference.robustVariance(),
            regret,
            error,
            error.squared()));
    tallyEstimate(inference);
    tallyDesign(totals, population, regret);
    if (sampling == Sampling.FIXED) {
      tally(Quantities.VARIANCE_BOUND, inference.varianceBound());
    } else {
      tallyAgainstDraw(inference, regret, population, residuals);
    }
    firstOfTest = columns.size();
    fits = isTested ? estimator.fits(totals).orElse(null) : null;
    if (isTested) {
      columns.addAll(List.of(inference.omitsAnArm(), treatedShare(totals), population.isBinary()));
      columns.addAll(fits == null ? List.of() : fits.values());
    }
    readout = new Readout(graph.program(Map.of(), columns));
    bestProbability =
        kernel.rule().isLaneOracle()
            ? new Readout(graph.program(Map.of(), List.of(residuals.neymanProbability())))
            : null;
  }

  private LaneMoments population(CompiledRule kernel) {
    Features features = accumulatorLayout.features();
    return switch (sampling) {
      case FIXED -> new LaneMoments(rounds, populationInputs(LaneMoments.count(features)));
      case REDRAWN ->
          LaneMoments.ofMomentSums(
              rounds, features, populationInputs(MomentSums.countOfTotals(features)));
      case FRESH -> kernel.momentSums().moments(rounds);
    };
  }

  private List<Value> populationInputs(int count) {
    return IntStream.range(POPULATION, POPULATION + count).mapToObj(graph::input).toList();
  }

  private LaneInference inference(Totals totals, LaneMoments population) {
    LaneInference own = estimator.infer(totals);
    return estimator.predictsZero()
        ? new LaneInference(
            own.estimate(),
            own.varianceBound(),
            RoundingLoss.unlessLost(
                own.robustVariance(), population.varianceOfEffects(), population, totals),
            own.omitsAnArm())
        : own;
  }

  private Value regret(Totals totals, LaneMoments population, LaneMoments residuals) {

    Value regret = excess(totals.sum(Sum.COST), estimator.neymanCost(residuals), totals);
    return estimator.predictsZero()
        ? RoundingLoss.unlessLost(regret, graph.constant(0), population, totals)
        : regret;
  }

  /** A cost above the best one, or NaN where costs do not add up to the variance. */
  private Value excess(Value cost, Value best, Totals totals) {
    return hasRegret
        ? violatesPositivity(totals).select(Double.NaN, LaneMoments.difference(cost, best))
        : graph.constant(Double.NaN);
  }

  private Value violatesPositivity(Totals totals) {
    return graph.constant(0).isLess(totals.sum(Sum.VIOLATIONS));
  }

  private Value treatedShare(Totals totals) {
    return accumulatorLayout.treatedUnits(totals).over(rounds);
  }

  private void tallyEstimate(LaneInference inference) {
    Value estimate = inference.estimate();
    Value error = columns.get(ERROR);
    tally(Measure.MEAN_ESTIMATE, estimate);
    tally(Measure.MEAN_SQUARED_ERROR, error.squared());
    tally(Quantities.OMITS_AN_ARM, inference.omitsAnArm());
    if (sampling.clusterSize() == 1) {
      tally(Quantities.ERROR_PRODUCT, error.squared().times(error));
    }
    for (IntervalKind kind : IntervalKind.ALL) {
      Value half =
          kind.halfWidth(
              inference.varianceBound(),
              inference.robustVariance(),
              graph.input(CHEBYSHEV),
              graph.input(NORMAL));
      tally(kind.width, half.times(2));
      // An interval of no width around an exact estimate must not miss by rounding.
      tally(
          kind.coverage,
          LaneMoments.difference(estimate, target).abs().isAtMost(half).select(1, 0));
      tally(kind.power, half.isLess(estimate.abs()).select(1, 0));
    }
  }

  private void tallyDesign(Totals totals, LaneMoments population, Value regret) {
    // A quantity that is never entered is missing.
    if (hasRegret) {
      tally(Measure.NEYMAN_REGRET, regret);
    }
    tally(
        Measure.OUTCOME_REGRET,
        rounds.times(population.effect()).max(0).minus(totals.sum(Sum.GAIN)));
    tally(Quantities.VIOLATES_POSITIVITY, violatesPositivity(totals).select(1, 0));
    if (accumulatorLayout.countsTreated()) {
      tally(Quantities.TREATED_SHARE, treatedShare(totals));
    }
    List<Value> costs = estimator.groupCosts(totals);
    for (int group = 0; group < costs.size(); group++) {
      tally(
          Quantities.groupRegret(group),
          excess(costs.get(group), population.neymanCostOfGroup(group), totals));
    }
  }

  /** Where the units are fixed, these follow from the other quantities and need no tally. */
  private void tallyAgainstDraw(
      LaneInference inference, Value regret, LaneMoments population, LaneMoments residuals) {
    Value excess = regret.over(rounds);
    Value neyman = residuals.neymanVariance();
    Value ofSampling = rounds.times(LaneMoments.difference(population.effect(), target).squared());
    tally(Measure.BIAS, columns.get(ERROR));
    if (hasRegret) {
      tally(Measure.NORMALIZED_VARIANCE, excess.plus(neyman.plus(ofSampling)));
      tally(Measure.NEYMAN_RATIO, excess.over(neyman));
    }
    tally(Measure.NORMALIZED_VARIANCE_BOUND, rounds.times(inference.varianceBound()));
    tally(Quantities.SAMPLING_VARIANCE, ofSampling);
    List<Value> exact = ExactFields.of(residuals);
    for (int field = 0; field < exact.size(); field++) {
      tally(Quantities.EXACT_FIELDS.get(field), exact.get(field));
    }
    for (int place = 0; place < population.means().size(); place++) {
      if (!LaneMoments.needsFit(place) || estimator.usesCovariates()) {
        tally(Quantities.moment(place), population.means().get(place));
      }
    }
  }

  private void tally(Measure measure, Value value) {
    tally(Quantities.of(measure), value);
  }

  private void tally(Quantity quantity, Value value) {
    if (!columns.contains(value)) {
      columns.add(value);
    }
    tallied.add(new Tallied(quantity, columns.indexOf(value)));
  }

  /** The program's code, whose results are the columns. */
  public Readout readout() {
    return readout;
  }

  /** Returns the code that finds each lane's p* for a {@link LaneOracle}, from the same inputs. */
  public Readout bestProbability() {
    return Objects.requireNonNull(bestProbability);
  }

  /**
   * The program's inputs for a tile that has played this many rounds.
   *
   * @param effect what the estimates are judged against
   * @param population the {@link Moments#means} of fixed units, or the {@link MomentSums#totals} of
   *     a draw. Fresh units need none.
   */
  public static IntToDoubleFunction inputs(
      Tile tile, long played, double effect, Confidence confidence, double[] population) {
    return input ->
        switch (input) {
          case ROUNDS -> (double) played;
          case PROBABILITY -> tile.rule().traits().fixedProbability();
          case TARGET -> effect;
          case CHEBYSHEV -> confidence.chebyshev();
          case NORMAL -> confidence.normal();
          default -> population[input - POPULATION];
        };
  }

  /** Enters the replications of a tile, from the program's results. */
  public void addTo(Tally tally, Tile tile, List<double[]> results) {
    for (Tallied each : tallied) {
      tally.add(each.quantity, tile.first(), results.get(each.column), tile.count());
    }
    int size = sampling.clusterSize();
    // A tile of a redrawn population is one draw.
    if (size > 1 && tile.count() == size) {
      double product =
          RunningStatistics.total(results.get(ERROR), 0, size)
              * RunningStatistics.total(results.get(SQUARED_ERROR), 0, size);
      tally.open(Quantities.ERROR_PRODUCT.name()).values.addTotal(product / (size * size), 1);
    }
  }

  /** Assembles one replication from the program's results, its rule's reports, and any looks. */
  public static ReplicationResult sample(
      List<double[]> results,
      List<double[]> reports,
      @Nullable StoppingTimes stoppingTimes,
      int lane) {
    return new ReplicationResult(
        results.get(ESTIMATE)[lane],
        results.get(VARIANCE_BOUND)[lane],
        results.get(ROBUST_VARIANCE)[lane],
        results.get(REGRET)[lane],
        reports.stream().map(column -> column[lane]).toList(),
        stoppingTimes != null && stoppingTimes.hasRejected(lane) ? stoppingTimes.rounds(lane) : 0);
  }

  /** What a test needs of one replication, from the program's results. */
  public Evidence evidence(List<double[]> results, int lane) {
    IntToDoubleFunction ofTest = index -> results.get(firstOfTest + index)[lane];
    return new Evidence(
        new Inference(
            results.get(ESTIMATE)[lane],
            results.get(VARIANCE_BOUND)[lane],
            results.get(ROBUST_VARIANCE)[lane],
            ofTest.applyAsDouble(0) == 1),
        ofTest.applyAsDouble(1),
        ofTest.applyAsDouble(2) == 1,
        fits == null ? null : fits.contrast(index -> ofTest.applyAsDouble(3 + index)));
  }
}
