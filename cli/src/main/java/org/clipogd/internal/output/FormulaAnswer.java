package org.clipogd.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.internal.formula.Formula;

/** The answer of {@code --show}: a formula that can be saved and loaded as it is. */
public record FormulaAnswer(String spec, Formula formula, List<String> warnings) implements Answer {
  @Override
  public Map<String, Object> json() {
    return envelop(fields());
  }

  @Override
  public Iterable<Map<String, Object>> records() {
    return List.of(fields());
  }

  @Override
  public Summary summary() {
    return new Summary().code(formula.text());
  }

  private Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put(formula.subject().noun(), spec);
    fields.put("formula", formula.text());
    return fields;
  }
}
