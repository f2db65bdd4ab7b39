package org.clipogd.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.clipogd.Analysis;
import org.clipogd.Interval;
import org.clipogd.internal.analysis.LogReview;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Numbers;

/** The answer of {@code analyze}. */
public record AnalysisAnswer(LogReview review, List<String> warnings) implements Answer {
  @Override
  public Map<String, Object> json() {
    Map<String, Object> fields = fields();
    if (!review.groups().isEmpty()) {
      fields.put(
          "groups", review.groups().entrySet().stream().map(AnalysisAnswer::fields).toList());
    }
    fields.put("validity", validity());
    return envelop(fields);
  }

  @Override
  public Iterable<Map<String, Object>> records() {
    return List.of(fields());
  }

  @Override
  public String table() {
    Analysis analysis = review.analysis();
    List<List<String>> grid = new ArrayList<>();
    grid.add(
        List.of(Display.level(analysis.confidence()) + " interval", "estimate", "lower", "upper"));
    intervals().forEach((name, interval) -> grid.add(line(name, analysis, interval)));
    grid.add(line("hajek", review.hajek(), review.hajek().robustInterval()));
    review
        .groups()
        .forEach(
            (name, own) ->
                grid.add(line("hajek in " + BadInput.quote(name), own, own.robustInterval())));
    StringBuilder text =
        new StringBuilder(
            Grid.wrap(
                "Estimate "
                    + Display.within(analysis.estimate(), analysis.robustInterval())
                    + " by "
                    + analysis.estimator()
                    + ", from "
                    + Numbers.grouped(analysis.rounds())
                    + " rounds with "
                    + Numbers.grouped(review.treatedRounds())
                    + " treated. Variance bound "
                    + Display.number(analysis.varianceBound())
                    + ", by the "
                    + formula()
                    + " formula."));
    text.append('\n').append(Grid.align(grid)).append('\n');
    if (review.verdict() == LogReview.Verdict.SOUND) {
      validity()
          .forEach(
              (name, when) ->
                  text.append(Grid.wrap(String.format(Locale.ROOT, "%-11s", name), when)));
      text.append('\n');
    }
    return text.append(Grid.wrap(whichToUse())).toString();
  }

  private String whichToUse() {
    return switch (review.verdict()) {
      case UNINFORMATIVE -> "None of these says anything of the effect: see the warning.";
      case MISMATCHED ->
          "Use none of these until the probabilities match the arms: see the warning.";
      case SOUND ->
          review.analysis().hasFixedProbability()
              ? "Use the hajek line: here it is the difference in means, with Welch's standard"
                  + " error."
              : "Use the hajek line, or the robust one if the estimate must be exactly unbiased.";
    };
  }

  private static List<String> line(String name, Analysis analysis, Interval interval) {
    return List.of(
        name,
        Display.within(analysis.estimate(), analysis.robustInterval()),
        Display.within(interval.lower(), interval),
        Display.within(interval.upper(), interval));
  }

  private Map<String, Object> fields() {
    Analysis analysis = review.analysis();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("rounds", analysis.rounds());
    fields.put("confidence", analysis.confidence());
    fields.put("estimate", analysis.estimate());
    fields.put("variance_bound", analysis.varianceBound());
    fields.put("variance_bound_formula", formula());
    intervals().forEach((name, interval) -> put(fields, name, interval));
    fields.put("estimator", analysis.estimator());
    fields.put("treated_rounds", review.treatedRounds());
    fields.put("assignment_mismatch", review.mismatch());
    fields.put("hajek_estimate", review.hajek().estimate());
    put(fields, "hajek", review.hajek().robustInterval());
    return fields;
  }

  private static Map<String, Object> fields(Map.Entry<String, Analysis> group) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("group", group.getKey());
    fields.put("units", group.getValue().rounds());
    fields.put("hajek_estimate", group.getValue().estimate());
    put(fields, "hajek", group.getValue().robustInterval());
    return fields;
  }

  private static void put(Map<String, Object> fields, String name, Interval interval) {
    fields.put(name + "_lower", interval.lower());
    fields.put(name + "_upper", interval.upper());
  }

  private Map<String, String> validity() {
    boolean isFixed = review.analysis().hasFixedProbability();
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

  private Map<String, Interval> intervals() {
    Map<String, Interval> intervals = new LinkedHashMap<>();
    intervals.put("chebyshev", review.analysis().chebyshevInterval());
    intervals.put("normal", review.analysis().normalInterval());
    intervals.put("robust", review.analysis().robustInterval());
    return intervals;
  }

  private String formula() {
    return review.analysis().hasFixedProbability() ? "fixed" : "adaptive";
  }
}
