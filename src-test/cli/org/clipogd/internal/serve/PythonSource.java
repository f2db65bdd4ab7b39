package org.clipogd.internal.serve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the Python package's functions. */
final class PythonSource {
  private static final String HEAD =
      """
      \"""The commands. SignaturesTest writes this file from the table of options.\"""

      from __future__ import annotations

      from collections.abc import Iterable, Mapping
      from typing import Literal, NoReturn

      from ._call import call
      from ._result import Result
      from ._types import Column, Columns, Data, File, Files, Label, Numbers, Spec, Specs, Sweeps
      """;

  private PythonSource() {}

  static String of(List<Signature> signatures) {
    return HEAD + signatures.stream().map(PythonSource::function).collect(Collectors.joining());
  }

  private static String function(Signature signature) {
    List<String> parameters =
        new ArrayList<>(signature.arguments().stream().map(PythonSource::parameter).toList());
    if (!parameters.isEmpty()) {
      parameters.add(signature.takesData() ? 1 : 0, "*");
    }
    // Released spellings still run, and a type checker takes any other name for a slip.
    parameters.add("**synonyms: NoReturn");
    StringBuilder text = new StringBuilder("\n\ndef " + signature.command() + "(\n");
    parameters.forEach(parameter -> text.append("    ").append(parameter).append(",\n"));
    text.append(") -> Result:\n");
    List<String> description = signature.description();
    text.append(Signature.wrap("    \"\"\"", "    ", description.get(0))).append('\n');
    if (description.size() > 1) {
      text.append(
              Signature.wrap(
                  "    ", "    ", String.join(" ", description.subList(1, description.size()))))
          .append('\n');
    }
    text.append("    Args:\n");
    signature
        .arguments()
        .forEach(
            each ->
                text.append(
                    Signature.wrap(
                        "        " + each.name() + ": ", " ".repeat(12), each.meaning())));
    text.append(
        "        **synonyms: The other names that a request to ``clipogd serve`` may have.\n");
    return text + "    \"\"\"\n    return call(\"" + signature.command() + "\", locals())\n";
  }

  private static String parameter(Signature.Argument argument) {
    return argument.name()
        + ": "
        + argument.pythonType()
        + (argument.fallback() == null ? " | None = None" : " = " + argument.fallback());
  }
}
