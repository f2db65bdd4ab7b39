package org.clipogd.internal.option;

import java.util.ArrayList;
import java.util.List;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.population.Sampling;
import org.clipogd.internal.run.Context;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that play designs of the user's choice. */
public final class DesignOptions {
  @Option(
      names = "--design",
      paramLabel = "SPEC",
      description = "A design, such as clip-ogd:step=0.25; see 'clipogd designs'. Repeatable.")
  List<String> designs = new ArrayList<>();

  @Mixin public EstimatorOptions estimator = new EstimatorOptions();

  @Mixin public OwnDesignOptions own = new OwnDesignOptions();

  @Option(
      names = "--measure",
      paramLabel = "SPEC",
      description =
          "A built-in measure, such as allocation, or the parameters of your own; see 'clipogd"
              + " measures'. Repeatable.")
  List<String> measures = new ArrayList<>();

  @Option(
      names = "--swap-first",
      paramLabel = "N",
      description = "Exchange the two outcomes of the first N units.")
  long swapFirst;

  @Option(
      names = "--fresh",
      description =
          "Draw new units for every replication, and estimate their law's effect. A file needs"
              + " --resample.")
  boolean fresh;

  @Option(
      names = "--redraw",
      description =
          "As --fresh, but 16 replications share each draw of the units, so more are needed.")
  boolean redraw;

  /**
   * The designs to play, each with every measure. If none is asked for, they are these and the
   * formulas.
   */
  public List<DesignSpec> specs(DesignLibrary library, String... defaults) {
    return library.specs(designs, defaults).stream()
        .map(design -> measured(design, library))
        .toList();
  }

  /** A design with every measure. */
  public DesignSpec measured(DesignSpec design, DesignLibrary library) {
    return design.measuredBy(library.formulas().measures(measures));
  }

  /** The population as these options have it played. */
  public PopulationOptions.Loaded load(
      PopulationOptions population, Context context, Inline inline, DesignLibrary library) {
    return population.load(
        context, inline, library.formulas(), swapFirst, sampling(Sampling.FIXED), false);
  }

  /** The same for a plan, whose units are always new. A list is resampled without being asked. */
  public PopulationOptions.Loaded loadForPlan(
      PopulationOptions population, Context context, Inline inline, DesignLibrary library) {
    return population.load(
        context, inline, library.formulas(), swapFirst, sampling(Sampling.REDRAWN), true);
  }

  private Sampling sampling(Sampling unlessAsked) {
    if (fresh && redraw) {
      throw Sampling.conflict();
    }
    return fresh ? Sampling.FRESH : redraw ? Sampling.REDRAWN : unlessAsked;
  }
}
