package org.clipogd.internal.population;

import java.util.List;
import java.util.Map;
import org.clipogd.internal.graph.Bindings;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Interpreter;
import org.clipogd.internal.graph.Uniforms;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.math.Streams;

/**
 * The units that each replication has to itself. They are a function of the population's seed, the
 * replication's number and the round, and a kernel makes them in the graph of its design.
 * Immutable.
 */
public final class FreshUnits {
  private final Origin origin;
  private final long swapped;
  private final boolean hasNoEffect;
  private final long root;

  FreshUnits(Origin origin, long seed, long swapped, boolean hasNoEffect) {
    this.origin = origin;
    this.swapped = swapped;
    this.hasNoEffect = hasNoEffect;
    root = Streams.root(Streams.Purpose.FRESH_UNITS, seed);
  }

  /** What is known of each unit beside its outcomes. */
  public Features features() {
    return origin.features();
  }

  /** The seed of a replication's units, as the bits of a double. */
  public double seed(long replication) {
    return Double.longBitsToDouble(Streams.seed(root, replication));
  }

  /** The unit of round {@code t}, in the replication that has this {@link #seed}. */
  public LaneUnit draw(Value seed, Value t, Bindings given) {
    LaneUnit unit = origin.draw(new Variates(t, stream -> Uniforms.open(seed, stream, t)), given);
    Value y1 = unit.y1();
    Value y0 = unit.y0();
    if (swapped > 0) {
      Value isSwapped = t.isAtMost(given.argument((double) swapped));
      y1 = isSwapped.select(unit.y0(), unit.y1());
      y0 = isSwapped.select(unit.y1(), unit.y0());
    }
    return new LaneUnit(hasNoEffect ? y0 : y1, y0, unit.features());
  }

  /** Writes a stretch of one replication's units, with the bits that its lane has. */
  void fill(Units units, long replication) {
    Graph graph = new Graph();
    Bindings given = new Bindings(graph);
    List<Value> values = draw(graph.state(0), graph.input(0), given).values();
    Interpreter law =
        new Interpreter(graph.program(Map.of(), values), given.arguments(), given.tables());
    double[] seed = {seed(replication)};
    double[] round = new double[1];
    for (int i = 0; i < units.count(); i++) {
      round[0] = (double) (units.before() + i + 1);
      law.evaluate(round, seed);
      for (int column = 0; column < values.size(); column++) {
        units.column(column)[i] = law.result(column);
      }
    }
    origin.check(units);
  }

  /** Refuses a replication's units after {@code start} and up to {@code end}, if one is unsound. */
  public void check(long replication, long start, long end) {
    Units units = new Units(Math.toIntExact(end - start));
    units.cover(start, end);
    units.makeRoomFor(features());
    fill(units, replication);
    for (int i = 0; i < units.count(); i++) {
      MomentSums.checkOutcome(units.y1[i]);
      MomentSums.checkOutcome(units.y0[i]);
    }
  }
}
