package org.clipogd.internal.cli;

import java.util.concurrent.CompletableFuture;
import org.clipogd.Engine;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.run.Engines;

/** The entry point of {@code clipogd.jar}. */
public final class Main {

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] arguments) {
    // Another core finds out about vectors while this one parses the command.
    CompletableFuture<Void> vectors =
        CompletableFuture.runAsync(Main::findVectors, Main::inBackground);
    Engines local =
        (pool, plugins) -> {
          vectors.join();
          return Engine.create(pool);
        };
    System.exit(Cli.run(Context.ofProcess(local), arguments));
  }

  private static void findVectors() {
    VectorModule.load();
    Engine.warmUp();
  }

  private static void inBackground(Runnable task) {
    Thread thread = new Thread(task, "clipogd-start");
    thread.setDaemon(true);
    thread.start();
  }
}
