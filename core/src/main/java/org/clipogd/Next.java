package org.clipogd;

import java.util.List;

/**
 * What a design asks for in the round after a log's last.
 *
 * @param round that round, from 1
 * @param probability its probability of treatment. The caller flips the coin, and logs the
 *     probability that it used.
 * @param pending the rows whose outcomes have yet to arrive
 * @param warnings what a reader must know before using it
 */
public record Next(long round, double probability, long pending, List<String> warnings) {
  /** Keeps a copy of the warnings. */
  public Next {
    warnings = List.copyOf(warnings);
  }
}
