package org.clipogd.internal.option;

import java.util.ArrayList;
import java.util.List;
import org.clipogd.internal.run.Context;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that play designs of the user's choice. */
public final class DesignOptions {
  @Option(
      names = "--design",
      paramLabel = "SPEC",
      description = "A design, such as clip-ogd:step=0.25; see 'clipogd designs'. Repeatable.")
  public List<String> designs = new ArrayList<>();

  @Mixin public EstimatorOptions estimator = new EstimatorOptions();

  @Mixin public OwnDesignOptions own = new OwnDesignOptions();

  @Option(
      names = "--swap-first",
      paramLabel = "N",
      description = "Exchange the two outcomes of the first N units.")
  public long swapFirst;

  @Option(
      names = "--redraw",
      description =
          "Draw new units for every 16 replications, and estimate their law's effect. A file needs"
              + " --resample.")
  boolean redraw;

  /** The population as these options have it played. */
  public PopulationOptions.Loaded load(
      PopulationOptions population, Context context, Inline inline) {
    return population.load(
        context,
        inline,
        swapFirst,
        redraw ? PopulationOptions.Drawing.REDRAWN : PopulationOptions.Drawing.FIXED);
  }
}
