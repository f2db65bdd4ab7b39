package org.clipogd.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.clipogd.Alternative;
import org.clipogd.Message;
import org.clipogd.Stopping;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.output.Display;
import org.clipogd.internal.output.Document;

/**
 * A test as a request states it, and the words for it.
 *
 * @param futility the predictive power below which it stops
 * @param isAsked whether a study is to test its runs at all
 */
public record StatedTest(
    Alternative alternative,
    double margin,
    double confidence,
    boolean isRobust,
    Optional<Stopping> stopping,
    Optional<Double> futility,
    boolean isAsked) {
  /** The warnings under which a result must not be reported. */
  private static final Set<String> VOIDING =
      Set.of(
          "missing_arm",
          "equal_outcomes",
          "assignment_mismatch",
          "positivity_violated",
          "ignored_weights",
          "few_events",
          "constant_arm",
          "single_unit_arm",
          "too_many_covariates",
          "naive_looks",
          "inflated_type_one_error",
          "low_coverage",
          "split_changes",
          "cumulative_counts",
          "overdispersed_trials",
          "ids_start_anew");

  public boolean hasLooks() {
    return stopping.isPresent();
  }

  public boolean isTwoSided() {
    return alternative == Alternative.TWO_SIDED;
  }

  /** The effect that it is against. */
  double ruledOut() {
    return alternative == Alternative.GREATER ? 0 - margin : margin;
  }

  /** What a one-sided test is to show, such as "above -0.05". */
  String side() {
    return (alternative == Alternative.GREATER ? "above " : "below ")
        + Numbers.rounded(ruledOut(), 6);
  }

  /** The type I error that it is to have. */
  String level() {
    return Display.level(1 - confidence);
  }

  /** The confidence at which its intervals have both their limits. */
  String levelOfLimits() {
    return Display.level(isTwoSided() ? confidence : 2 * confidence - 1);
  }

  static boolean voidsResult(Message warning) {
    return VOIDING.contains(warning.code());
  }

  /** Adds each warning that voids a result, which must come before that result. */
  static Document warnFirst(Document summary, List<Message> voiding) {
    voiding.forEach(warning -> summary.gap().paragraph("Warning: ", warning));
    return voiding.isEmpty() ? summary : summary.gap();
  }
}
