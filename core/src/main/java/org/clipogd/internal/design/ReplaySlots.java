package org.clipogd.internal.design;

import java.util.List;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.graph.Variable;

/**
 * The slots through which a round is played as a log has it: with the row's probability in place of
 * the design's own, and perhaps with no outcome.
 *
 * @param probability the row's
 * @param isPending 1 if its outcome has yet to arrive, and else 0
 * @param unlearned how many rows so far were due to be learned from, and were pending
 * @param isDelayed whether the design learns from a row some rounds later
 */
record ReplaySlots(
    Variable probability, Variable isPending, Variable unlearned, boolean isDelayed) {
  /** The places of the first two, from the start of the design's memory. */
  static final int PROBABILITY = 0;

  static final int IS_PENDING = 1;

  ReplaySlots(Round round, boolean isDelayed) {
    this(
        round.state(round.constant(0)),
        round.state(round.constant(0)),
        round.state(round.constant(0)),
        isDelayed);
  }

  /**
   * Takes back what a pending row has taught.
   *
   * @param slots the round's, in order
   * @param atFlip what they held as the coin fell
   */
  void forget(Round round, List<Variable> slots, List<Value> atFlip) {
    StateLayout layout = round.layout();
    Value whenDue = isDelayed ? round.delayed(isPending.get()) : isPending.get();
    for (int slot = layout.memory(); slot < atFlip.size(); slot++) {
      Value pending = slot < layout.designMemory() ? isPending.get() : whenDue;
      slots.get(slot).set(pending.isEqual(1).select(atFlip.get(slot), slots.get(slot).get()));
    }
    unlearned.add(whenDue);
  }
}
