package org.clipogd.internal.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.clipogd.internal.compiler.CompiledProgram;
import org.clipogd.internal.compiler.Frame;
import org.clipogd.internal.estimator.Inputs;
import org.clipogd.internal.estimator.RunningInputs;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.population.Units;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of rounds with all that is the same in every replication, computed once for all tiles.
 * One thread fills it; then many read it.
 */
public final class Chunk {
  public final Units units;

  /** The inputs' values, indexed by input and then round. */
  final double[][] inputs;

  private final Schedule schedule;
  private final Frame frame;

  /** Whether another chunk, which is filled first, makes the units. */
  private final boolean borrowsUnits;

  private final List<Object> key;

  /** One round's inputs, from which the running inputs are made. */
  private final double[] row = new double[Inputs.COUNT];

  Chunk(Schedule schedule, double[] arguments, int capacity, @Nullable Units borrowed) {
    this.schedule = schedule;
    this.frame = CompiledProgram.newStateless(arguments);
    key = schedule.key(arguments);
    borrowsUnits = borrowed != null;
    units = borrowed == null ? new Units(capacity) : borrowed;
    inputs = new double[schedule.columns()][];
    Arrays.setAll(
        inputs, input -> input == Inputs.T || schedule.isMade(input) ? new double[capacity] : null);
    inputs[Inputs.Y1] = units.y1;
    inputs[Inputs.Y0] = units.y0;
  }

  /** Whether it holds just what a schedule would make from these arguments. */
  boolean serves(Schedule other, double[] arguments) {
    return key.equals(other.key(arguments));
  }

  /**
   * Loads the rounds after the first {@code start}, up to round {@code end}.
   *
   * @param running what {@link CompiledRule#runningInputs} gave, which has passed the earlier
   *     rounds and will pass these
   */
  public void fill(Source source, long start, long end, @Nullable RunningInputs running) {
    fillClock(start, end);
    fillUnits(source, running);
  }

  /** Loads just what depends on the round's number alone. */
  public void fillClock(long start, long end) {
    units.cover(start, end);
    double[] rounds = inputs[Inputs.T];
    for (int i = 0; i < units.count(); i++) {
      rounds[i] = (double) round(i);
    }
    run(schedule.ofClock());
    run(schedule.dear());
  }

  /**
   * Loads other units for the rounds of a chunk of the same kernel, and shares that one's clock.
   */
  public void fillBeside(Chunk clock, Source source, @Nullable RunningInputs running) {
    units.cover(clock.units.before(), clock.units.before() + clock.units.count());
    for (int column : schedule.clockColumns()) {
      inputs[column] = clock.inputs[column];
    }
    fillUnits(source, running);
  }

  private void fillUnits(Source source, @Nullable RunningInputs running) {
    if (!borrowsUnits) {
      source.fill(units, units.before(), units.before() + units.count());
    }
    Features features = source.features();
    for (int column = 0; column < features.size(); column++) {
      inputs[Inputs.feature(features, column)] = units.feature(column);
    }
    if (running != null) {
      fillRunning(features, running);
    }
    run(schedule.ofUnits());
  }

  private void fillRunning(Features features, RunningInputs running) {
    int[] read =
        IntStream.range(0, features.size())
            .map(column -> Inputs.feature(features, column))
            .toArray();
    int[] made = IntStream.range(Inputs.RUNNING, Inputs.COUNT).filter(schedule::isMade).toArray();
    for (int i = 0; i < units.count(); i++) {
      for (int input : read) {
        row[input] = inputs[input][i];
      }
      running.complete(row);
      running.pass(row);
      for (int input : made) {
        inputs[input][i] = row[input];
      }
    }
  }

  /** Only long runs have vectors here, and their chunks have room to fill the last one. */
  private void run(CompiledProgram compiled) {
    compiled.run(frame, inputs, units.count());
  }

  /** Returns an input that all lanes share, in the round at an index. */
  public double input(int input, int index) {
    return inputs[input][index];
  }

  /** The number, from 1, of the round at an index. */
  long round(int index) {
    return units.before() + index + 1;
  }
}
