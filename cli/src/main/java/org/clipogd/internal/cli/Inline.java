package org.clipogd.internal.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.clipogd.internal.input.BadInput;

/**
 * What a {@code serve} request holds in place of files.
 *
 * @param arrays columns of numbers, by their keys
 * @param formulas texts, by the names of their designs
 */
record Inline(Map<String, double[]> arrays, Map<String, String> formulas) {
  static final Inline NONE = new Inline(Map.of(), Map.of());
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
    return new Inline(request.arrays, formulas);
  }

  private static BadInput notFormulas() {
    return BadInput.of("formulas must give each name a text, such as {\"fixed\": \"p = 0.3\"}.");
  }
}
