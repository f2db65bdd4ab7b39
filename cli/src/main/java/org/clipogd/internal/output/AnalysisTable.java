package org.clipogd.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.Interval;
import org.clipogd.internal.analysis.EffectEstimate;
import org.clipogd.internal.analysis.InterimAnalysis;
import org.clipogd.internal.analysis.LogAnalysis;
import org.clipogd.internal.analysis.LogDiagnostics;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.stopping.Looks;

/**
 * An analysis for people: the one result first, then its groups, and the paper's intervals last.
 */
final class AnalysisTable {
  private AnalysisTable() {}

  static Summary of(AnalysisAnswer answer) {
    LogAnalysis analysis = answer.analysis();
    Summary summary = new Summary().paragraph("Experiment: ", answer.source());
    addResult(analysis, summary.gap().table(arms(analysis)).gap());
    InterimAnalysis interim = answer.interim();
    if (interim != null) {
      addLook(analysis, interim, summary);
    }
    if (!analysis.parts().isEmpty()) {
      addGroups(analysis, summary.gap());
    }
    // They make no allowance for looks.
    if (interim == null
        && (!analysis.hasFixedProbability()
            || analysis.result().estimator().statement().predictsZero())) {
      addPapersIntervals(answer, summary.gap());
    }
    return summary;
  }

  private static List<List<String>> arms(LogAnalysis analysis) {
    EffectEstimate result = analysis.result();
    String mean = "mean";
    if (result.arms().isAdjusted()) {
      mean = "adjusted mean";
    } else if (!result.arms().hasEqualWeights()) {
      mean = "weighted mean";
    }
    return List.of(
        List.of("arm", "units", mean),
        List.of(
            "treated",
            Numbers.grouped(analysis.treatedRounds()),
            Display.within(analysis.result().arms().treated().mean(), result.interval())),
        List.of(
            "control",
            Numbers.grouped(analysis.rounds() - analysis.treatedRounds()),
            Display.within(analysis.result().arms().control().mean(), result.interval())));
  }

  private static void addResult(LogAnalysis analysis, Summary summary) {
    String lift =
        Double.isNaN(analysis.result().lift())
            ? "-, since the controls' mean is not clearly above 0"
            : lift(analysis);
    String caution =
        switch (analysis.review().verdict()) {
          case UNINFORMATIVE -> " Do not report it: see the warning.";
          case MISMATCHED ->
              " Do not report it until the probabilities match the arms: see the warning.";
          case SOUND ->
              analysis.warnings().isEmpty() ? "" : " Read the warnings before you report it.";
        };
    summary.paragraph("Effect   ", effect(analysis));
    if (Double.isNaN(analysis.result().bound())) {
      summary.paragraph("p-value  ", Display.pValue(analysis.result().pValue()));
    }
    summary.paragraph("Lift     ", lift);
    summary.paragraph(
        "Method   ",
        analysis.result().method()
            + ", at "
            + Display.level(analysis.confidence())
            + " confidence."
            + caution);
  }

  private static void addLook(LogAnalysis analysis, InterimAnalysis interim, Summary summary) {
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
        Double.isFinite(analysis.result().bound())
            ? "The effect is "
                + Display.number(
                    Math.abs(analysis.result().estimate()) / analysis.result().standardError())
                + " standard errors from 0, and the bound of "
                + earlier.text()
                + " is "
                + Display.number(analysis.result().bound())
                + "."
            : "It is too early for " + earlier.text() + " to stop.";
    summary
        .paragraph("Look     ", place + bound)
        .paragraph("Stop     ", decision(analysis, earlier, share));
  }

  private static String decision(LogAnalysis analysis, Looks earlier, double share) {
    if (analysis.result().stops()) {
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

  private static void addGroups(LogAnalysis analysis, Summary summary) {
    List<List<String>> grid = new ArrayList<>();
    grid.add(List.of("group", "units", "treated", "control", "effect", "p-value", "lift"));
    analysis
        .parts()
        .forEach(
            (name, group) ->
                grid.add(
                    List.of(
                        Text.quote(name),
                        Numbers.grouped(group.rounds()),
                        Display.within(
                            group.result().arms().treated().mean(), group.result().interval()),
                        Display.within(
                            group.result().arms().control().mean(), group.result().interval()),
                        effect(group),
                        Display.pValue(group.result().pValue()),
                        Display.percent(group.result().lift(), 1))));
    summary
        .table(grid)
        .paragraph(
            "Treated and control are the arms' means. No p-value allows for the number of groups.");
  }

  private static String effect(LogAnalysis analysis) {
    Interval interval = analysis.result().interval();
    return withInterval(
        analysis.result().estimate(), interval, value -> Display.within(value, interval));
  }

  private static String lift(LogAnalysis analysis) {
    Interval interval = analysis.result().liftInterval();
    Interval inPercent = new Interval(100 * interval.lower(), 100 * interval.upper());
    return withInterval(
        analysis.result().lift(), interval, value -> Display.within(100 * value, inPercent) + "%");
  }

  private static String withInterval(
      double value, Interval interval, DoubleFunction<String> shown) {
    return shown.apply(value)
        + (Double.isNaN(interval.lower())
            ? ""
            : " [" + shown.apply(interval.lower()) + ", " + shown.apply(interval.upper()) + "]");
  }

  private static void addPapersIntervals(AnalysisAnswer answer, Summary summary) {
    LogAnalysis analysis = answer.analysis();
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
    if (analysis.review().verdict() == LogDiagnostics.Verdict.SOUND) {
      summary.gap();
      for (String name : answer.intervals().keySet()) {
        summary.paragraph(
            String.format(Locale.ROOT, "%-11s", name),
            Objects.requireNonNull(answer.validity().get(name)));
      }
    }
  }
}
