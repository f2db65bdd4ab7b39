package org.clipogd.internal.design;

/**
 * Where things lie in a replication's state: the sums, the simulator's four slots, the estimator's
 * memory, that of fresh units and measures, the design's, and last the values that a delay holds
 * back.
 *
 * @param estimatorMemory how many slots the estimator remembers
 * @param observerMemory how many fresh units and the measures do
 * @param queues how many of the last slots stand for a queue each
 */
public record StateLayout(
    int sums, int estimatorMemory, int observerMemory, int queues, int slots) {
  /** The slot of the seed of the replication's stream. In a live round it holds the uniform. */
  public int stream() {
    return sums;
  }

  /** The slot of the probability that stopped the run, if one did. */
  public int culprit() {
    return sums + 1;
  }

  /** The slot of the seed of the replication's units, if they are fresh. */
  public int unitStream() {
    return sums + 2;
  }

  /** The slot of the probability that a {@link LaneOracle} plays. */
  public int oracleProbability() {
    return sums + 3;
  }

  /** The first slot that a checkpoint keeps as it is. */
  public int memory() {
    return sums + 4;
  }

  /** The first slot of the design's own. */
  public int designMemory() {
    return memory() + estimatorMemory + observerMemory;
  }

  /** The slot of the first queue. */
  public int firstQueue() {
    return slots - queues;
  }

  /** How many doubles a replication remembers under a delay, its queues included. */
  public int remembered(int delay) {
    return firstQueue() - memory() + queues * delay;
  }
}
