package org.clipogd.internal.kernel;

import java.util.Arrays;
import org.clipogd.internal.compiler.Machine;
import org.clipogd.internal.design.Round;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.population.Units;

/**
 * A stretch of rounds with all that is the same in every replication, computed once for all tiles.
 * One thread fills it; then many read it.
 */
public final class Chunk {
  public final Units units;

  /** By input, then round. */
  final double[][] inputs;

  private final Schedule schedule;
  private final double[] arguments;

  /** How many rounds the columns that depend on the round's number alone are filled for. */
  private int clocked;

  Chunk(Schedule schedule, double[] arguments, int capacity) {
    this.schedule = schedule;
    this.arguments = arguments;
    units = new Units(capacity);
    inputs = new double[schedule.columns()][];
    Arrays.setAll(
        inputs,
        input ->
            input == Round.Y1 ? units.y1 : input == Round.Y0 ? units.y0 : new double[capacity]);
  }

  /** Loads the rounds after the first {@code start}, up to round {@code end}. */
  public void fill(Source source, long start, long end) {
    // Draws of one population take turns at the same rounds.
    clocked = start == units.before() ? clocked : 0;
    source.fill(units, start, end);
    if (clocked < units.count()) {
      clocked = units.count();
      double[] rounds = inputs[Round.T];
      for (int i = 0; i < clocked; i++) {
        rounds[i] = (double) round(i);
      }
      run(schedule.ofClock());
    }
    run(schedule.ofUnits());
  }

  /** Here the rounds are the lanes. */
  private void run(Machine machine) {
    machine.run(inputs, units.count(), arguments, inputs, 0, 1, null);
  }

  /** The number, from 1, of the round at an index. */
  long round(int index) {
    return units.before() + index + 1;
  }
}
