package org.clipogd.internal.command;

import java.io.IOException;
import org.clipogd.internal.run.Context;
import picocli.CommandLine.Option;

/** A command, whose options picocli has filled in. */
public abstract class Action {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 1,
      description = "Show this help.")
  boolean help;

  public abstract void run(Context context) throws IOException;
}
