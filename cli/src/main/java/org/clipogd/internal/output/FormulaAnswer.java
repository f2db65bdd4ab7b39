package org.clipogd.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The answer of {@code designs --show}: a formula that can be saved and loaded as it is. */
public record FormulaAnswer(String design, String text, List<String> warnings) implements Answer {
  @Override
  public Map<String, Object> json() {
    return envelop(fields());
  }

  @Override
  public Iterable<Map<String, Object>> records() {
    return List.of(fields());
  }

  @Override
  public String table() {
    return text;
  }

  private Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("design", design);
    fields.put("formula", text);
    return fields;
  }
}
