package org.clipogd.internal.analysis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.clipogd.Message;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.stopping.Boundary;
import org.clipogd.internal.stopping.Looks;
import org.clipogd.internal.stopping.PredictivePower;

/**
 * A look at a running experiment.
 *
 * @param planned the units that it is to have at most
 * @param earlier the looks before this one, and the rules
 * @param isFinal whether it ends the test, even if the planned units are not in
 */
public record InterimAnalysis(long planned, Looks earlier, boolean isFinal) {

  public InterimAnalysis {
    Limits.check("planned", planned, 1, Limits.ROUNDS);
  }

  /** The looks up to this one, which comes after this many units. */
  Boundary boundary(long units, HypothesisTest test) {
    return earlier.upTo(units, planned, test.ofTest().level(), isFinal);
  }

  /** The test at the last look of that boundary. */
  LookTest test(Boundary boundary, HypothesisTest test) {
    return LookTest.of(
        test, boundary, boundary.looks() - 1, isFinal || boundary.lastRound() >= planned);
  }

  /** The chance that the test shows the alternative by its end, unless it has ended. */
  double predictivePower(EffectEstimate result, long units) {
    LookTest look = Objects.requireNonNull(result.look());
    return look.isLast()
        ? Double.NaN
        : new PredictivePower((double) units / (double) planned, result.test().ofTest().normal())
            .at(look.z(result.statistic()));
  }

  /**
   * A warning, if its bounds do not keep the type I error.
   *
   * @param variances of the sum of the units' terms at each of the boundary's looks, or fewer if
   *     the log cannot show them
   */
  Optional<Message> warning(Boundary boundary, List<Double> variances, HypothesisTest test) {
    if (!earlier.rule().spends()
        || variances.size() < Math.max(2, boundary.looks())
        || !variances.stream().allMatch(variance -> variance > 0 && Double.isFinite(variance))) {
      return Text.warningIf(
          !earlier.rule().isSound(),
          "naive_looks",
          "naive makes no allowance for looking more than once, so its false positives add up. Use"
              + " {stop=obrien-fleming}, and list the earlier looks.");
    }
    double excess =
        earlier.typeOneError(boundary.rounds(), variances, planned, test.ofTest().level(), isFinal)
            / test.ofTest().tails();
    double nominal = test.ofInterval().tails();
    return Text.warningIf(
        excess > HypothesisTest.TOO_MANY_ERRORS,
        "inflated_type_one_error",
        "The bounds take every unit to add the same variance, and in this log the later ones add"
            + " more, as when a probability moves toward 0 or 1. On its variances the type I error"
            + " is %s, not %s. Raise {confidence} to allow for that, and keep the probabilities"
            + " steadier.",
        Numbers.percent(excess * nominal, 2),
        Numbers.percent(nominal, 3));
  }
}
