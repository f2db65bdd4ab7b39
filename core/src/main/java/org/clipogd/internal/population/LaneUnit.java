package org.clipogd.internal.population;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.clipogd.internal.graph.Value;

/**
 * The unit that a replication meets in one round, as values of a graph.
 *
 * @param features its covariates, and then its groups
 */
public record LaneUnit(Value y1, Value y0, List<Value> features) {
  /** Makes a unit that has no features. */
  LaneUnit(Value y1, Value y0) {
    this(y1, y0, List.of());
  }

  /** Whether both outcomes are known to be 0 or 1. */
  boolean isBinary() {
    return y1.isIndicator() && y0.isIndicator();
  }

  /** Returns this unit with the same change to both outcomes. */
  LaneUnit map(UnaryOperator<Value> change) {
    return new LaneUnit(change.apply(y1), change.apply(y0), features);
  }

  /** Returns the outcomes and then the features. */
  List<Value> values() {
    return Stream.concat(Stream.of(y1, y0), features.stream()).toList();
  }
}
