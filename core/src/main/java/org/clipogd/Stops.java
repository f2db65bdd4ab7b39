package org.clipogd;

import java.util.List;

/**
 * How the runs of a row ended under a rule for {@link Stopping}. One that passes no bound ends at
 * its last look.
 *
 * @param rejectionRate the share that passed a bound
 * @param expectedRounds the mean units at the end
 * @param bias the mean estimate there, less the row's effect
 * @param coverage the share whose interval there, of the look's bound times the standard error,
 *     held that effect
 * @param looks in order
 */
public record Stops(
    Estimate rejectionRate,
    Estimate expectedRounds,
    Estimate bias,
    Estimate coverage,
    List<Look> looks) {
  /** Keeps a copy of the looks. */
  public Stops {
    looks = List.copyOf(looks);
  }
}
