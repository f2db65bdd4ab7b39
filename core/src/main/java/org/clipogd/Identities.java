package org.clipogd;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clipogd.internal.analysis.Hypothesis;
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

  /** Names the first part's fields, and then each other part in one field. */
  static Map<String, String> of(List<Map<String, String>> parts) {
    Map<String, String> fields = new LinkedHashMap<>(parts.get(0));
    for (int part = 1; part < parts.size(); part++) {
      fields.put("part " + (part + 1), parts.get(part).toString());
    }
    return fields;
  }

  static Map<String, String> of(StudyRequest study) {
    Map<String, String> fields = new LinkedHashMap<>(study.setup().identity().get());
    Optional.ofNullable(study.setup().population())
        .filter(law -> !law.swept().isEmpty())
        .ifPresent(law -> fields.put("swept population", law.text()));
    fields.put("designs", study.designs().stream().map(DesignSpec::text).toList().toString());
    fields.put("formulas", study.designs().stream().map(Identities::formulas).toList().toString());
    fields.put(
        "estimators",
        study.setup().estimators().stream().map(EstimatorSpec::text).toList().toString());
    fields.put("rounds", study.horizons().toString());
    fields.put("replications", Long.toString(study.replications()));
    fields.put("seed", Long.toString(study.seed()));
    fields.put("confidence", exactly(study.confidence()));
    fields.put("precision", exactly(study.precision()));
    fields.put("path", Integer.toString(study.path()));
    fields.put("looks", looks(study.looks()));
    fields.put("kept_estimates", study.keptEstimates() + " of " + study.keptDesigns());
    Optional.ofNullable(study.hypothesis()).ifPresent(hypothesis -> put(hypothesis, fields));
    // Rows are tallied by groups only for the field that they are compared by.
    if (!study.objective().field().isEmpty()) {
      fields.put("best", study.objective().field());
    }
    return fields;
  }

  static Map<String, String> of(PlanRequest plan) {
    PowerGoal goal = plan.goal();

    Map<String, String> fields = of(plan.longestStudy());
    fields.put("precision", exactly(goal.precision()));
    fields.put("looks", looks(goal.looks()));
    fields.put("power", exactly(goal.power()));
    put(goal.hypothesis().hypothesis(), fields);
    goal.givenRounds().ifPresent(rounds -> fields.put("given_rounds", Long.toString(rounds)));
    fields.put("method", goal.alwaysCounts() ? "count" : "auto");
    fields.put("max_rounds", Long.toString(goal.maxRounds().orElse(0)));
    return fields;
  }

  private static void put(Hypothesis hypothesis, Map<String, String> fields) {
    fields.put("alternative", hypothesis.alternative() + " by " + exactly(hypothesis.margin()));
    fields.put("test", hypothesis.isRobust() ? "robust" : "analyze");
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
        : looks.text()
            + looks.shares().stream().map(Identities::exactly).toList()
            + (looks.futility().isPresent()
                ? ", futile below " + exactly(looks.futility().getAsDouble())
                : "");
  }

  /** The digits of {@link Double#toString} differ between JDKs. */
  private static String exactly(double value) {
    return Numbers.rounded(value, 17);
  }
}
