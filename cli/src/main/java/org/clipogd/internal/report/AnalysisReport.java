package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.Analysis;
import org.clipogd.Interval;
import org.clipogd.Message;
import org.clipogd.Stopping;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.Display;
import org.clipogd.internal.output.Document;
import org.clipogd.internal.output.Field;
import org.clipogd.internal.output.ResultTable;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code analyze}. People see the one result first, and the paper's intervals last.
 */
public final class AnalysisReport {
  /** The fields that a group has too. */
  private static final List<Field<Analysis>> RESULT =
      List.of(
          Field.of("hajek_estimate", Analysis::hajekEstimate),
          Field.interval("hajek", Analysis::hajekInterval),
          Field.of("effect", Analysis::effect),
          Field.of("effect_se", Analysis::effectStandardError),
          Field.interval("effect", Analysis::effectInterval),
          Field.of("p_value", Analysis::pValue),
          Field.of("method", Analysis::method),
          Field.of("treated_mean", Analysis::treatedMean),
          Field.of("control_mean", Analysis::controlMean),
          Field.of("lift", Analysis::lift),
          Field.interval("lift", Analysis::liftInterval));

  private static final List<Field<Analysis>> PAPERS_INTERVALS =
      List.of(
          Field.interval("chebyshev", Analysis::chebyshevInterval),
          Field.interval("normal", Analysis::normalInterval),
          Field.interval("robust", Analysis::robustInterval));

  private final Analysis analysis;
  private final List<Message> warnings;
  private final @Nullable Interim look;

  /** A look at an experiment that is to have this many units, after some earlier looks. */
  public record Interim(long planned, Stopping earlier) {}

  private AnalysisReport(Analysis analysis, List<Message> warnings, @Nullable Interim look) {
    this.analysis = analysis;
    this.warnings = warnings;
    this.look = look;
  }

  /**
   * Makes the answer.
   *
   * @param source the columns that were used, and where they came from
   * @param earlier the warnings about reading them
   */
  public static Answer of(
      Analysis analysis, String source, List<Message> earlier, @Nullable Interim look) {
    AnalysisReport report =
        new AnalysisReport(
            analysis, Stream.concat(earlier.stream(), analysis.messages().stream()).toList(), look);
    Answer answer =
        Answer.ofRow(report.fields(), analysis, report.warnings, () -> report.summary(source));
    if (!analysis.groups().isEmpty()) {
      List<Field<Map.Entry<String, Analysis>>> fields = new ArrayList<>();
      fields.add(Field.of("group", Map.Entry::getKey));
      fields.add(Field.of("units", group -> group.getValue().rounds()));
      RESULT.forEach(field -> fields.add(field.from(Map.Entry::getValue)));
      answer =
          answer.with("groups", ResultTable.of(fields, List.copyOf(analysis.groups().entrySet())));
    }
    return answer.with("validity", report.validity());
  }

  private List<Field<Analysis>> fields() {
    List<Field<Analysis>> fields = new ArrayList<>();
    fields.add(Field.of("rounds", Analysis::rounds));
    fields.add(Field.of("confidence", Analysis::confidence));
    fields.add(Field.of("estimate", Analysis::estimate));
    fields.add(Field.of("variance_bound", Analysis::varianceBound));
    fields.add(Field.of("variance_bound_formula", AnalysisReport::formula));
    fields.addAll(PAPERS_INTERVALS);
    fields.add(Field.of("estimator", Analysis::estimator));
    fields.add(Field.of("treated_rounds", Analysis::treatedRounds));
    fields.add(Field.of("assignment_mismatch", Analysis::assignmentMismatch));
    fields.addAll(RESULT);
    if (look != null) {
      fields.add(Field.of("bound", Analysis::bound));
      fields.add(Field.of("stop", Analysis::stops));
    }
    return fields;
  }

  private static String formula(Analysis analysis) {
    return analysis.hasFixedProbability() ? "fixed" : "adaptive";
  }

  /** Says when each of the paper's intervals holds, and Hájek's. */
  private Map<String, String> validity() {
    boolean isFixed = analysis.hasFixedProbability();
    String bound =
        isFixed
            ? "Valid in large samples, as the probability never changed"
            : "Valid in large samples if the design has converged to the Neyman probability";
    Map<String, String> validity = new LinkedHashMap<>();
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

  private Document summary(String source) {
    String mean =
        analysis.kindOfMeans().equals("plain") ? "mean" : analysis.kindOfMeans() + " mean";
    List<Field<Boolean>> arms =
        List.of(
            Field.of("arm", treated -> treated ? "treated" : "control"),
            Field.of(
                "units",
                treated ->
                    treated
                        ? analysis.treatedRounds()
                        : analysis.rounds() - analysis.treatedRounds()),
            Field.forPeople(mean, treated -> armMean(analysis, treated)));
    Document summary =
        new Document().paragraph("Experiment: ", source).table(arms, List.of(true, false)).gap();
    summary.paragraph("Effect   ", effect(analysis));
    if (look == null) {
      summary.paragraph("p-value  ", Display.pValue(analysis.pValue()));
    }
    summary.paragraph("Lift     ", lift());
    String caution =
        veto().orElse(warnings.isEmpty() ? "" : " Read the warnings before you report it.");
    summary.paragraph(
        "Method   ",
        analysis.method()
            + ", at "
            + Display.level(analysis.confidence())
            + " confidence."
            + caution);
    if (look != null) {
      addLook(look, summary);
    }
    if (!analysis.groups().isEmpty()) {
      addGroups(summary);
    }
    // The paper's intervals make no allowance for looks.
    if (look == null
        && (!analysis.hasFixedProbability() || analysis.method().matches("\\s*ht\\b.*"))) {
      addPapersIntervals(summary);
    }
    return summary;
  }

  /** The sentence that forbids reporting the result, if a warning voids it. */
  private Optional<String> veto() {
    List<String> codes = warnings.stream().map(Message::code).toList();
    if (codes.contains("missing_arm") || codes.contains("equal_outcomes")) {
      return Optional.of(" Do not report it: see the warning.");
    }
    return Optional.of(" Do not report it until the probabilities match the arms: see the warning.")
        .filter(sentence -> codes.contains("assignment_mismatch"));
  }

  private void addLook(Interim interim, Document summary) {
    Stopping earlier = interim.earlier;
    double share = (double) analysis.rounds() / (double) interim.planned;
    String place =
        earlier.dependsOnEarlierLooks()
            ? "Number " + (earlier.shares().size() + 1) + ", after"
            : "After";
    Text bound =
        Double.isFinite(analysis.bound())
            ? Text.of(
                "The effect is %s standard errors from 0, and the bound of %s is %s.",
                Display.number(Math.abs(analysis.effect()) / analysis.effectStandardError()),
                earlier.rule(),
                Display.number(analysis.bound()))
            : Text.of("It is too early for %s to stop.", earlier.rule());
    summary.paragraph(
        "Look     ",
        Text.of(
            "%s %s of the %,d planned units. %s",
            place, Display.percent(share, 1), interim.planned, bound));
    summary.paragraph("Stop     ", decision(earlier, share));
  }

  private Text decision(Stopping earlier, double share) {
    if (analysis.stops()) {
      return Text.of(
          "Yes: the effect is shown. Report this interval.%s",
          share < 1 ? " An early stop tends to overstate the effect itself." : "");
    }
    if (share >= 1) {
      return Text.of(
          "No bound was passed, and the planned units are in: the test has not shown an effect.");
    }
    String shares =
        Stream.concat(earlier.shares().stream(), Stream.of(share))
            .map(each -> Numbers.rounded(each, 6))
            .collect(Collectors.joining(","));
    return Text.of(
        "No: go on.%s",
        Text.onlyIf(earlier.dependsOnEarlierLooks(), " At the next look, give {looks=%s}", shares));
  }

  private void addGroups(Document summary) {
    List<Field<Map.Entry<String, Analysis>>> fields =
        List.of(
            Field.of("group", group -> Text.quote(group.getKey())),
            Field.of("units", group -> group.getValue().rounds()),
            Field.of("treated", group -> armMean(group.getValue(), true)),
            Field.of("control", group -> armMean(group.getValue(), false)),
            Field.of("effect", group -> effect(group.getValue())),
            Field.of("p-value", group -> Display.pValue(group.getValue().pValue())),
            Field.of("lift", group -> Display.percent(group.getValue().lift(), 1)));
    summary
        .table(fields, List.copyOf(analysis.groups().entrySet()))
        .paragraph(
            "Treated and control are the arms' means. No p-value allows for the number of groups.");
  }

  private static String armMean(Analysis of, boolean treated) {
    return Display.within(treated ? of.treatedMean() : of.controlMean(), of.effectInterval());
  }

  private static String effect(Analysis of) {
    return (Display.within(of.effect(), of.effectInterval())
            + " "
            + Display.interval(of.effectInterval()))
        .strip();
  }

  private String lift() {
    Interval percents =
        new Interval(100 * analysis.liftInterval().lower(), 100 * analysis.liftInterval().upper());
    return Double.isNaN(analysis.lift())
        ? "-, since the controls' mean is not clearly above 0"
        : (Display.within(100 * analysis.lift(), percents)
                + "% "
                + Display.interval(percents).replace(",", "%,").replace("]", "%]"))
            .strip();
  }

  private void addPapersIntervals(Document summary) {
    summary
        .gap()
        .paragraph(
            Text.of(
                "For comparison, the intervals of the Clip-OGD paper. Estimate %s by %s, with a"
                    + " variance bound of %s by the %s formula.",
                Display.within(analysis.estimate(), analysis.robustInterval()),
                analysis.estimator(),
                Display.number(analysis.varianceBound()),
                formula(analysis)));
    summary.table(
        List.of(
            Field.forPeople("method", Field::heading),
            Field.forPeople(
                Display.level(analysis.confidence()) + " interval",
                kind -> kind.shown().apply(analysis))),
        PAPERS_INTERVALS);
    if (veto().isEmpty()) {
      summary.gap();
      PAPERS_INTERVALS.stream()
          .map(Field::heading)
          .forEach(
              name ->
                  summary.paragraph(
                      String.format(Locale.ROOT, "%-11s", name),
                      Objects.requireNonNull(validity().get(name))));
    }
  }
}
