package org.clipogd.internal.plan;

import java.util.Optional;
import java.util.OptionalLong;
import org.clipogd.internal.analysis.Hypothesis;
import org.clipogd.internal.analysis.HypothesisTest;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Normal;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.population.Sampling;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.reducer.Quantities;
import org.clipogd.internal.stopping.Boundary;
import org.clipogd.internal.stopping.Looks;
import org.clipogd.internal.study.StudyRequest;
import org.jspecify.annotations.Nullable;

/**
 * What a plan's search must reach, and how it may get there. It is checked when made.
 *
 * @param looks null for an experiment that is looked at only at its end
 * @param precision the standard error of the units, as a share of them
 * @param givenRounds the units that are to be had, if the plan is to find their power instead
 * @param maxRounds the most units that an answer may have, if the user has said
 * @param alwaysCounts whether the large-sample rule is ruled out
 */
public record PowerGoal(
    HypothesisTest hypothesis,
    @Nullable Looks looks,
    double power,
    double precision,
    OptionalLong givenRounds,
    OptionalLong maxRounds,
    boolean alwaysCounts) {
  public static final PowerGoal DEFAULT =
      new PowerGoal(
          HypothesisTest.of(Hypothesis.DEFAULT, StudyRequest.DEFAULT_CONFIDENCE),
          null,
          0.8,
          0.02,
          OptionalLong.empty(),
          OptionalLong.empty(),
          false);

  /** The robust interval needs two units. */
  static final long FEWEST_ROUNDS = 2;

  private static final long MOST_PLAYED = 10_000_000;
  private static final double DESIGN_EFFECT_OF_DRAWS = 5.5;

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
    if (givenRounds.isPresent()) {
      long given = Limits.check("rounds", givenRounds.getAsLong(), FEWEST_ROUNDS, Limits.ROUNDS);
      if (given > maxRounds.orElse(given)) {
        throw Reason.CONFLICTING_OPTIONS.refusal(
            "{rounds} gives %,d units, which is more than {max-rounds} allows. Leave {max-rounds}"
                + " out.",
            given);
      }
    }
    if (looks != null) {
      looks.checkRounds(givenRounds.orElse(maxRounds.orElse(MOST_PLAYED)));
    }
  }

  /** The level of the intervals. */
  public double confidence() {
    return hypothesis.confidence();
  }

  /** The most units that are simulated. */
  public long mostPlayed() {
    return Math.min(mostRounds(), maxRounds.orElse(MOST_PLAYED));
  }

  /** The most units in an answer. */
  long mostRounds() {
    return givenRounds.orElse(maxRounds.orElse(Limits.ROUNDS));
  }

  /** The least size at which all looks fit, and the last of them can stop a run. */
  long fewestRounds() {
    return looks == null
        ? FEWEST_ROUNDS
        : Math.max(FEWEST_ROUNDS, Math.max(looks.fewestRounds(), looks.rule().firstRound()));
  }

  /** Whether some size that is allowed can show the alternative at all. */
  boolean canStop() {
    return looks == null || looks.rule().firstRound() <= mostPlayed();
  }

  /** The draws that the precision would take if the estimate were normal, in whole groups. */
  long expectedDraws(Sampling sampling) {
    double error = precision * Normal.density(Normal.quantile(power)) * standardErrors() / 2;
    double replications = designEffect(sampling) * power * (1 - power) / (error * error);
    return wholeGroups(
        Math.min(replications, (double) Limits.REPLICATIONS) / Source.REPLICATIONS_PER_DRAW);
  }

  /** How much less a replication is worth for sharing its draw, where the arms are independent. */
  static double designEffect(Sampling sampling) {
    return sampling == Sampling.REDRAWN ? DESIGN_EFFECT_OF_DRAWS : 1;
  }

  static long wholeGroups(double draws) {
    return (long) Math.ceil(draws / Quantities.PLAN_GROUPS) * Quantities.PLAN_GROUPS;
  }

  /** Whether it plans as release 1.1.0 did, whose rows and checkpoints it then has. */
  boolean isAsReleased() {
    return alwaysCounts && looks == null && hypothesis.isRobust() && hypothesis.isTwoSided();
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
