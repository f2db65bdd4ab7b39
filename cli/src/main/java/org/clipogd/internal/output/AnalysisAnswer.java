package org.clipogd.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.Interval;
import org.clipogd.internal.analysis.EffectEstimate;
import org.clipogd.internal.analysis.InterimAnalysis;
import org.clipogd.internal.analysis.LogAnalysis;
import org.clipogd.internal.message.Text;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code analyze}.
 *
 * @param source the columns that were used, and where they came from
 * @param interim null for a finished experiment
 */
public record AnalysisAnswer(String source, LogAnalysis analysis, @Nullable InterimAnalysis interim)
    implements Answer {
  @Override
  public Map<String, Object> json() {
    Map<String, Object> fields = fields();
    if (!analysis.parts().isEmpty()) {
      fields.put(
          "groups", analysis.parts().entrySet().stream().map(AnalysisAnswer::fields).toList());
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
    return Text.texts(analysis.warnings());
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
    fields.put("assignment_mismatch", analysis.mismatch());
    putResult(fields, analysis);
    if (interim != null) {
      fields.put("bound", analysis.result().bound());
      fields.put("stop", analysis.result().stops());
    }
    return fields;
  }

  private static Map<String, Object> fields(Map.Entry<String, LogAnalysis> group) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("group", group.getKey());
    fields.put("units", group.getValue().rounds());
    putResult(fields, group.getValue());
    return fields;
  }

  /** What a group has too. */
  private static void putResult(Map<String, Object> fields, LogAnalysis of) {
    fields.put("hajek_estimate", of.hajek().estimate());
    put(fields, "hajek", of.hajekInterval());
    EffectEstimate result = of.result();
    fields.put("effect", result.estimate());
    fields.put("effect_se", result.standardError());
    put(fields, "effect", result.interval());
    fields.put("p_value", result.pValue());
    fields.put("method", result.method());
    fields.put("treated_mean", result.arms().treated().mean());
    fields.put("control_mean", result.arms().control().mean());
    fields.put("lift", result.lift());
    put(fields, "lift", result.liftInterval());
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
