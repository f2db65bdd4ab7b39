package org.clipogd;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clipogd.internal.analysis.HypothesisTest;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.design.Formulas;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.formula.FormulaSpec;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.plan.PlanRequest;
import org.clipogd.internal.plan.PowerGoal;
import org.clipogd.internal.stopping.Looks;
import org.clipogd.internal.study.StudyRequest;
import org.jspecify.annotations.Nullable;

/**
 * Names all that decides the numbers of a study or a plan. Checkpoints hold these fields, so they
 * must never change, and a new one must be left out at its default.
 */
final class Identities {
  private Identities() {}

  static Map<String, String> of(Population population, StudyRequest study) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("population", population.history);
    population.digest().ifPresent(digest -> fields.put("data_digest", digest));
    fields.put("designs", study.designs().stream().map(DesignSpec::text).toList().toString());
    fields.put("formulas", study.designs().stream().map(Identities::formulas).toList().toString());
    fields.put(
        "estimators", study.estimators().stream().map(EstimatorSpec::text).toList().toString());
    fields.put("rounds", study.horizons().toString());
    fields.put("replications", Long.toString(study.replications()));
    fields.put("seed", Long.toString(study.seed()));
    fields.put("confidence", exactly(study.confidence()));
    fields.put("precision", exactly(study.precision()));
    fields.put("path", Integer.toString(study.path()));
    fields.put("looks", looks(study.looks()));
    fields.put("kept_estimates", study.keptEstimates() + " of " + study.keptDesigns());
    return fields;
  }

  static Map<String, String> of(Population population, PlanRequest plan) {
    PowerGoal goal = plan.goal();
    HypothesisTest test = goal.hypothesis();
    Map<String, String> fields = of(population, plan.longestStudy());
    fields.put("precision", exactly(goal.precision()));
    fields.put("looks", looks(goal.looks()));
    fields.put("power", exactly(goal.power()));
    fields.put("alternative", test.alternative() + " by " + exactly(test.margin()));
    fields.put("test", test.isRobust() ? "robust" : "analyze");
    fields.put("method", goal.alwaysCounts() ? "count" : "auto");
    fields.put("max_rounds", Long.toString(goal.maxRounds().orElse(0)));
    return fields;
  }

  /**
   * A later release may reword a built-in formula, so only a user's text is part of the identity.
   */
  private static List<String> formulas(DesignSpec design) {
    Stream<String> own =
        Stream.concat(
                design.factory().formula().stream(),
                design.measures().stream().map(FormulaSpec::formula))
            .filter(formula -> !Formulas.isBuiltIn(formula))
            .map(Formula::text);
    Stream<String> measures =
        design.measures().stream()
            .map(
                measure ->
                    measure.name()
                        + new TreeMap<>(measure.settings())
                            .entrySet().stream()
                                .map(each -> each.getKey() + "=" + exactly(each.getValue()))
                                .toList());
    return Stream.concat(own, measures).toList();
  }

  private static String looks(@Nullable Looks looks) {
    return looks == null
        ? "none"
        : looks.text() + looks.shares().stream().map(Identities::exactly).toList();
  }

  /** The digits of {@link Double#toString} differ between JDKs. */
  private static String exactly(double value) {
    return Numbers.rounded(value, 17);
  }
}
