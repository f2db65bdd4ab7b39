package org.clipogd.internal.cli;

import org.clipogd.internal.table.ArmLabels;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a finished experiment calls its arms. */
final class ArmOptions {
  @Option(
      names = "--treated",
      paramLabel = "LABEL",
      description = "What the file calls the treated arm. Rows of third arms are left out.")
  @Nullable String treated;

  @Option(names = "--control", paramLabel = "LABEL", description = "What it calls the control arm.")
  @Nullable String control;

  @Nullable ArmLabels labels() {
    return ArmLabels.of(treated, control);
  }
}
