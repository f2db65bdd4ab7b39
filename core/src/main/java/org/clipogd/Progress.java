package org.clipogd;

/**
 * How far a study has come, in rounds summed over replications. They are doubles, because the sum
 * can pass 2^63.
 *
 * @param roundsDone what lies behind; 0 while the population is first read, and until a plan can
 *     tell how long it will take
 * @param roundsPlanned the whole; a study with a precision may skip ahead, and a plan's is a guess
 *     that changes
 * @param roundsPerSecond the mean rate so far
 */
public record Progress(double roundsDone, double roundsPlanned, double roundsPerSecond) {

  /** Returns the share that is done, from 0 to 1. */
  public double fraction() {
    return Math.min(1, roundsDone / roundsPlanned);
  }
}
