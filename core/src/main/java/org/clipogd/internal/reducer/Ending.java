package org.clipogd.internal.reducer;

import org.clipogd.internal.stopping.Boundary;

/**
 * Where one replication ended under a rule for stopping.
 *
 * @param look the index of the look whose bound it passed, or {@link #NO_LOOK}
 * @param reach how far its interval reached there, on each side
 */
public record Ending(int look, double estimate, double reach) {
  public static final int NO_LOOK = -1;

  public boolean hasStopped() {
    return look != NO_LOOK;
  }

  /** The units that it took. */
  public long rounds(Boundary boundary) {
    return boundary.rounds().get(hasStopped() ? look : boundary.looks() - 1);
  }
}
