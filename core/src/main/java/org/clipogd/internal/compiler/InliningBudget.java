package org.clipogd.internal.compiler;

/**
 * How many calls of the Vector API one loop may make. Past some such number C2 stops inlining, and
 * the vectors stay boxed. The limits were found by trial.
 */
final class InliningBudget {
  /**
   * A cast between doubles and their bits is no instruction, but inlines as much as this many
   * calls.
   */
  static final int CALLS_IN_CAST = 2;

  /**
   * The budget of a loop that keeps its state in registers, and so makes no load or store in a
   * round.
   */
  static final int MOST_IN_REGISTERS = 130;

  private static final boolean INLINES_MORE = Runtime.version().feature() >= 25;

  /**
   * The calls that may come before a loop's last cast. Somewhere after these JDK 17 begins to put
   * inlining off, and a cast that straddles that point stays a call.
   */
  static final int MOST_BEFORE_CAST = INLINES_MORE ? Integer.MAX_VALUE : 64;

  private InliningBudget() {}

  /**
   * Returns the budget of a loop over columns. More than 84 pay only where there are 32 registers
   * to hold them.
   */
  static int most(LoopShape shape) {
    return INLINES_MORE && shape.isWide() ? 108 : 84;
  }
}
