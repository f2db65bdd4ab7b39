package org.clipogd.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.clipogd.Engine;

/** Opens the engine that plays a command's replications. */
@FunctionalInterface
public interface Engines {
  /** This machine's threads. */
  Engines LOCAL = (pool, plugins) -> Engine.create(pool);

  /**
   * Opens the engine of one command.
   *
   * @param pool this machine's threads
   * @param plugins the jars that hold users' designs
   */
  Engine open(ForkJoinPool pool, List<Path> plugins);
}
