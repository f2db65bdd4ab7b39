package org.clipogd.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.Estimate;
import org.clipogd.Look;
import org.clipogd.PlanResult;
import org.clipogd.PlanRow;
import org.clipogd.Stops;
import org.clipogd.internal.input.Spec;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.Display;

/** The sentences that say what a plan asked and found, in words fit for a study's protocol. */
record Protocol(StatedTest test, double power, boolean isSizeGiven) {
  /** More looks are not listed one by one. */
  private static final int MOST_LISTED = 6;

  /** Says in a sentence what was searched for. */
  String question(List<PlanRow> rows) {
    boolean hasOneEffect = rows.stream().map(PlanRow::population).distinct().count() == 1;
    String effect =
        hasOneEffect ? Display.number(rows.get(0).ate()) : "the size that each population has";
    String interval =
        test.stopping()
            .map(
                own ->
                    own.rule()
                        + " with "
                        + Numbers.counted(
                            own.shares().size() + (own.shares().contains(1.0) ? 0 : 1), "look"))
            .orElse(test.isRobust() ? "the robust interval" : "analyze's interval");
    String under =
        rows.stream().map(PlanRow::estimator).distinct().count() == 1
            ? " under " + rows.get(0).estimator()
            : "";
    String level = (test.isTwoSided() ? "at " : "one-sided at ") + Display.level(test.confidence());
    String aim =
        test.isTwoSided()
            ? "against an effect of"
            : "to show that the effect is " + test.side() + " where it is";
    return (isSizeGiven
            ? Text.of(
                "The power of %s%s, %s, %s %s; and the effect at which it is %s.",
                interval, under, level, aim, effect, Display.level(power))
            : Text.of(
                "The units that give %s%s, %s, %s power %s %s.",
                interval, under, level, Display.level(power), aim, effect))
        .text();
  }

  /**
   * The row that a protocol would take: the first with the fewest units, or at a given size the one
   * that detects the smallest effect. A plan of several populations has none.
   */
  Optional<PlanRow> chosen(PlanResult result) {

    return result.rows().stream()
        .filter(row -> result.parts().size() == 1 && !row.rounds().isMissing())
        .min(
            Comparator.comparingDouble(
                row ->
                    isSizeGiven
                        ? Math.abs(row.detectableEffect().value() - test.ruledOut())
                        : row.rounds().value()));
  }

  /** States the test, the assumptions, the sample sizes and the error rates of a row. */
  String paragraph(PlanRow row, String population) {
    return Stream.of(
            hypothesis(row),
            row.stops().map(this::analyses).orElse(Text.EMPTY),
            Text.of(
                "The calculation assumes %sthis population: %s.",
                Text.onlyIf(hasEffect(row), "an effect of %s in ", Display.number(row.ate())),
                population),
            size(row),
            errors(row))
        .filter(sentence -> !sentence.isEmpty())
        .map(Text::text)
        .collect(Collectors.joining(" "));
  }

  /** A plan of a given size needs no effect. */
  private boolean hasEffect(PlanRow row) {
    return row.ate() != test.ruledOut();
  }

  private Text hypothesis(PlanRow row) {
    return Text.of(
        "The test is %s at a significance level of %s%s. Units are assigned by %s, and the effect"
            + " is estimated by %s%s.",
        test.isTwoSided() ? "two-sided" : "one-sided",
        test.level(),
        Text.onlyIf(
            !test.isTwoSided(),
            ", to show that the effect is %s%s",
            test.side(),
            test.margin() > 0 ? " (non-inferiority)" : ""),
        row.design(),
        row.estimator(),
        test.isRobust() ? " with the robust interval" : "");
  }

  private Text analyses(Stops stops) {
    List<Look> interim = stops.looks().subList(0, stops.looks().size() - 1);
    String rule = test.stopping().orElseThrow().rule();
    return Text.onlyIf(
        !interim.isEmpty(),
        "It has %s%s. %s%s",
        interim.size() == 1 ? "one interim analysis" : interim.size() + " interim analyses",
        Text.onlyIf(
            interim.size() <= MOST_LISTED,
            ", after %s units",
            listed(interim.stream().map(look -> Numbers.grouped(look.round())).toList())),
        switch (Spec.nameIn(rule)) {
          case "obrien-fleming" ->
              "The efficacy boundary follows the O'Brien-Fleming spending function of Lan and"
                  + " DeMets.";
          case "pocock" ->
              "The efficacy boundary follows the Pocock spending function of Lan and DeMets.";
          case "anytime" ->
              "The efficacy boundary is that of an asymptotic confidence sequence (" + rule + ").";
          default -> "The efficacy boundary makes no allowance for repeated analyses.";
        },
        test.futility()
            .map(
                least ->
                    " A non-binding futility boundary stops the test where the predictive power is"
                        + " below "
                        + Display.level(least)
                        + ".")
            .orElse(""));
  }

  private static String listed(List<String> items) {
    int last = items.size() - 1;
    return (last == 0 ? "" : String.join(", ", items.subList(0, last)) + " and ") + items.get(last);
  }

  private static Text size(PlanRow row) {
    Estimate withoutEffect = row.expectedRoundsWithoutEffect();
    return row.stops()
        .map(
            stops ->
                Text.of(
                    "The maximum sample size is %,.0f, and the expected sample size is %,.0f%s.",
                    row.rounds().value(),
                    stops.expectedRounds().value(),
                    Text.onlyIf(
                        !withoutEffect.isMissing(),
                        ", or %,.0f with no effect",
                        withoutEffect.value())))
        .orElseGet(() -> Text.of("The sample size is %,.0f.", row.rounds().value()));
  }

  private Text errors(PlanRow row) {
    Estimate typeOneError = row.falsePositiveRate();
    return Text.of(
        "The %s%s, by %s.%s",
        Text.onlyIf(
            hasEffect(row), "power is %s, and the ", Display.percent(row.power().value(), 1)),
        typeOneError.isMissing()
            ? "nominal type I error is " + test.level()
            : "type I error is " + Numbers.percent(typeOneError.value(), 3),
        row.method().equals("count") ? "simulation" : "a large-sample approximation",
        Text.onlyIf(
            !row.detectableEffect().isMissing(),
            " The effect that it detects with %s power is %s.",
            Display.level(power),
            Numbers.rounded(row.detectableEffect().value(), 3)));
  }
}
