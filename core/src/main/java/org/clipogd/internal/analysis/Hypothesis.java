package org.clipogd.internal.analysis;

import java.util.Objects;
import org.clipogd.Alternative;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;

/**
 * The choices that make a {@link HypothesisTest} at any confidence. They are checked when made.
 *
 * @param margin how far the effect may lie on the wrong side of 0
 * @param isRobust whether it takes the robust interval, even where Student's or Newcombe's would
 *     suit
 */
public record Hypothesis(Alternative alternative, double margin, boolean isRobust) {
  /** The two-sided test of no effect. */
  public static final Hypothesis DEFAULT = new Hypothesis(Alternative.TWO_SIDED, 0, false);

  public Hypothesis {
    Objects.requireNonNull(alternative, "alternative");
    if (!(margin >= 0 && Limits.isOutcome(margin))) {
      throw Reason.INVALID_VALUE.refusal(
          "margin is %s. Give the loss that you could accept as a size of 0 or more, such as 0.05:"
              + " the alternative says which way it lies.",
          Numbers.rounded(margin, 10));
    }
    if (margin > 0 && alternative == Alternative.TWO_SIDED) {
      throw Reason.MISSING_OPTION.refusal(
          "A margin needs a side. Add {alternative=greater} if high outcomes are good, or less if"
              + " low ones are.");
    }
  }

  public Hypothesis withAlternative(Alternative other, double otherMargin) {
    return new Hypothesis(other, otherMargin, isRobust);
  }

  public Hypothesis robust() {
    return new Hypothesis(alternative, margin, true);
  }
}
