package org.clipogd.internal.serve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes the R package's functions, and their help pages. */
final class RSource {
  private static final String NOTICE =
      "SignaturesTest writes this file from the table of options.\n";
  private static final int USAGE_WIDTH = 88;

  private static final Map<String, String> EXAMPLES =
      Map.of(
          "simulate",
              """
              clipogd_simulate(
                population = "gaussian", rounds = 500, reps = 1000,
                designs = list("bernoulli", "clip-ogd" = list(step = c(0.01, 0.1)))
              )
              """,
          "scale",
              """
              plot(clipogd_scale(population = "gaussian", rounds = c(100, 300, 1000), reps = 64))
              """,
          "plan",
              """
              plan <- clipogd_plan(population = "binary", designs = "bernoulli", precision = 0.1)
              plan
              plot(plan)
              """,
          "analyze",
              """
              clipogd_analyze(len ~ supp + dose, ToothGrowth, treated = "OJ", p = 0.5)
              """,
          "next",
              """
              clipogd_next(z = c(1, 0, 1, 0, 1), y = c(31, 20, 45, 24, NA), p = 0.5, design = "clip-sdt")
              """,
          "impute",
              """
              head(clipogd_impute(ToothGrowth, z = "supp", treated = "OJ", y = "len", effect = 2))
              """,
          "trace",
              """
              clipogd_trace(population = "gaussian", design = "clip-smt", rounds = 5, replication = 3)
              """);

  private RSource() {}

  static String of(List<Signature> signatures) {
    return "# The commands. "
        + NOTICE
        + signatures.stream()
            .map(
                each ->
                    "\n"
                        + name(each)
                        + " <- function"
                        + parameters(each)
                        + " {\n  run(\""
                        + each.command()
                        + "\", environment(), list(...))\n}\n")
            .collect(Collectors.joining());
  }

  static String name(Signature signature) {
    return "clipogd_" + signature.command();
  }

  /** The options follow the dots, so that none is taken for an abbreviation of another. */
  private static String parameters(Signature signature) {
    List<String> words =
        new ArrayList<>(
            signature.arguments().stream()
                .map(
                    each ->
                        each.name()
                            + " = "
                            + Objects.requireNonNullElse(each.fallback(), "null")
                                .toUpperCase(Locale.ROOT)
                            + ",")
                .toList());
    words.add(signature.takesData() ? 1 : 0, "...,");
    return "(\n" + Signature.wrap("  ", "  ", words, USAGE_WIDTH).replaceFirst(",\n$", "\n)");
  }

  static String page(Signature signature) {
    String name = name(signature);
    String title = signature.description().get(0).replaceFirst("[:.].*", "");
    return "% "
        + NOTICE
        + section("name", name)
        + section("alias", name)
        + section("title", escape(title))
        + section(
            "description",
            "\n" + Signature.wrap("", "", escape(String.join(" ", signature.description()))))
        + section("usage", "\n" + name + parameters(signature) + "\n")
        + section("arguments", "\n" + arguments(signature))
        + section(
            "value",
            signature.command().matches("trace|impute")
                ? "A data frame."
                : "A data frame that prints as a summary: see \\link{clipogd_result}.")
        + section(
            "examples",
            "\n"
                + EXAMPLES.getOrDefault(
                    signature.command(), name + "()[c(\"name\", \"parameters\")]\n"));
  }

  private static String arguments(Signature signature) {
    String model =
        signature.command().equals("analyze")
            ? "A model formula, \\code{outcome ~ arm + covariates}, before or after the data. "
            : "";
    List<String> items =
        new ArrayList<>(
            signature.arguments().stream()
                .map(each -> item(each.name(), escape(each.meaning())))
                .toList());
    items.add(
        signature.takesData() ? 1 : 0,
        item(
            "...", model + "The other names that a request to \\command{clipogd serve} may have."));
    return String.join("", items);
  }

  private static String item(String name, String meaning) {
    return Signature.wrap("\\item{" + name + "}{", "  ", meaning + "}");
  }

  private static String section(String name, String body) {
    return "\\" + name + "{" + body + "}\n";
  }

  private static String escape(String text) {
    return text.replaceAll("[\\\\%{}]", "\\\\$0");
  }
}
