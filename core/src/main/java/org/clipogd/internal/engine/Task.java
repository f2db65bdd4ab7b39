package org.clipogd.internal.engine;

/** A wave of a job, and who hears how it goes. */
public record Task(Job job, Wave wave, Backend.Listener listener) {
  /**
   * Whether another task plays the same replications through the same rounds, and so flips with the
   * same uniforms.
   */
  public boolean isInStepWith(Task other) {
    return wave.from() == other.wave.from()
        && wave.to() == other.wave.to()
        && wave.round() == other.wave.round()
        && job.rounds() == other.job.rounds();
  }
}
