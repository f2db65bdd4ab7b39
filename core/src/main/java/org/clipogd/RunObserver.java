package org.clipogd;

/**
 * Follows a study or a plan as it runs. Only {@link #isCancelled} is called on other threads than
 * the caller's. An exception from any method ends the run.
 */
public interface RunObserver {
  /** Takes no notice of a run. */
  RunObserver NONE = new RunObserver() {};

  /**
   * Hears how far the run is, many times a second. No thread works during the call, so it may write
   * the run's {@link Checkpoint}.
   */
  default void onProgress(Progress progress) {}

  /** Returns whether the run should end. Every working thread asks, thousands of times a second. */
  default boolean isCancelled() {
    return false;
  }

  /** Returns whether it wants a study's single replications. Designs then share no work. */
  default boolean wantsSamples() {
    return false;
  }

  /**
   * Takes one replication at the study's longest horizon. They come by row, and then in order.
   * Those that were finished before a run was resumed do not come again.
   */
  default void onSample(Sample sample) {}
}
