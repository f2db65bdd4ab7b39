package org.clipogd.internal.study;

import java.util.Optional;
import org.clipogd.Estimate;
import org.clipogd.Message;
import org.clipogd.Stops;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.stopping.Looks;
import org.jspecify.annotations.Nullable;

/**
 * Says where a test errs more often than its level allows, as looks can make it, and what to do
 * about it.
 */
public final class TypeOneError {
  /**
   * A test clearly errs too often where it does so this many times as often as it may, beyond two
   * standard errors.
   */
  private static final double TOO_MANY_ERRORS = 1.2;

  private TypeOneError() {}

  /**
   * Whether a share of errors is clearly more than a confidence allows. One with no standard error
   * is exact.
   */
  public static boolean isTooOften(Estimate errors, double confidence) {
    double error = Double.isNaN(errors.standardError()) ? 0 : errors.standardError();
    return errors.value() - 2 * error > TOO_MANY_ERRORS * (1 - confidence);
  }

  /** Tests whether intervals miss more often than their confidence allows. */
  public static boolean coversTooSeldom(Estimate coverage, double confidence) {
    return !Double.isNaN(coverage.standardError())
        && isTooOften(new Estimate(1 - coverage.value(), coverage.standardError()), confidence);
  }

  /**
   * Warns of a type I error above the level. With no effect, it is the share of intervals that miss
   * at the stop.
   */
  static Optional<Message> warn(StudyRow row, StudyRequest request) {
    Looks looks = request.looks();
    Optional<Stops> stops = row.stops();
    if (looks == null
        || stops.isEmpty()
        || !coversTooSeldom(stops.get().coverage(), request.confidence())) {
      return Optional.empty();
    }
    String finding =
        row.ate() == 0
            ? Numbers.percent(stops.get().rejectionRate().value(), 3)
                + " of its runs are false positives"
            : Numbers.percent(1 - stops.get().coverage().value(), 3)
                + " of its intervals at the stop miss the effect";
    return Optional.of(
        Text.warning(
            "inflated_type_one_error",
            "under %s, %s, where at most %s should. %s",
            looks.text(),
            finding,
            Numbers.percent(1 - request.confidence(), 3),
            remedy(looks, row.rule())));
  }

  /** A sentence on what to change, for a design that errs too often. */
  public static Text remedy(@Nullable Looks looks, Rule rule) {
    if (looks != null && !looks.areSound()) {
      return Text.of("The plain test does not hold over several looks: use {stop=obrien-fleming}.");
    }
    if (rule.learnsFromOutcomes()) {
      return Text.of(
          "A design that adapts on a few events starves an arm, whose standard error is then too"
              + " small. Keep a fair coin until each arm has had ten, as clip-sdt:warmup=10 does,"
              + " or use bernoulli.");
    }
    return Text.of(
        looks == null || looks.count() == 1
            ? "The estimate is far from normal there: use more units, or an even split."
            : "The estimate is far from normal at the early looks: take the first one later, or use"
                + " an even split.");
  }
}
