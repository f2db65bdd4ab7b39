package org.clipogd.internal.cli;

import java.io.IOException;
import picocli.CommandLine.Option;

/** A command, whose options picocli has filled in. */
abstract class Action {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 1,
      description = "Show this help.")
  boolean help;

  abstract void run(Context context) throws IOException;
}
