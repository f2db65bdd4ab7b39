package org.clipogd.internal.estimator;

import org.clipogd.internal.population.Features;
import org.jspecify.annotations.Nullable;

/** The {@link Inputs} of one round at a time, where only one outcome is known. Not thread-safe. */
public final class RoundInputs {
  private final Features features;
  private final @Nullable RunningInputs running;
  private final double[] row;

  /** Inputs in a row of this length, which may leave the caller room for its own. */
  public RoundInputs(Features features, @Nullable RunningInputs running, int length) {
    this.features = features;
    this.running = running;
    row = new double[length];
  }

  /** The inputs of round {@code t} before its flip. Until it is closed, it may be opened again. */
  public double[] open(long t, double[] unit) {
    row[Inputs.T] = (double) t;
    for (int column = 0; column < unit.length; column++) {
      row[Inputs.feature(features, column)] = unit[column];
    }
    if (running != null) {
      running.complete(row);
    }
    return row;
  }

  /** Returns the round's inputs, with the observed outcome in place of both. */
  public double[] close(double y) {
    row[Inputs.Y1] = y;
    row[Inputs.Y0] = y;
    if (running != null) {
      running.pass(row);
    }
    return row;
  }

  /** Returns one input of the latest round. */
  public double get(int input) {
    return row[input];
  }
}
