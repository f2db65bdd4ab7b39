package org.clipogd.internal.analysis;

import java.util.Optional;
import org.clipogd.Message;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.stopping.Looks;

/**
 * A look at a running experiment.
 *
 * @param planned the units that it is to have at most
 * @param earlier the looks before this one, and the rule
 */
public record InterimAnalysis(long planned, Looks earlier) {
  public InterimAnalysis {
    Limits.check("planned", planned, 1, Limits.ROUNDS);
  }

  /** Returns the bound of this look, taken after this many units. */
  double bound(long units, double confidence) {
    return earlier.boundAfter(units, planned, confidence);
  }

  /** A warning, if its rule is no safe one. */
  Optional<Message> warning() {
    return Text.warningIf(
        !earlier.rule().isSound(),
        "naive_looks",
        "naive makes no allowance for looking more than once, so its false positives add up. Use"
            + " {stop=obrien-fleming}, and list the earlier looks.");
  }
}
