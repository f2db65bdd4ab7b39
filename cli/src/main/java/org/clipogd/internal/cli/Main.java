package org.clipogd.internal.cli;

import org.clipogd.internal.run.Backends;
import org.clipogd.internal.run.Context;

/** The entry point of {@code clipogd.jar}. */
public final class Main {

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] arguments) {
    VectorModule.load();
    System.exit(Cli.run(Context.ofProcess(Backends.LOCAL), arguments));
  }
}
