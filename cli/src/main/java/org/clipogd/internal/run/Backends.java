package org.clipogd.internal.run;

import java.nio.file.Path;
import java.util.List;
import org.clipogd.Kernel;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.engine.LocalBackend;
import org.clipogd.internal.engine.Workers;
import org.clipogd.internal.kernel.Kernels;

/** Opens the place where a command's replications are played. */
@FunctionalInterface
public interface Backends {
  /** This machine's threads. */
  Backends LOCAL = (workers, kernel, plugins) -> new LocalBackend(workers, Kernels.of(kernel));

  /**
   * The backend of one command.
   *
   * @param workers this machine's threads
   * @param plugins the jars that hold users' designs
   */
  Backend open(Workers workers, Kernel kernel, List<Path> plugins);
}
