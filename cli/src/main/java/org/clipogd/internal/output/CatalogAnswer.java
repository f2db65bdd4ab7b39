package org.clipogd.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.clipogd.Parameter;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.input.Registry;

/** The answer of {@code designs} and its like. */
public record CatalogAnswer(Registry<?> catalog) implements Answer {
  private static final String INDENT = "    ";

  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put(
        catalog.kind() + "s",
        catalog.entries().stream()
            .map(
                entry ->
                    fields(entry, entry.parameters().stream().map(CatalogAnswer::fields).toList()))
            .toList());
    return json;
  }

  @Override
  public Iterable<Map<String, Object>> records() {
    return catalog.entries().stream()
        .map(
            entry ->
                fields(
                    entry,
                    entry.parameters().stream()
                        .map(CatalogAnswer::setting)
                        .collect(Collectors.joining(","))))
        .toList();
  }

  @Override
  public Summary summary() {
    Summary summary = new Summary();
    for (Entry<?> entry : catalog.entries()) {
      summary
          .paragraph(entry.name(), "")
          .paragraph(INDENT, entry.summary())
          .paragraph(INDENT + "Source: ", entry.source());
      for (Parameter parameter : entry.parameters()) {
        summary.paragraph(
            String.format(Locale.ROOT, "%s  %-22s ", INDENT, setting(parameter)),
            parameter.meaning());
      }
      summary.gap();
    }
    String flag = "--" + catalog.kind();
    return summary.paragraph(
        "Write " + flag + " NAME, or " + flag + " NAME:key=value,key=value. Defaults are shown.");
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }

  private static String setting(Parameter parameter) {
    return parameter.name() + "=" + parameter.defaultValue();
  }

  private static Map<String, Object> fields(Entry<?> entry, Object parameters) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", entry.name());
    fields.put("summary", entry.summary());
    fields.put("source", entry.source());
    fields.put("parameters", parameters);
    return fields;
  }

  private static Map<String, Object> fields(Parameter parameter) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", parameter.name());
    fields.put("default", parameter.defaultValue());
    fields.put("meaning", parameter.meaning());
    return fields;
  }
}
