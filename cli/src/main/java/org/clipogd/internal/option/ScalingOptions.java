package org.clipogd.internal.option;

import java.util.Optional;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.population.MomentSums;
import org.clipogd.internal.population.PopulationMoments;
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

  /** Says what the shift of --normalize has done to a population's question, if it has one. */
  public Optional<String> warning(Source plain) {
    return normalize && plain.spanToNormalize().least() != 0
        ? Optional.of(shifted(plain))
        : Optional.empty();
  }

  private static String shifted(Source plain) {
    PopulationMoments before = plain.plainMoments("normalize");
    PopulationMoments after = MomentSums.of(plain.normalized(), before.rounds());
    String change =
        before.neymanVariance() > 0 && after.neymanVariance() > 0
            ? " Under ht that is another problem: a fair coin's excess variance goes from "
                + excess(before)
                + " to "
                + excess(after)
                + "."
            : " Under ht that is another problem.";
    return "--normalize shifts the outcomes as well as scaling them: "
        + Numbers.rounded(plain.spanToNormalize().least(), 6)
        + " becomes 0."
        + change
        + " To scale alone, use --rescale.";
  }

  private static String excess(PopulationMoments moments) {
    return Numbers.rounded(100 * (moments.bernoulliVariance() / moments.neymanVariance() - 1), 2)
        + "%";
  }
}
