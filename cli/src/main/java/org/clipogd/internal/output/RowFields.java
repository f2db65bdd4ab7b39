package org.clipogd.internal.output;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.clipogd.Estimate;
import org.clipogd.Measure;
import org.clipogd.Row;
import org.jspecify.annotations.Nullable;

/**
 * The flat fields of result rows, under the names that users' scripts rely on.
 *
 * @param scenario the value of the field that only {@code reproduce} has, or null
 * @param hasPrecision whether the study asked for a precision
 * @param hasGroups whether its population has groups
 */
public record RowFields(@Nullable String scenario, boolean hasPrecision, boolean hasGroups) {

  /** One row's fields, in order. */
  public Map<String, Object> of(Row row) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("design", row.design());
    fields.put("rounds", row.rounds());
    fields.put("replications", row.replications());
    fields.put("positivity_violations", row.positivityViolations());
    if (scenario != null) {
      fields.put("scenario", scenario);
    }
    if (hasPrecision) {
      fields.put("missed_precision", row.missedPrecision());
    }
    fields.put("ate", row.ate());
    fields.put("s1", row.s1());
    fields.put("s0", row.s0());
    fields.put("correlation", row.correlation());
    fields.put("neyman_probability", row.neymanProbability());
    fields.put("neyman_normalized_variance", row.neymanNormalizedVariance());
    fields.put("bernoulli_normalized_variance", row.bernoulliNormalizedVariance());
    fields.put("suggested_step", row.suggestedStep());
    fields.put("predicted_regret", row.predictedRegret());
    for (Measure measure : Measure.values()) {
      put(fields, measure.name().toLowerCase(Locale.ROOT), row.get(measure));
    }
    fields.put("estimator", row.estimator());
    if (hasGroups) {
      put(fields, "multigroup_regret", row.multigroupRegret());
    }
    row.stops()
        .ifPresent(
            stops -> {
              put(fields, "rejection_rate", stops.rejectionRate());
              put(fields, "expected_rounds", stops.expectedRounds());
              put(fields, "stopped_bias", stops.bias());
              put(fields, "stopped_coverage", stops.coverage());
            });
    return fields;
  }

  /** Adds an estimate, and its standard error beside it. */
  static void put(Map<String, Object> fields, String name, Estimate estimate) {
    fields.put(name, estimate.value());
    fields.put(name + "_se", estimate.standardError());
  }
}
