package org.clipogd.internal.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.population.Features;

/**
 * What a {@code serve} request holds in place of files.
 *
 * @param arrays columns of numbers, by their keys
 * @param formulas texts, by the names of their designs
 */
record Inline(
    Map<String, double[]> arrays, FeatureOptions.Columns features, Map<String, String> formulas) {
  static final Inline NONE =
      new Inline(Map.of(), new FeatureOptions.Columns(Features.NONE, List.of()), Map.of());

  static final String FORMULAS = "formulas";

  static Inline of(JsonRequest request) {
    Map<String, String> formulas = new LinkedHashMap<>();
    if (!(request.values.getOrDefault(FORMULAS, Map.of()) instanceof Map<?, ?> given)) {
      throw notFormulas();
    }
    given.forEach(
        (name, value) -> {
          if (!(value instanceof String text)) {
            throw notFormulas();
          }
          formulas.put(name.toString(), text);
        });
    FeatureOptions.Columns features =
        new FeatureOptions.Columns(
            new Features(
                List.copyOf(request.covariates.keySet()), List.copyOf(request.groups.keySet())),
            Stream.concat(request.covariates.values().stream(), request.groups.values().stream())
                .toList());
    return new Inline(request.arrays, features, formulas);
  }

  boolean hasFeatures() {
    return !features.values().isEmpty();
  }

  private static BadInput notFormulas() {
    return BadInput.of("formulas must give each name a text, such as {\"fixed\": \"p = 0.3\"}.");
  }
}
