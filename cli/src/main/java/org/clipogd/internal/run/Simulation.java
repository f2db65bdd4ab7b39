package org.clipogd.internal.run;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.clipogd.Progress;
import org.clipogd.internal.output.SimulatedAnswer;

/**
 * A command's simulating, which can go on from a checkpoint's states.
 *
 * @param <A> its answer
 */
public interface Simulation<A extends SimulatedAnswer> {
  /** Runs to the end. The states may be saved whenever the observer is called. */
  A run(Consumer<Progress> observer);

  /** How many rows are finished so far. */
  default int finishedRows() {
    return 0;
  }

  /** The records of those rows. */
  default Iterable<Map<String, Object>> finishedRecords() {
    return List.of();
  }

  /** Runs to the end under a display of progress, and with {@code onPause} for an observer. */
  default A run(Context context, Runnable onPause) {
    try (ProgressDisplay display = new ProgressDisplay(context, System::nanoTime)) {
      return run(
          progress -> {
            display.show(progress);
            onPause.run();
          });
    }
  }
}
