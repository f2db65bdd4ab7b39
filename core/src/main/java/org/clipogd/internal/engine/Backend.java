package org.clipogd.internal.engine;

import java.util.List;
import java.util.function.Supplier;
import org.clipogd.Kernel;
import org.clipogd.internal.reducer.Sample;
import org.clipogd.internal.reducer.Tally;

/** Where replications are played: on this machine's threads, or on a cluster. */
public interface Backend {

  /** Hears of a wave's progress, always on the calling thread. */
  interface Listener {
    /** The whole wave has passed the job's horizon of this index. Its tally may come in parts. */
    void reached(int horizon, Tally tally);

    /**
     * The survey that the wave must carry on, which it is asked for only if the job lacks its
     * moments.
     */
    default Survey.Counter survey() {
      throw new IllegalStateException("The job has no moments.");
    }

    /** The wave's replications at the last horizon, in order, if the job keeps them. */
    void sampled(List<Sample> samples);

    /**
     * The wave has played up to {@code round}, and every horizon until then has been reported.
     *
     * @param snapshot gives the wave as it stands, during this call alone; or as it began, if its
     *     design cannot be saved
     */
    void paused(long round, Kernel kernel, Supplier<Wave> snapshot);
  }

  /** The threads at hand, which read the population's moments. */
  Workers workers();

  /** How many threads play replications. */
  int threads();

  /**
   * Whether it can play a job on a fixed population that lacks its moments, and find them on the
   * way.
   */
  default boolean surveysAsItPlays() {
    return false;
  }

  /** How many replications of a job to play side by side. */
  int waveSize(Job job);

  /** Plays a wave to the job's last horizon. */
  void play(Job job, Wave wave, Listener listener);
}
