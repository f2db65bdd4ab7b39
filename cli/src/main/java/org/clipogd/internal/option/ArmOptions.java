package org.clipogd.internal.option;

import org.clipogd.internal.table.ArmLabels;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a finished experiment calls its arms. */
public final class ArmOptions {
  @Option(
      names = "--treated",
      paramLabel = "LABEL",
      description = "What the file calls the treated arm. Rows of third arms are left out.")
  @Nullable String treated;

  @Option(names = "--control", paramLabel = "LABEL", description = "What it calls the control arm.")
  @Nullable String control;

  public @Nullable ArmLabels labels() {
    return ArmLabels.of(treated, control);
  }
}
