package org.clipogd.internal.reducer;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clipogd.Look;
import org.clipogd.Stops;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.stopping.Boundary;

/**
 * Where the replications of a tile ended under a rule for stopping. It is a view of part of an
 * array, which checkpoints hold as it is.
 */
public final class StoppingTimes {
  /**
   * The doubles of one replication: the look at which it stopped, from 1, or 0 if it has not; its
   * estimate at its latest look; and how far its interval reached there.
   */
  public static final int WIDTH = 3;

  /** What is tallied before each look's share, in the order of older checkpoints. */
  static final List<Quantity> QUANTITIES =
      List.of(
          Quantities.STOPS,
          Quantities.ROUNDS_AT_END,
          Quantities.ERROR_AT_END,
          Quantities.COVERS_AT_END);

  private static final List<Quantity> BY_LOOK =
      IntStream.range(0, Limits.LOOKS).mapToObj(Quantities::stopsAt).toList();

  private final Boundary boundary;
  private final double[] state;
  private final int start;

  /** The stopping times of the replications from the one of this index in an array. */
  public StoppingTimes(Boundary boundary, double[] state, int firstIndex) {
    this.boundary = boundary;
    this.state = state;
    this.start = WIDTH * firstIndex;
  }

  /** The looks and their bounds. */
  public Boundary boundary() {
    return boundary;
  }

  /** Notes a look, from 0, at a replication that has not stopped. */
  public void note(int lane, int look, boolean stops, double estimate, double reach) {
    state[start + WIDTH * lane] = stops ? look + 1 : 0;
    state[start + WIDTH * lane + 1] = estimate;
    state[start + WIDTH * lane + 2] = reach;
  }

  /** The look at which a replication stopped, from 0, or −1. */
  private int look(int lane) {
    return (int) state[start + WIDTH * lane] - 1;
  }

  public boolean hasStopped(int lane) {
    return look(lane) >= 0;
  }

  /** The units that a replication took. */
  long rounds(int lane) {
    return hasStopped(lane) ? boundary.rounds().get(look(lane)) : boundary.lastRound();
  }

  /** Enters the replications of a tile, which estimate this effect. */
  public void addTo(Tally tally, Tile tile, double effect) {
    double[] column = new double[tile.count()];
    BiConsumer<Quantity, IntToDoubleFunction> add =
        (quantity, value) -> {
          Arrays.setAll(column, value);
          tally.add(quantity, tile.first(), column, column.length);
        };
    IntToDoubleFunction error =
        lane -> PopulationMoments.difference(state[start + WIDTH * lane + 1], effect);
    add.accept(Quantities.STOPS, lane -> hasStopped(lane) ? 1 : 0);
    add.accept(Quantities.ROUNDS_AT_END, lane -> (double) rounds(lane));
    add.accept(Quantities.ERROR_AT_END, error);
    add.accept(
        Quantities.COVERS_AT_END,
        lane -> Math.abs(error.applyAsDouble(lane)) <= state[start + WIDTH * lane + 2] ? 1 : 0);
    for (int look = 0; look < boundary.looks(); look++) {
      for (int lane = 0; lane < column.length; lane++) {
        column[lane] = look(lane) == look ? 1 : 0;
      }
      tally.add(BY_LOOK.get(look), tile.first(), column, column.length);
    }
  }

  /** What the stopping times in a tally came to. */
  public static Stops summarize(Tally tally, Boundary boundary) {
    return new Stops(
        tally.estimate(Quantities.STOPS),
        tally.estimate(Quantities.ROUNDS_AT_END),
        tally.estimate(Quantities.ERROR_AT_END),
        tally.estimate(Quantities.COVERS_AT_END),
        IntStream.range(0, boundary.looks())
            .mapToObj(
                look ->
                    new Look(
                        boundary.rounds().get(look),
                        boundary.bounds().get(look),
                        tally.estimate(BY_LOOK.get(look))))
            .toList());
  }
}
