package org.clipogd.internal.option;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.clipogd.Alternative;
import org.clipogd.internal.analysis.HypothesisTest;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.plan.PowerGoal;
import org.clipogd.internal.stopping.Looks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a plan must reach, and how. */
public final class GoalOptions {
  private static final String METHOD = "method";

  enum Method {
    AUTO,
    COUNT
  }

  enum Test {
    ANALYZE,
    ROBUST
  }

  @Option(
      names = "--power",
      paramLabel = "CHANCE",
      description = "The chance that the experiment shows the effect. Default: 0.8.")
  double power = PowerGoal.DEFAULT.power();

  @Option(
      names = "--alternative",
      paramLabel = "two-sided|greater|less",
      description = "What it is to show of the effect. Default: two-sided.")
  Alternative alternative = Alternative.TWO_SIDED;

  @Option(
      names = "--margin",
      paramLabel = "M",
      description =
          "For non-inferiority, the loss that is acceptable: greater then means above -M, and less"
              + " below M.")
  double margin;

  @Option(
      names = "--test",
      paramLabel = "analyze|robust",
      description =
          "The interval to plan for: the one that analyze would give (the default), or the robust"
              + " one.")
  @Nullable Test test;

  @Option(
      names = "--method",
      paramLabel = "auto|count",
      description =
          "auto (the default) takes a large-sample rule where it holds. count always counts"
              + " rejections.")
  @Nullable Method method;

  @Option(
      names = "--precision",
      paramLabel = "SHARE",
      description = "The standard error of the units, as a share of them. Default: 0.02.")
  double precision = PowerGoal.DEFAULT.precision();

  @Option(
      names = "--max-rounds",
      paramLabel = "T",
      description = "The most units to consider. Default: any number, of which 1e7 are simulated.")
  @Nullable Long maxRounds;

  /**
   * The goal that they ask for.
   *
   * @param resumed the identity of the checkpoint to go on from. If that names no method, it was
   *     begun as release 1.1.0 planned, and goes on so.
   */
  public PowerGoal goal(
      double confidence, @Nullable Looks looks, Optional<Map<String, String>> resumed) {
    boolean isOld = resumed.filter(identity -> !identity.containsKey(METHOD)).isPresent();
    return new PowerGoal(
        HypothesisTest.of(
            alternative, margin, confidence, test == null ? isOld : test == Test.ROBUST),
        looks,
        power,
        precision,
        maxRounds == null ? OptionalLong.empty() : OptionalLong.of(maxRounds),
        method == null ? isOld : method == Method.COUNT);
  }

  /** Adds a goal to a request's fields. */
  public static RequestFields addTo(RequestFields fields, PowerGoal goal) {
    HypothesisTest hypothesis = goal.hypothesis();
    fields.with("power", goal.power()).with("precision", goal.precision()).with(goal.looks());
    // A count is the same whether its limit was given or not.
    if (goal.alwaysCounts() || goal.maxRounds().isPresent()) {
      fields.with("max_rounds", goal.mostPlayed());
    }
    if (hypothesis.alternative() != Alternative.TWO_SIDED) {
      fields
          .with("alternative", Given.word(hypothesis.alternative()))
          .with("margin", hypothesis.margin());
    }
    fields
        .with(METHOD, Given.word(goal.alwaysCounts() ? Method.COUNT : Method.AUTO))
        .with("test", Given.word(hypothesis.isRobust() ? Test.ROBUST : Test.ANALYZE));
    return goal.isAsReleased() ? fields.takingForGranted(METHOD, "test") : fields;
  }

  /** The alternative of this name. */
  public static Alternative alternative(String name) {
    return Stream.of(Alternative.values())
        // R writes two.sided.
        .filter(each -> Given.word(each).equalsIgnoreCase(name.replaceAll("[._]", "-")))
        .findFirst()
        .orElseThrow(
            () ->
                Reason.INVALID_VALUE.refusal(
                    "it must be two-sided, greater or less, but is %s.", Text.quote(name)));
  }
}
