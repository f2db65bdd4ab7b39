package org.clipogd.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.Analysis;
import org.clipogd.Stopping;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.Display;
import org.clipogd.internal.output.Document;

/**
 * Tells people what a test concludes from a log, and at a look how far the test has come.
 *
 * @param planned the units that it is to have at most, if this is a look
 */
record VerdictLines(Analysis analysis, StatedTest test, long planned) {
  /** Adds the lines. They advise reporting the result only if nothing speaks against it. */
  void addTo(Document summary, boolean isSound) {
    test.stopping().ifPresent(earlier -> summary.paragraph("Look     ", look(earlier)));
    summary.paragraph("Verdict  ", verdict(isSound));
  }

  private double share() {
    return (double) analysis.rounds() / (double) planned;
  }

  private Text look(Stopping earlier) {
    return Text.of(
        "%s %s of the %,d planned units%s. %s%s%s",
        earlier.dependsOnEarlierLooks()
            ? "Number " + (earlier.shares().size() + 1) + ", after"
            : "After",
        Display.percent(share(), 1),
        planned,
        Text.onlyIf(
            analysis.pending() > 0,
            ", with %s pending",
            Numbers.counted(analysis.pending(), "more outcome")),
        Double.isFinite(analysis.bound())
            ? Text.of(
                "The efficacy boundary of %s is %s.",
                earlier.rule(), Display.number(analysis.bound()))
            : Text.of("It is too early for %s to stop.", earlier.rule()),
        Text.onlyIf(
            !Double.isNaN(analysis.futilityBound()),
            " The futility boundary is %s.",
            Display.number(analysis.futilityBound())),
        Text.onlyIf(
            !Double.isNaN(analysis.predictivePower()),
            " The predictive power is %s.",
            Display.percent(analysis.predictivePower(), 1)));
  }

  private Text verdict(boolean isSound) {
    return switch (analysis.verdict()) {
      case HIGHER -> shown("Higher", "higher", "lower", isSound);
      case LOWER -> shown("Lower", "lower", "higher", isSound);
      case FUTILE ->
          Text.of(
              "Futile: the test may stop, as it is unlikely to show %s by its end. That is no proof"
                  + " of the opposite.%s",
              aim(), nextLook(" To go on all the same, give"));
      case INCONCLUSIVE ->
          Text.of(
              "Inconclusive: the test has %snot shown %s.",
              test.hasLooks() ? "ended, and has " : "", aim());
      case CONTINUE ->
          Text.of("Continue: no boundary is crossed.%s", nextLook(" At the next look, give"));
    };
  }

  private String aim() {
    return test.isTwoSided() ? "an effect" : "that the effect is " + test.side();
  }

  private Text shown(String verdict, String direction, String opposite, boolean isSound) {
    return Text.of(
        "%s: %s.%s%s%s",
        verdict,
        test.margin() > 0
            ? Text.of(
                "outcomes under treatment are not %s than under control by %s or more",
                opposite, Numbers.rounded(test.margin(), 6))
            : Text.of("outcomes are %s under treatment than under control", direction),
        Text.onlyIf(test.hasLooks() && isSound, " Stop, and report this interval."),
        Text.onlyIf(test.hasLooks() && !isSound, " The efficacy boundary is crossed."),
        Text.onlyIf(
            test.hasLooks() && share() < 1,
            " An early stop tends to overstate the effect itself."));
  }

  private Text nextLook(String lead) {
    Stopping earlier = test.stopping().orElseThrow();
    // With these digits, the share gives back the very unit that this look came after.
    int digits = Math.max(6, Long.toString(planned).length() + 1);
    String own =
        BigDecimal.valueOf(analysis.rounds())
            .divide(BigDecimal.valueOf(planned), new MathContext(digits, RoundingMode.DOWN))
            .stripTrailingZeros()
            .toPlainString();
    String shares =
        Stream.concat(
                earlier.shares().stream().map(each -> Numbers.rounded(each, 15)), Stream.of(own))
            .collect(Collectors.joining(","));
    return Text.onlyIf(earlier.dependsOnEarlierLooks(), "%s {looks=%s}", lead, shares);
  }
}
