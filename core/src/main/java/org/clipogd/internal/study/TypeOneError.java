package org.clipogd.internal.study;

import java.util.Optional;
import org.clipogd.Estimate;
import org.clipogd.Message;
import org.clipogd.Row;
import org.clipogd.Stops;
import org.clipogd.internal.analysis.HypothesisTest;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.Sampling;
import org.clipogd.internal.stopping.Looks;
import org.jspecify.annotations.Nullable;

/**
 * Says where a test errs more often than its level allows, as looks can make it, and what to do
 * about it.
 */
public final class TypeOneError {

  private TypeOneError() {}

  /**
   * Whether a share of errors is clearly more than a confidence allows. One with no standard error
   * is exact.
   */
  public static boolean isTooOften(Estimate errors, double confidence) {
    double error = Double.isNaN(errors.standardError()) ? 0 : errors.standardError();
    return errors.value() - 2 * error > HypothesisTest.TOO_MANY_ERRORS * (1 - confidence);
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
    Looks looks = request.tests().orElse(null);
    Optional<Stops> stops = row.stops();
    if (looks == null || stops.isEmpty() || !errsTooOften(row, stops.get(), request.test())) {
      return Optional.empty();
    }
    HypothesisTest test = request.test();
    boolean isNull = test.distance(row.ate()) == 0;
    String finding =
        isNull
            ? Numbers.percent(stops.get().rejectionRate().value(), 3)
                + " of its runs are false positives"
            : Numbers.percent(1 - stops.get().coverage().value(), 3)
                + " of its intervals at the stop miss the effect";
    return Optional.of(
        Text.warning(
            "inflated_type_one_error",
            "%s%s, where at most %s should. %s",
            Text.onlyIf(request.looks() != null, "under %s, ", looks.text()),
            finding,
            Numbers.percent((isNull ? test.ofInterval() : test.ofTest()).tails(), 3),
            remedy(looks, row.design(), row.rule())));
  }

  private static boolean errsTooOften(Row row, Stops stops, HypothesisTest test) {
    return (test.isTwoSided() || test.distance(row.ate()) != 0)
        ? coversTooSeldom(stops.coverage(), test.ofTest().level())
        : !Double.isNaN(stops.rejectionRate().standardError())
            && isTooOften(stops.rejectionRate(), test.confidence());
  }

  /** Warns where one draw of generated units would be taken for the error rates of a real test. */
  static Optional<Message> warnOfFixedUnits(StudyRequest request) {
    return Text.warningIf(
        request.tests().isPresent()
            && request.source().isSynthetic()
            && request.source().sampling() == Sampling.FIXED,
        "test_on_fixed_units",
        "Every run tests the same units, so these are not the type I error and power of a real"
            + " test, which meets new units%s. For those, add %s.",
        Text.onlyIf(request.hasDefaultEstimator(), " and is analyzed by hajek"),
        Text.of(request.hasDefaultEstimator() ? "{fresh} {estimator=hajek}" : "{fresh}"));
  }

  /** Warns where a checkpoint goes on with other looks than a new run would have. */
  public static Optional<Message> warnOfCheckpoint(
      StudyState state, @Nullable Looks looks, HypothesisTest test) {
    return Text.warningIf(
        state.keepsEarlierMethods() && looks != null && !test.isRobust(),
        "robust_looks",
        "The checkpoint was begun by a release whose looks took the robust interval, and they go on"
            + " so. For the intervals of analyze, start anew.");
  }

  /** A sentence on what to change, for a design that errs too often. */
  public static Text remedy(@Nullable Looks looks, String design, Rule rule) {
    if (looks != null && !looks.areSound()) {
      return Text.of("The plain test does not hold over several looks: use {stop=obrien-fleming}.");
    }
    if (rule.learnsFromOutcomes()) {
      return Text.of(
          "A design that adapts on a few events starves an arm, whose standard error is then too"
              + " small. Use bernoulli%s.",
          Text.onlyIf(
              FairCoinAdvice.hasWarmup(design),
              ", or keep a fair coin until each arm has had ten, as clip-sdt:warmup=10 does"));
    }
    return Text.of(
        looks == null || looks.count() == 1
            ? "The estimate is far from normal there: use more units, or an even split."
            : "The estimate is far from normal at the early looks: take the first one later, or use"
                + " an even split.");
  }
}
