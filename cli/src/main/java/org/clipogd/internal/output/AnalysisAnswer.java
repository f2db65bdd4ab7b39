package org.clipogd.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.clipogd.Analysis;
import org.clipogd.Estimate;
import org.clipogd.Interval;
import org.clipogd.internal.input.Numbers;

/** The answer of {@code analyze}. */
public record AnalysisAnswer(Analysis analysis, List<String> warnings) implements Answer {
  private static final List<String> NAMES = List.of("chebyshev", "normal", "robust");

  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.putAll(fields());
    json.put("validity", validity());
    json.put("warnings", warnings);
    return json;
  }

  @Override
  public Iterable<Map<String, Object>> records() {
    return List.of(fields());
  }

  @Override
  public String table() {
    List<List<String>> grid = new ArrayList<>();
    grid.add(List.of(Shown.level(analysis.confidence()) + " interval", "lower", "upper"));
    for (int i = 0; i < NAMES.size(); i++) {
      grid.add(
          List.of(
              NAMES.get(i),
              precise(intervals().get(i).lower()),
              precise(intervals().get(i).upper())));
    }
    StringBuilder text =
        new StringBuilder(
            "Estimate "
                + precise(analysis.estimate())
                + " from "
                + Numbers.grouped(analysis.rounds())
                + " rounds. Variance bound "
                + Shown.number(analysis.varianceBound())
                + ", by the "
                + formula()
                + " formula.\n\n");
    text.append(Grid.align(grid)).append('\n');
    validity()
        .forEach(
            (name, when) ->
                text.append(Grid.wrap(String.format(Locale.ROOT, "%-11s", name), when)));
    return text.toString();
  }

  private Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("rounds", analysis.rounds());
    fields.put("confidence", analysis.confidence());
    fields.put("estimate", analysis.estimate());
    fields.put("variance_bound", analysis.varianceBound());
    fields.put("variance_bound_formula", formula());
    for (int i = 0; i < NAMES.size(); i++) {
      fields.put(NAMES.get(i) + "_lower", intervals().get(i).lower());
      fields.put(NAMES.get(i) + "_upper", intervals().get(i).upper());
    }
    fields.put("estimator", analysis.estimator());
    return fields;
  }

  private Map<String, String> validity() {
    Map<String, String> validity = new LinkedHashMap<>();
    String bound =
        analysis.hasFixedProbability()
            ? "Valid in large samples, as the probability never changed"
            : "Valid in large samples if the design has converged to the Neyman probability";
    validity.put("chebyshev", bound + ". It needs no normality, and is the widest.");
    validity.put(
        "normal",
        bound
            + ", and if the estimate is near normal."
            + (analysis.hasFixedProbability() ? "" : " Before convergence it is too narrow."));
    validity.put(
        "robust",
        "Valid under any design if the estimate is near normal, converged or not. Use it when in"
            + " doubt.");
    return validity;
  }

  private List<Interval> intervals() {
    return List.of(
        analysis.chebyshevInterval(), analysis.normalInterval(), analysis.robustInterval());
  }

  private String formula() {
    return analysis.hasFixedProbability() ? "fixed" : "adaptive";
  }

  private static String precise(double value) {
    return Shown.estimate(new Estimate(value, Double.NaN));
  }
}
