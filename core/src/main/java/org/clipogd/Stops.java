package org.clipogd;

import java.util.List;

/**
 * How the runs of a row ended under a rule for {@link Stopping}. One that stops neither for
 * efficacy nor for futility ends at its last look.
 *
 * @param rejectionRate the share that showed the alternative
 * @param expectedRounds the mean units at the end
 * @param bias the mean estimate there, less the row's effect
 * @param coverage the share whose interval there, at the level of the look's bound, held that
 *     effect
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
