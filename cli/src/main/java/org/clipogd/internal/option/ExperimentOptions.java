package org.clipogd.internal.option;

import org.clipogd.internal.input.BadInput;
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

  /** Refuses labels for arms that come as numbers. */
  public void checkNoneForArray(String key) {
    if (labels() != null) {
      throw BadInput.of(
          "treated and control name the arms in a file. In the array %s, write them as 1 and 0.",
          key);
    }
  }

  public @Nullable ArmLabels labels() {
    return ArmLabels.of(treated, control);
  }
}
