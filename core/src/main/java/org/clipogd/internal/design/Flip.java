package org.clipogd.internal.design;

import org.clipogd.internal.graph.Value;

/**
 * A round once its coin has fallen.
 *
 * @param p the probability by which the outcome is weighted
 * @param treated a comparison that holds if the unit is treated
 * @param y1 the outcome under treatment, of which a design may learn only if the unit is treated
 * @param y0 the outcome under control, likewise
 */
record Flip(Value p, Value treated, Value y1, Value y0) {
  /** The arm, as 1 or 0. */
  Value z() {
    return treated.select(1, 0);
  }

  /** The outcome that is shown. */
  Value y() {
    return treated.select(y1, y0);
  }
}
