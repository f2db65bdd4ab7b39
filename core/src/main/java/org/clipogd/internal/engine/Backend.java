package org.clipogd.internal.engine;

import java.util.List;
import java.util.function.Supplier;
import org.clipogd.Kernel;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.reducer.ReplicationResult;
import org.clipogd.internal.reducer.Tally;

/** Where replications are played: on this machine's threads, or on a cluster. */
public interface Backend extends AutoCloseable {

  /** Opens a backend for one run. */
  @FunctionalInterface
  interface Factory {
    Backend open(Workers workers, Kernel kernel);

    /** Refuses a kernel that it is known not to have. */
    default void check(Kernel kernel) {}

    /** Returns a copy of an engine that plays on this factory's backends. */
    default <E> E attach(BackendHost<E> engine) {
      return engine.mover.apply(this);
    }
  }

  /** Frees what it holds on other machines. */
  @Override
  default void close() {}

  /** Hears of a wave's progress, always on the calling thread. */
  interface Listener {
    /**
     * The whole wave has passed the job's horizon of this index, or rounds of its path. The tally
     * may come in parts.
     */
    void reached(int horizon, Tally tally);

    /**
     * The scan that the wave must carry on, which it is asked for only if the job lacks its
     * moments.
     */
    default MomentScan.Counter scan() {
      throw new IllegalStateException("The job has no moments.");
    }

    /** The wave's replications at the last horizon, in order, if the job keeps them. */
    void sampled(List<ReplicationResult> samples);

    /**
     * The wave has played up to {@code round}, and every horizon until then has been reported.
     *
     * @param snapshot gives the wave as it stands, during the pause that follows alone; or as it
     *     began, if its design cannot be saved
     */
    void passed(long round, Kernel kernel, Supplier<Wave> snapshot);
  }

  /** The threads at hand, which read the population's moments. */
  Workers workers();

  /** How many threads play replications. */
  int threads();

  /**
   * Whether it can play a job on a fixed population that lacks its moments, and find them on the
   * way.
   */
  default boolean scansAsItPlays() {
    return false;
  }

  /** How many jobs of this many replications on a population it gains by playing together. */
  default int mostTogether(Source source, long replications) {
    return 1;
  }

  /** How many replications of a job to play side by side. */
  int waveSize(Job job);

  /**
   * Plays tasks to their last horizon. They have one population and seed, and are in step.
   *
   * @param pause runs on the calling thread whenever nothing else does and every listener is up to
   *     date
   */
  void play(List<Task> tasks, Runnable pause);
}
