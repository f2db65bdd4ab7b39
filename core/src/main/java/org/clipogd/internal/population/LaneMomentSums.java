package org.clipogd.internal.population;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.graph.Variable;
import org.clipogd.internal.input.Limits;

/**
 * The sums over each lane's own units, from which its moments are read. They are those of a {@link
 * MomentSums}, less the first four, which follow from the others. One more sum watches for values
 * that no unit can have.
 *
 * @param isBinary whether every outcome is known to be 0 or 1, so that three sums say all of them
 * @param firstSum the slot of its first sum
 * @param firstMemory the first of its slots that hold the first unit's outcomes and covariates, and
 *     then the greatest norm
 */
public record LaneMomentSums(Features features, boolean isBinary, int firstSum, int firstMemory) {
  /** A lane's {@link #magnitudeSlot} is at most this, unless it may have met an unsound value. */
  public static final double SURELY_SOUND = Limits.OUTCOME * Limits.OUTCOME / 2;

  /** The sums of a moment sums that it leaves out. */
  private static final int SKIPPED = LaneMoments.FOURTH1;

  /** The moment sums of such units. */
  public LaneMomentSums(Features features, LaneUnit unit, int firstSum, int firstMemory) {
    this(features, unit.isBinary(), firstSum, firstMemory);
  }

  /** How many sums it has. */
  public static int sums(Features features) {
    return PopulationMoments.OF_OUTCOMES - SKIPPED + FeatureSums.count(features) + 1;
  }

  /** How many slots of memory it has. */
  public static int memory(Features features) {
    return features.covariates().size() + 3;
  }

  /** The slot that sums the squares of all outcomes and covariates. */
  public int magnitudeSlot() {
    return firstSum + sums(features) - 1;
  }

  /** The slot of the greatest 1 + ‖x‖², which nothing else in a round need read. */
  public int normSlot() {
    return firstMemory + memory(features) - 1;
  }

  /** Enters the unit of round {@code t} in a replication's slots, and returns the greatest norm. */
  public Value enter(LaneUnit unit, Value t, List<Variable> slots) {
    IntFunction<Variable> sum = place -> slots.get(firstSum + place - SKIPPED);
    List<Value> values = unit.values();
    List<Value> shifted = new ArrayList<>();
    for (int i = 0; i < 2 + features.covariates().size(); i++) {
      if (isBinary && i < 2) {
        shifted.add(values.get(i));
      } else {
        Variable origin = slots.get(firstMemory + i);
        origin.set(t.isEqual(1).select(values.get(i), origin.get()));
        shifted.add(values.get(i).minus(origin.get()));
        slots.get(magnitudeSlot()).addProduct(values.get(i), values.get(i));
      }
    }
    sum.apply(LaneMoments.COVARIANCE).addProduct(shifted.get(0), shifted.get(1));
    for (int arm = 0; arm < 2; arm++) {
      Value y = values.get(arm);
      sum.apply(LaneMoments.MEAN1 + arm).add(shifted.get(arm));
      if (!isBinary) {
        sum.apply(LaneMoments.VARIANCE1 + arm).addProduct(shifted.get(arm), shifted.get(arm));
        sum.apply(LaneMoments.FOURTH1 + arm).addProduct(y.squared(), y.squared());
        // A square exceeds its root just outside [0, 1].
        sum.apply(LaneMoments.OUTSIDE_UNIT).add(y.isLess(y.squared()).select(0.5, 0));
      }
    }
    List<Value> groups = values.subList(shifted.size(), values.size());
    FeatureSums.enter(
        unit,
        shifted,
        groups,
        Stream.iterate(PopulationMoments.OF_OUTCOMES, place -> place + 1)
            .map(sum::apply)
            .iterator());
    for (Value group : groups) {
      if (!group.isIndicator()) {
        slots
            .get(magnitudeSlot())
            .add(group.times(group.minus(1)).isEqual(0).select(0, Double.NaN));
      }
    }
    return enterNorm(values.subList(2, shifted.size()), t.graph(), slots.get(normSlot()));
  }

  private static Value enterNorm(List<Value> covariates, Graph graph, Variable largest) {
    Value norm = graph.constant(1);
    if (covariates.isEmpty()) {
      return norm;
    }
    for (Value x : covariates) {
      norm = norm.plus(x.squared());
    }
    largest.set(largest.get().isLess(norm).select(norm, largest.get()));
    return largest.get();
  }

  /** Returns each lane's moments after this many rounds, in a program that reads its slots. */
  public LaneMoments moments(Value rounds) {
    Graph graph = rounds.graph();
    Value zero = graph.constant(0);
    List<Value> totals = new ArrayList<>(Collections.nCopies(SKIPPED, zero));
    totals.addAll(graph.states(firstSum, sums(features) - 1));
    List<Value> origins = isBinary ? List.of(zero, zero) : graph.states(firstMemory, 2);
    Value shift1 = totals.get(LaneMoments.MEAN1);
    Value shift0 = totals.get(LaneMoments.MEAN0);
    if (isBinary) {
      for (int place : List.of(LaneMoments.SQUARE1, LaneMoments.FOURTH1, LaneMoments.VARIANCE1)) {
        totals.set(place, shift1);
        totals.set(place + 1, shift0);
      }
      totals.set(LaneMoments.OUTSIDE_UNIT, zero);
      totals.set(LaneMoments.PRODUCT, totals.get(LaneMoments.COVARIANCE));
      totals.set(LaneMoments.EFFECT, shift1.minus(shift0));
    } else {
      Value sum1 = origins.get(0).fma(rounds, shift1);
      Value sum0 = origins.get(1).fma(rounds, shift0);
      totals.set(
          LaneMoments.SQUARE1,
          origins.get(0).fma(sum1.plus(shift1), totals.get(LaneMoments.VARIANCE1)));
      totals.set(
          LaneMoments.SQUARE0,
          origins.get(1).fma(sum0.plus(shift0), totals.get(LaneMoments.VARIANCE0)));
      totals.set(
          LaneMoments.PRODUCT,
          origins.get(0).fma(sum0, origins.get(1).fma(shift1, totals.get(LaneMoments.COVARIANCE))));
      totals.set(
          LaneMoments.EFFECT,
          origins.get(0).minus(origins.get(1)).fma(rounds, shift1.minus(shift0)));
    }
    totals.add(features.covariates().isEmpty() ? graph.constant(1) : graph.state(normSlot()));
    totals.addAll(origins);
    return LaneMoments.ofMomentSums(rounds, features, totals);
  }
}
