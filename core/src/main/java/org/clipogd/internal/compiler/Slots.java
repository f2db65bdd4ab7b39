package org.clipogd.internal.compiler;

/**
 * A program's slots, and those that the compiler puts after them.
 *
 * @param sums how many of the first are seeds, which never change, or sums, on which no further
 *     slot depends
 * @param all how many the caller has a use for
 * @param queues how many of the last of those give back what they were given some rounds before
 */
public record Slots(int sums, int all, int queues) {
  /** Describes slots of which none is a sum or a queue. */
  public static Slots of(int all) {
    return new Slots(0, all, 0);
  }

  int firstQueue() {
    return all - queues;
  }

  boolean isQueue(int slot) {
    return slot >= firstQueue() && slot < all;
  }

  /** Where the uniforms lie, if they have a loop of their own. */
  int uniform() {
    return all;
  }

  /**
   * Where the chance of treatment waits for the sums: the first of a column for each round of a
   * block.
   */
  int chance() {
    return all + 1;
  }
}
