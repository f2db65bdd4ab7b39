package org.clipogd.internal.cli;

import java.util.concurrent.CompletableFuture;
import org.clipogd.internal.kernel.Kernels;
import org.clipogd.internal.run.Backends;
import org.clipogd.internal.run.Context;

/** The entry point of {@code clipogd.jar}. */
public final class Main {

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] arguments) {
    // Another core finds out about vectors while this one parses the command.
    CompletableFuture<Void> vectors =
        CompletableFuture.runAsync(Main::findVectors, Main::inBackground);
    Backends local =
        (workers, kernel, plugins) -> {
          vectors.join();
          return Backends.LOCAL.open(workers, kernel, plugins);
        };
    System.exit(Cli.run(Context.ofProcess(local), arguments));
  }

  private static void findVectors() {
    VectorModule.load();
    Kernels.examinePlatform();
  }

  private static void inBackground(Runnable task) {
    Thread thread = new Thread(task, "clipogd-start");
    thread.setDaemon(true);
    thread.start();
  }
}
