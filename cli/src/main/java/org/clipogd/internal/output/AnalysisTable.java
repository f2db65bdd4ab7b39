package org.clipogd.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.Analysis;
import org.clipogd.Interval;
import org.clipogd.internal.analysis.InterimAnalysis;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.stopping.Looks;

/**
 * An analysis for people: the one result first, then its groups, and the paper's intervals last.
 */
final class AnalysisTable {
  private AnalysisTable() {}

  static Summary of(AnalysisAnswer answer) {
    Analysis analysis = answer.analysis();
    Summary summary = new Summary().paragraph("Experiment: ", answer.source());
    addResult(analysis, summary.gap().table(arms(analysis)).gap());
    InterimAnalysis interim = answer.interim();
    if (interim != null) {
      addLook(analysis, interim, summary);
    }
    if (!analysis.groups().isEmpty()) {
      addGroups(analysis, summary.gap());
    }
    // They make no allowance for looks.
    if (interim == null
        && (!analysis.hasFixedProbability() || analysis.method().startsWith("ht"))) {
      addPapersIntervals(answer, summary.gap());
    }
    return summary;
  }

  private static List<List<String>> arms(Analysis analysis) {

    String mean = "mean";
    if (analysis.kindOfMeans().equals("adjusted")) {
      mean = "adjusted mean";
    } else if (!analysis.kindOfMeans().equals("plain")) {
      mean = "weighted mean";
    }
    return List.of(
        List.of("arm", "units", mean),
        List.of(
            "treated",
            Numbers.grouped(analysis.treatedRounds()),
            Display.within(analysis.treatedMean(), analysis.effectInterval())),
        List.of(
            "control",
            Numbers.grouped(analysis.rounds() - analysis.treatedRounds()),
            Display.within(analysis.controlMean(), analysis.effectInterval())));
  }

  private static void addResult(Analysis analysis, Summary summary) {
    String lift =
        Double.isNaN(analysis.lift())
            ? "-, since the controls' mean is not clearly above 0"
            : lift(analysis);
    String caution =
        has(analysis, "missing_arm") || has(analysis, "equal_outcomes")
            ? " Do not report it: see the warning."
            : has(analysis, "assignment_mismatch")
                ? " Do not report it until the probabilities match the arms: see the warning."
                : analysis.warnings().isEmpty() ? "" : " Read the warnings before you report it.";
    summary.paragraph("Effect   ", effect(analysis));
    if (Double.isNaN(analysis.bound())) {
      summary.paragraph("p-value  ", Display.pValue(analysis.pValue()));
    }
    summary.paragraph("Lift     ", lift);
    summary.paragraph(
        "Method   ",
        analysis.method()
            + ", at "
            + Display.level(analysis.confidence())
            + " confidence."
            + caution);
  }

  private static void addLook(Analysis analysis, InterimAnalysis interim, Summary summary) {
    Looks earlier = interim.earlier();
    double share = (double) analysis.rounds() / (double) interim.planned();
    String place =
        (earlier.rule().spends()
                ? "Number " + (earlier.shares().size() + 1) + ", after "
                : "After ")
            + Display.percent(share, 1)
            + " of the "
            + Numbers.grouped(interim.planned())
            + " planned units. ";
    String bound =
        Double.isFinite(analysis.bound())
            ? "The effect is "
                + Display.number(Math.abs(analysis.effect()) / analysis.effectStandardError())
                + " standard errors from 0, and the bound of "
                + earlier.text()
                + " is "
                + Display.number(analysis.bound())
                + "."
            : "It is too early for " + earlier.text() + " to stop.";
    summary
        .paragraph("Look     ", place + bound)
        .paragraph("Stop     ", decision(analysis, earlier, share));
  }

  private static String decision(Analysis analysis, Looks earlier, double share) {
    if (analysis.stops()) {
      return "Yes: the effect is shown. Report this interval."
          + (share < 1 ? " An early stop tends to overstate the effect itself." : "");
    }
    if (share >= 1) {
      return "No bound was passed, and the planned units are in: the test has not shown an effect.";
    }
    String shares =
        Stream.concat(earlier.shares().stream(), Stream.of(share))
            .map(each -> Numbers.rounded(each, 6))
            .collect(Collectors.joining(","));
    return "No: go on."
        + (earlier.rule().spends() ? " At the next look, give --looks " + shares : "");
  }

  private static void addGroups(Analysis analysis, Summary summary) {
    List<List<String>> grid = new ArrayList<>();
    grid.add(List.of("group", "units", "treated", "control", "effect", "p-value", "lift"));
    analysis
        .groups()
        .forEach(
            (name, group) ->
                grid.add(
                    List.of(
                        Text.quote(name),
                        Numbers.grouped(group.rounds()),
                        Display.within(group.treatedMean(), group.effectInterval()),
                        Display.within(group.controlMean(), group.effectInterval()),
                        effect(group),
                        Display.pValue(group.pValue()),
                        Display.percent(group.lift(), 1))));
    summary
        .table(grid)
        .paragraph(
            "Treated and control are the arms' means. No p-value allows for the number of groups.");
  }

  private static String effect(Analysis analysis) {
    Interval interval = analysis.effectInterval();
    return withInterval(analysis.effect(), interval, value -> Display.within(value, interval));
  }

  private static String lift(Analysis analysis) {
    Interval interval = analysis.liftInterval();
    Interval inPercent = new Interval(100 * interval.lower(), 100 * interval.upper());
    return withInterval(
        analysis.lift(), interval, value -> Display.within(100 * value, inPercent) + "%");
  }

  private static String withInterval(
      double value, Interval interval, DoubleFunction<String> shown) {
    return shown.apply(value)
        + (Double.isNaN(interval.lower())
            ? ""
            : " [" + shown.apply(interval.lower()) + ", " + shown.apply(interval.upper()) + "]");
  }

  private static void addPapersIntervals(AnalysisAnswer answer, Summary summary) {
    Analysis analysis = answer.analysis();
    List<List<String>> grid = new ArrayList<>();
    grid.add(List.of(Display.level(analysis.confidence()) + " interval", "lower", "upper"));
    answer
        .intervals()
        .forEach(
            (name, interval) ->
                grid.add(
                    List.of(
                        name,
                        Display.within(interval.lower(), interval),
                        Display.within(interval.upper(), interval))));
    summary.paragraph(
        "For comparison, the intervals of the Clip-OGD paper. Estimate "
            + Display.within(analysis.estimate(), analysis.robustInterval())
            + " by "
            + analysis.estimator()
            + ", with a variance bound of "
            + Display.number(analysis.varianceBound())
            + " by the "
            + answer.formula()
            + " formula.");
    summary.gap().table(grid);
    if (Stream.of("missing_arm", "equal_outcomes", "assignment_mismatch")
        .noneMatch(code -> has(analysis, code))) {
      summary.gap();
      for (String name : answer.intervals().keySet()) {
        summary.paragraph(
            String.format(Locale.ROOT, "%-11s", name),
            Objects.requireNonNull(answer.validity().get(name)));
      }
    }
  }

  private static boolean has(Analysis analysis, String code) {
    return analysis.messages().stream().anyMatch(message -> message.code().equals(code));
  }
}
