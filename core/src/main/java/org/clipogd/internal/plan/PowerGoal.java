package org.clipogd.internal.plan;

import java.util.Optional;
import java.util.OptionalLong;
import org.clipogd.Alternative;
import org.clipogd.internal.analysis.HypothesisTest;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Normal;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.stopping.Boundary;
import org.clipogd.internal.stopping.Looks;
import org.clipogd.internal.study.StudyRequest;
import org.jspecify.annotations.Nullable;

/**
 * What a plan's search must reach, and how it may get there. It is checked when made.
 *
 * @param looks null for an experiment that is looked at only at its end
 * @param precision the standard error of the units, as a share of them
 * @param maxRounds the most units that an answer may have, if the user has said
 * @param alwaysCounts whether the large-sample rule is ruled out
 */
public record PowerGoal(
    HypothesisTest hypothesis,
    @Nullable Looks looks,
    double power,
    double precision,
    OptionalLong maxRounds,
    boolean alwaysCounts) {
  public static final PowerGoal DEFAULT =
      new PowerGoal(
          HypothesisTest.of(Alternative.TWO_SIDED, 0, StudyRequest.DEFAULT_CONFIDENCE, false),
          null,
          0.8,
          0.02,
          OptionalLong.empty(),
          false);

  /** The robust interval needs two units. */
  static final long FEWEST_ROUNDS = 2;

  private static final long MOST_PLAYED = 10_000_000;

  /** Past this, a search would see too few misses to place the crossing. */
  private static final double MOST_POWER = 0.9999;

  public PowerGoal {
    double confidence = hypothesis.confidence();
    if (!(power > 0 && power <= MOST_POWER)) {
      throw Reason.INVALID_VALUE.refusal(
          "power must be above 0 and at most 0.9999, such as 0.8, but is %s.",
          Numbers.rounded(power, 10));
    }
    if (PopulationMoments.difference(power + confidence, 1) <= 0) {
      throw Reason.INVALID_VALUE.refusal(
          "power is %s, but at a confidence of %s an interval excludes 0 with a chance of %s even"
              + " where there is no effect. Ask for more power, such as 0.8.",
          Numbers.rounded(power, 10),
          Numbers.rounded(confidence, 10),
          Numbers.rounded(1 - confidence, 10));
    }
    StudyRequest.checkPrecision(precision);
    maxRounds.ifPresent(
        most -> Limits.check(Text.of("{max-rounds}"), most, FEWEST_ROUNDS, Limits.ROUNDS));
    if (looks != null) {
      looks.checkRounds(maxRounds.orElse(MOST_PLAYED));
    }
  }

  /** The level of the intervals. */
  public double confidence() {
    return hypothesis.confidence();
  }

  /** The most units that are simulated. */
  public long mostPlayed() {
    return maxRounds.orElse(MOST_PLAYED);
  }

  /** The most units in an answer. */
  long mostRounds() {
    return maxRounds.orElse(Limits.ROUNDS);
  }

  /** Whether it plans as release 1.1.0 did, whose rows and checkpoints it then has. */
  public boolean isAsReleased() {
    return alwaysCounts
        && looks == null
        && hypothesis.isRobust()
        && hypothesis.alternative() == Alternative.TWO_SIDED;
  }

  /** The looks at an experiment of this many units, if it has any. */
  Optional<Boundary> boundary(long rounds) {
    return Optional.ofNullable(looks).map(own -> own.boundary(rounds, hypothesis.ofTest().level()));
  }

  /** How many standard errors the test's interval reaches, in a large sample. */
  double criticalValue() {
    return hypothesis.ofTest().normal();
  }

  /**
   * How many of its standard errors a normal estimate's effect must be, to have this power on its
   * own side.
   */
  double standardErrors() {
    return criticalValue() + Normal.quantile(power);
  }
}
