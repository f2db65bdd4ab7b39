package org.clipogd.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.Analysis;
import org.clipogd.Interval;
import org.clipogd.internal.analysis.InterimAnalysis;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code analyze}.
 *
 * @param source the columns that were used, and where they came from
 * @param interim null for a finished experiment
 */
public record AnalysisAnswer(String source, Analysis analysis, @Nullable InterimAnalysis interim)
    implements Answer {
  @Override
  public Map<String, Object> json() {
    Map<String, Object> fields = fields();
    if (!analysis.groups().isEmpty()) {
      fields.put(
          "groups", analysis.groups().entrySet().stream().map(AnalysisAnswer::fields).toList());
    }
    fields.put("validity", validity());
    return envelop(fields);
  }

  @Override
  public Iterable<Map<String, Object>> records() {
    return List.of(fields());
  }

  @Override
  public Summary summary() {
    return AnalysisTable.of(this);
  }

  @Override
  public List<String> warnings() {
    return analysis.warnings();
  }

  private Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("rounds", analysis.rounds());
    fields.put("confidence", analysis.confidence());
    fields.put("estimate", analysis.estimate());
    fields.put("variance_bound", analysis.varianceBound());
    fields.put("variance_bound_formula", formula());
    intervals().forEach((name, interval) -> put(fields, name, interval));
    fields.put("estimator", analysis.estimator());
    fields.put("treated_rounds", analysis.treatedRounds());
    fields.put("assignment_mismatch", analysis.assignmentMismatch());
    putResult(fields, analysis);
    if (interim != null) {
      fields.put("bound", analysis.bound());
      fields.put("stop", analysis.stops());
    }
    return fields;
  }

  private static Map<String, Object> fields(Map.Entry<String, Analysis> group) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("group", group.getKey());
    fields.put("units", group.getValue().rounds());
    putResult(fields, group.getValue());
    return fields;
  }

  /** What a group has too. */
  private static void putResult(Map<String, Object> fields, Analysis of) {
    fields.put("hajek_estimate", of.hajekEstimate());
    put(fields, "hajek", of.hajekInterval());

    fields.put("effect", of.effect());
    fields.put("effect_se", of.effectStandardError());
    put(fields, "effect", of.effectInterval());
    fields.put("p_value", of.pValue());
    fields.put("method", of.method());
    fields.put("treated_mean", of.treatedMean());
    fields.put("control_mean", of.controlMean());
    fields.put("lift", of.lift());
    put(fields, "lift", of.liftInterval());
  }

  private static void put(Map<String, Object> fields, String name, Interval interval) {
    fields.put(name + "_lower", interval.lower());
    fields.put(name + "_upper", interval.upper());
  }

  /** When each of the paper's intervals holds, and Hájek's. */
  Map<String, String> validity() {
    boolean isFixed = analysis.hasFixedProbability();
    Map<String, String> validity = new LinkedHashMap<>();
    String bound =
        isFixed
            ? "Valid in large samples, as the probability never changed"
            : "Valid in large samples if the design has converged to the Neyman probability";
    validity.put("chebyshev", bound + ". It needs no normality, and is the widest.");
    validity.put(
        "normal",
        bound
            + ", and if the estimate is near normal."
            + (isFixed ? "" : " Before convergence it is too narrow."));
    validity.put(
        "robust", "Valid under any design if the estimate is near normal, converged or not.");
    validity.put(
        "hajek",
        "Hájek's estimate with its robust interval, valid likewise. It does not depend on where"
            + " zero is, and so is often far narrower.");
    return validity;
  }

  /** The paper's three. */
  Map<String, Interval> intervals() {
    Map<String, Interval> intervals = new LinkedHashMap<>();
    intervals.put("chebyshev", analysis.chebyshevInterval());
    intervals.put("normal", analysis.normalInterval());
    intervals.put("robust", analysis.robustInterval());
    return intervals;
  }

  String formula() {
    return analysis.hasFixedProbability() ? "fixed" : "adaptive";
  }
}
