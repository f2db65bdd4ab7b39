package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.clipogd.Analysis;
import org.clipogd.Interval;
import org.clipogd.Message;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.Display;
import org.clipogd.internal.output.Document;
import org.clipogd.internal.output.Field;
import org.clipogd.internal.output.ResultTable;

/**
 * The answer of {@code analyze}. People see one result, and the paper's intervals only under {@code
 * ht}.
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

  private static final Field<Analysis> VERDICT =
      Field.of("verdict", analysis -> analysis.verdict().name().toLowerCase(Locale.ROOT));

  private static final List<Field<Analysis>> PAPERS_INTERVALS =
      List.of(
          Field.interval("chebyshev", Analysis::chebyshevInterval),
          Field.interval("normal", Analysis::normalInterval),
          Field.interval("robust", Analysis::robustInterval));

  private final Analysis analysis;
  private final List<Message> warnings;
  private final List<Message> voiding;
  private final StatedTest test;

  /** The units that the test is to have at most, if this is a look. */
  private final long planned;

  private AnalysisReport(Analysis analysis, List<Message> warnings, StatedTest test, long planned) {
    this.analysis = analysis;
    this.warnings = warnings;
    this.test = test;
    this.planned = planned;
    // A warning that is handed on from a group voids only that group's result.
    List<String> ofGroups =
        analysis.groups().values().stream().flatMap(group -> group.warnings().stream()).toList();
    voiding =
        warnings.stream()
            .filter(StatedTest::voidsResult)
            .filter(
                warning ->
                    ofGroups.stream().noneMatch(text -> warning.text().endsWith(": " + text)))
            .toList();
  }

  /**
   * Makes the answer.
   *
   * @param source the columns that were used, and where they came from
   * @param earlier the warnings about reading them
   */
  public static Answer of(
      Analysis analysis, String source, List<Message> earlier, StatedTest test, long planned) {
    AnalysisReport report =
        new AnalysisReport(
            analysis,
            Stream.concat(earlier.stream(), analysis.messages().stream()).toList(),
            test,
            planned);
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
    if (test.hasLooks()) {
      fields.add(Field.of("bound", Analysis::bound));
      fields.add(Field.of("stop", Analysis::stops));
      fields.add(Field.of("futility_bound", Analysis::futilityBound));
      fields.add(Field.of("predictive_power", Analysis::predictivePower));
      fields.add(Field.of("pending", Analysis::pending));
    }
    fields.add(VERDICT);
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
        new Document().paragraph("Experiment: ", source).table(arms, List.of(true, false));
    if (voiding.isEmpty()) {
      summary.gap();
    }
    StatedTest.warnFirst(summary, voiding).paragraph("Effect   ", effect(analysis));
    if (!test.hasLooks() || !Double.isNaN(analysis.pValue())) {
      summary.paragraph(
          "p-value  ",
          Display.pValue(analysis.pValue()) + (test.isTwoSided() ? "" : ", one-sided"));
    }
    summary.paragraph("Lift     ", lift());
    summary.paragraph(
        "Method   ",
        Text.of(
            "%s, at %s confidence.%s%s",
            analysis.method(),
            test.levelOfLimits(),
            Text.onlyIf(
                !test.isTwoSided(),
                " That is a one-sided test at %s, to show that the effect is %s.",
                test.level(),
                test.side()),
            caution()));
    new VerdictLines(analysis, test, planned).addTo(summary, warnings.isEmpty());
    if (!analysis.groups().isEmpty()) {
      addGroups(summary);
    }
    // The paper's intervals make no allowance for looks.
    if (!test.hasLooks() && analysis.method().matches("\\s*ht\\b.*")) {
      addPapersIntervals(summary);
    }
    return summary;
  }

  private String caution() {
    if (voiding.isEmpty()) {
      return warnings.isEmpty() ? "" : " Read the warnings first.";
    }
    return voiding.stream().allMatch(warning -> warning.code().equals("assignment_mismatch"))
        ? " Do not report it until the probabilities match the arms: see the warning."
        : " Do not report it: see the warning.";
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
    if (voiding.isEmpty()) {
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
