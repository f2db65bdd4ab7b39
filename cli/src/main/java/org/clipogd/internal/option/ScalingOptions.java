package org.clipogd.internal.option;

import org.clipogd.internal.message.Reason;
import org.clipogd.internal.population.Source;
import picocli.CommandLine.Option;

/** The options that put listed outcomes on another scale. */
public final class ScalingOptions {
  @Option(
      names = "--normalize",
      description =
          "Map the file's outcomes to [0, 1]. That shifts them too, which matters under ht.")
  boolean normalize;

  @Option(
      names = "--rescale",
      description = "Divide them by the larger arm's root mean square. That changes no ratio.")
  boolean rescale;

  public Source apply(Source source) {
    if (normalize && rescale) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "--normalize and --rescale each set the scale. Keep one.");
    }
    return normalize ? source.normalized() : rescale ? source.rescaled() : source;
  }
}
