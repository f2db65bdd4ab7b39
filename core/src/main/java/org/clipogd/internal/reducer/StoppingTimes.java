package org.clipogd.internal.reducer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clipogd.Estimate;
import org.clipogd.Look;
import org.clipogd.OperatingCharacteristics;
import org.clipogd.Stops;
import org.clipogd.Verdict;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.stopping.Boundary;

/**
 * Where the replications of a tile ended under a rule for stopping. It is a view of part of an
 * array, which checkpoints hold as it is.
 */
public final class StoppingTimes {
  // The places of a replication's values. LOOK is 0 until it stops; then it is the look's number,
  // from 1, and negative for futility. The others are read at the look where it ends. Checkpoints
  // before format 8 have only the first three.
  private static final int LOOK = 0;
  private static final int ESTIMATE = 1;
  private static final int BELOW = 2;
  private static final int ABOVE = 3;
  private static final int FREEDOM = 4;
  private static final int REPORTS = 5;

  /** What is tallied before each look's share, in the order of older checkpoints. */
  static final List<Quantity> QUANTITIES =
      List.of(
          Quantities.STOPS,
          Quantities.ROUNDS_AT_END,
          Quantities.ERROR_AT_END,
          Quantities.COVERS_AT_END);

  private static final List<Quantity> BY_LOOK =
      IntStream.range(0, Limits.LOOKS).mapToObj(Quantities::stopsAt).toList();
  private static final List<Quantity> FUTILE_BY_LOOK =
      IntStream.range(0, Limits.LOOKS).mapToObj(Quantities::futileAt).toList();

  private final Boundary boundary;
  private final double[] state;
  private final int width;
  private final int start;

  /**
   * The stopping times of the replications from the one of this index, in an array that holds this
   * many.
   */
  public StoppingTimes(Boundary boundary, double[] state, int replications, int firstIndex) {
    this.boundary = boundary;
    this.state = state;
    width = state.length / replications;
    start = width * firstIndex;
  }

  /**
   * The doubles of one replication that has this many reports. They are all 0 before its first
   * look.
   */
  public static int width(int reports) {
    return REPORTS + reports;
  }

  /** The looks and their bounds. */
  public Boundary boundary() {
    return boundary;
  }

  /** Notes that a replication ends at a look, from 0, where the lanes have these reports. */
  public void end(
      int lane, int look, Verdict verdict, double estimate, Reach reach, List<double[]> reports) {
    int at = start + width * lane;
    state[at + LOOK] = verdict.isShown() ? look + 1 : verdict == Verdict.FUTILE ? -look - 1 : 0;
    state[at + ESTIMATE] = estimate;
    state[at + BELOW] = reach.below();
    if (width >= REPORTS) {
      state[at + ABOVE] = reach.above();
      state[at + FREEDOM] = reach.freedom();
      for (int report = 0; report < reports.size(); report++) {
        state[at + REPORTS + report] = reports.get(report)[lane];
      }
    }
  }

  private double get(int lane, int place) {
    return state[start + width * lane + place];
  }

  /** Whether a replication has stopped, for efficacy or for futility. */
  public boolean hasStopped(int lane) {
    return get(lane, LOOK) != 0;
  }

  /** Whether a replication has shown the alternative. */
  public boolean hasRejected(int lane) {
    return get(lane, LOOK) > 0;
  }

  /** The look at which a replication ended, from 0. */
  private int lastLook(int lane) {
    return (hasStopped(lane) ? (int) Math.abs(get(lane, LOOK)) : boundary.looks()) - 1;
  }

  /** The units that a replication took. */
  long rounds(int lane) {
    return boundary.rounds().get(lastLook(lane));
  }

  private boolean covers(int lane, double error) {
    Reach reach =
        width >= REPORTS
            ? new Reach(get(lane, BELOW), get(lane, ABOVE), get(lane, FREEDOM))
            : Reach.of(get(lane, BELOW));
    return reach.holds(error, () -> Confidence.ofBound(boundary.bounds().get(lastLook(lane))));
  }

  /**
   * Enters the replications of a tile, which estimate this effect.
   *
   * @param ruledOut the effect that the test is against
   */
  public void addTo(Tally tally, Tile tile, double effect, double ruledOut) {
    double[] column = new double[tile.count()];
    BiConsumer<Quantity, IntToDoubleFunction> add =
        (quantity, value) -> {
          Arrays.setAll(column, value);
          tally.add(quantity, tile.first(), column, column.length);
        };
    IntToDoubleFunction error = lane -> PopulationMoments.difference(get(lane, ESTIMATE), effect);
    add.accept(Quantities.STOPS, lane -> hasRejected(lane) ? 1 : 0);
    add.accept(Quantities.ROUNDS_AT_END, lane -> (double) rounds(lane));
    add.accept(Quantities.ERROR_AT_END, error);
    add.accept(Quantities.COVERS_AT_END, lane -> covers(lane, error.applyAsDouble(lane)) ? 1 : 0);
    add.accept(
        Quantities.HIGHER, lane -> hasRejected(lane) && get(lane, ESTIMATE) > ruledOut ? 1 : 0);
    add.accept(
        Quantities.LOWER, lane -> hasRejected(lane) && get(lane, ESTIMATE) < ruledOut ? 1 : 0);
    add.accept(Quantities.FUTILE, lane -> get(lane, LOOK) < 0 ? 1 : 0);
    add.accept(
        Quantities.ENROLLED,
        lane -> (double) boundary.enrolled(lastLook(lane), tile.rule().delay()));
    for (int place = REPORTS; place < width; place++) {
      int own = place;
      add.accept(Quantities.reportAtEnd(place - REPORTS), lane -> get(lane, own));
    }
    addLooks(tally, tile, column);
  }

  private void addLooks(Tally tally, Tile tile, double[] column) {
    for (int look = 0; look < boundary.looks(); look++) {
      tally.add(BY_LOOK.get(look), tile.first(), mark(look + 1, column), column.length);
      if (!boundary.futilityBounds().get(look).isNaN()) {
        tally.add(FUTILE_BY_LOOK.get(look), tile.first(), mark(-look - 1, column), column.length);
      }
    }
  }

  private double[] mark(int stop, double[] column) {
    for (int lane = 0; lane < column.length; lane++) {
      column[lane] = get(lane, LOOK) == stop ? 1 : 0;
    }
    return column;
  }

  /** What the stopping times in a tally came to, with the reports of these names. */
  public static OperatingCharacteristics summarize(
      Tally tally, Boundary boundary, List<String> reports) {
    // The replications in a checkpoint of an earlier release lack the later quantities.
    Function<Quantity, Estimate> read =
        quantity ->
            tally.count(quantity) == tally.count(Quantities.STOPS)
                ? tally.estimate(quantity)
                : Estimate.MISSING;
    List<Look> looks = new ArrayList<>();
    List<OperatingCharacteristics.Futility> futility = new ArrayList<>();
    for (int look = 0; look < boundary.looks(); look++) {
      long round = boundary.rounds().get(look);
      double futilityBound = boundary.futilityBounds().get(look);
      looks.add(new Look(round, boundary.bounds().get(look), read.apply(BY_LOOK.get(look))));
      futility.add(
          new OperatingCharacteristics.Futility(
              round,
              futilityBound,
              Double.isNaN(futilityBound)
                  ? new Estimate(0, 0)
                  : read.apply(FUTILE_BY_LOOK.get(look))));
    }
    Map<String, Estimate> means = new LinkedHashMap<>();
    reports.forEach(name -> means.put(name, read.apply(Quantities.reportAtEnd(means.size()))));
    return new OperatingCharacteristics(
        new Stops(
            read.apply(Quantities.STOPS),
            read.apply(Quantities.ROUNDS_AT_END),
            read.apply(Quantities.ERROR_AT_END),
            read.apply(Quantities.COVERS_AT_END),
            looks),
        read.apply(Quantities.HIGHER),
        read.apply(Quantities.LOWER),
        read.apply(Quantities.FUTILE),
        read.apply(Quantities.ENROLLED),
        futility,
        means);
  }
}
