package org.clipogd.internal.kernel;

import java.util.Arrays;
import java.util.Objects;
import org.clipogd.internal.design.Rule;

/** A tile that keeps each slot of a design's memory as a column across the lanes. */
public abstract class ColumnTile extends Tile {
  /** Indexed by slot, then lane. */
  protected final double[][] columns;

  protected ColumnTile(Rule rule, Lanes lanes, int granule) {
    super(lanes, granule);
    double[] initial = Objects.requireNonNull(rule.start(lanes.first()).memory());
    columns = new double[initial.length][seeds.length];
    for (int slot = 0; slot < initial.length; slot++) {
      Arrays.fill(columns[slot], initial[slot]);
    }
  }

  @Override
  protected final double[] recall(int lane) {
    double[] slots = new double[columns.length];
    Arrays.setAll(slots, slot -> columns[slot][lane]);
    return slots;
  }

  @Override
  protected final void remember(int lane, double[] slots) {
    for (int slot = 0; slot < columns.length; slot++) {
      columns[slot][lane] = slots[slot];
    }
  }
}
