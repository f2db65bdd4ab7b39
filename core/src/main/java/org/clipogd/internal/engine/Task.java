package org.clipogd.internal.engine;

import org.clipogd.internal.population.Source;

/** A wave of a job, and who hears how it goes. */
public record Task(Job job, Wave wave, Backend.Listener listener) {
  /** Returns this task on another source of the same units. */
  Task on(Source source) {
    return new Task(job.on(source), wave, listener);
  }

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
