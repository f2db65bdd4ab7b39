package org.clipogd.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.clipogd.Analysis;
import org.clipogd.internal.estimator.NamedEstimator;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Catalog;
import org.clipogd.internal.input.Numbers;
import org.clipogd.internal.math.CompensatedSums;
import org.clipogd.internal.population.ArmSample;
import org.clipogd.internal.reducer.Confidence;

/**
 * A finished experiment's analysis, Hájek's beside it, and what the log says against itself.
 *
 * @param groups Hájek's analysis of each group that has units, by its name
 * @param mismatch Σ (Z − P)/√Σ P·(1 − P), which is near standard normal under any design
 */
public record LogReview(
    Analysis analysis,
    Analysis hajek,
    Map<String, Analysis> groups,
    long treatedRounds,
    double mismatch,
    Verdict verdict,
    List<String> warnings) {
  /** A sound log passes this once in a thousand. */
  private static final double MOST_MISMATCH = 3.3;

  /** How far the intervals can be used. */
  public enum Verdict {
    SOUND,
    /** The probabilities are not those that made the arms. */
    MISMATCHED,
    /** An arm is empty, or no outcome varies. */
    UNINFORMATIVE
  }

  /** Reviews the log in these columns. */
  public static LogReview of(LogColumns columns, NamedEstimator estimator, double confidence) {
    double[] p = columns.p();
    double[] z = columns.z();
    double[] y = columns.y();
    Log log = Log.of(columns, estimator);
    Analysis analysis = log.analyze(confidence);
    Analysis hajek = hajek(columns, confidence);
    ArmSample treated = ArmSample.of(1, z, y);
    ArmSample control = ArmSample.of(0, z, y);
    CompensatedSums sums = new CompensatedSums(2);
    for (int i = 0; i < p.length; i++) {
      sums.add(0, p[i]);
      sums.add(1, p[i] * (1 - p[i]));
    }
    double mismatch = ((double) treated.units() - sums.get(0)) / Math.sqrt(sums.get(1));

    List<String> warnings = new ArrayList<>();
    Optional<String> emptiness = emptiness(treated, control);
    emptiness.ifPresent(warnings::add);
    boolean mismatched = Math.abs(mismatch) > MOST_MISMATCH;
    if (mismatched && treated.units() > 0 && control.units() > 0) {
      warnings.add(mismatchWarning(treated.units(), sums.get(0), mismatch));
    }
    if (emptiness.isEmpty()) {
      warnings.addAll(cautions(analysis, treated, control));
    }
    double deviation =
        (analysis.robustInterval().upper() - analysis.estimate())
            / Confidence.of(confidence).normal();
    log.warn(
            (treated.mean() + control.mean()) / 2,
            (double) analysis.rounds() * deviation * deviation)
        .filter(warning -> emptiness.isEmpty())
        .ifPresent(
            warning -> warnings.add("Under " + Catalog.nameIn(estimator.text()) + ", " + warning));
    if (!estimator.statement().usesCovariates() && !columns.features().covariates().isEmpty()) {
      warnings.add("Only ridge uses covariates, so these change nothing. Add --estimator ridge.");
    }
    Map<String, Analysis> groups = new LinkedHashMap<>();
    for (String group : columns.features().groups()) {
      LogColumns members = columns.ofGroup(group);
      if (members.p().length == 0) {
        warnings.add("The group " + BadInput.quote(group) + " has no units. Check its column.");
      } else {
        groups.put(group, hajek(members, confidence));
      }
    }
    Verdict verdict =
        emptiness.isPresent()
            ? Verdict.UNINFORMATIVE
            : mismatched ? Verdict.MISMATCHED : Verdict.SOUND;
    return new LogReview(
        analysis, hajek, groups, treated.units(), mismatch, verdict, List.copyOf(warnings));
  }

  private static Analysis hajek(LogColumns columns, double confidence) {
    return Log.of(columns, NamedEstimator.of("hajek")).analyze(confidence);
  }

  private static Optional<String> emptiness(ArmSample treated, ArmSample control) {
    if (treated.units() == 0 || control.units() == 0) {
      return Optional.of(
          "The log has no "
              + (treated.units() == 0 ? "treated" : "control")
              + " unit, so it says nothing of the effect: the estimate is not one, and Hájek's is"
              + " missing. Check the column of arms (--z), and what was filtered out.");
    }
    if (treated.sd() == 0 && control.sd() == 0 && treated.mean() == control.mean()) {
      return Optional.of(
          (treated.mean() == 0
                  ? "There are no events: every outcome is 0"
                  : "Every outcome is " + Numbers.rounded(treated.mean(), 6))
              + ", so no interval says anything of the effect. Check the column of outcomes (--y),"
              + " or gather more units.");
    }
    return Optional.empty();
  }

  private static String mismatchWarning(long treated, double expected, double mismatch) {
    return String.format(
        Locale.ROOT,
        "The probabilities do not match the arms: %,d units were treated where they lead to expect"
            + " %,.1f, a mismatch of %.1f standard errors. So the estimate cannot be trusted. If"
            + " the column is the chance of the arm that was taken, add --probability-of assigned."
            + " If other arms were cut from the file, or the split was not the planned one, use --p"
            + " observed. If the arms are swapped, set --treated and --control. Otherwise rows were"
            + " lost from one arm, and no flag mends that.",
        treated,
        expected,
        mismatch);
  }

  private static List<String> cautions(Analysis analysis, ArmSample treated, ArmSample control) {
    List<String> cautions = new ArrayList<>();
    if (Math.min(treated.units(), control.units()) < 2) {
      cautions.add(
          "An arm has a single unit, which adds nothing to Hájek's variance, so that interval is"
              + " too narrow.");
    } else if (treated.sd() == 0 && control.sd() == 0) {
      cautions.add(
          "The outcomes never vary within an arm, so Hájek's interval has no width. Check that the"
              + " column of outcomes (--y) is not made from the arm.");
    }
    if (analysis.varianceBound() == 0) {
      cautions.add(
          "The variance bound is 0, since an arm never leaves its prediction, so the Chebyshev and"
              + " Normal intervals have no width. Use the robust interval.");
    }
    if (!Double.isFinite(analysis.robustInterval().upper())) {
      cautions.add(
          "A probability is so near 0 that its weight overflows, so some values are missing.");
    }

    return cautions;
  }
}
