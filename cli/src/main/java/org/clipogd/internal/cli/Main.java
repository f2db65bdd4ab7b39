package org.clipogd.internal.cli;

import java.util.Set;
import org.clipogd.internal.kernel.Kernels;
import org.clipogd.internal.run.Backends;
import org.clipogd.internal.run.Context;

/** The entry point of {@code clipogd.jar}. */
public final class Main {
  private static final Set<String> SIMULATING = Set.of("simulate", "scale", "reproduce", "serve");

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] arguments) {
    VectorModule.load();
    if (arguments.length > 0 && SIMULATING.contains(arguments[0])) {
      primeInBackground("clip-ogd");
      primeInBackground("bernoulli");
    }
    System.exit(Cli.run(Context.ofProcess(Backends.LOCAL), arguments));
  }

  /** Gets the likeliest kernels compiled while the options and the data are still being read. */
  private static void primeInBackground(String design) {
    Thread primer = new Thread(() -> Kernels.prime(design), "clipogd-primer");
    primer.setDaemon(true);
    primer.start();
  }
}
