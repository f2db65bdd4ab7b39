package org.clipogd.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.clipogd.Message;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.Pilot;
import org.clipogd.internal.population.PilotRows;
import org.jspecify.annotations.Nullable;

/** Makes a population of a finished experiment's units. */
public final class Pilots {
  /** The confidence at which a pilot's own effect must be clear of 0. */
  private static final double SURE = 0.95;

  private Pilots() {}

  /**
   * The law of some units. If none is treated there are no arms, and every row serves both.
   *
   * @param change gives it another effect than the units showed, if one is asked for
   */
  public static Pilot of(LogLayout.Units pilot, @Nullable UnaryOperator<Pilot> change) {
    LogColumns units = pilot.plain();
    List<Message> warnings = pilot.warnings();
    if (units.units(row -> units.z()[row] == 0) == 0) {
      throw Reason.INVALID_DATA.refusal(
          "The pilot has no control unit. Check the column of arms ({z}).");
    }
    if (units.units(row -> units.z()[row] == 1) > 0) {
      return ofArms(units, Analyzer.log(pilot.all()), change, warnings);
    }
    if (change == null) {
      throw Reason.MISSING_OPTION.refusal(
          "The pilot has no treated unit, so it shows no effect. If it has arms, name their column"
              + " with {z}. If not, give the effect to assume: {effect=0.5}, or {lift=3%%}.");
    }
    PilotRows.Arm all =
        new PilotRows.Arm(IntStream.range(0, units.rows()).toArray(), counts(units));
    return change.apply(Pilot.of(rows(units, all, all), warnings));
  }

  private static Pilot ofArms(
      LogColumns units,
      ExperimentLog log,
      @Nullable UnaryOperator<Pilot> change,
      List<Message> given) {
    EffectEstimate shown = EffectEstimate.of(log, SURE);
    List<Message> warnings = new ArrayList<>(given);
    LogDiagnostics.ofMismatch(log).ifPresent(warnings::add);
    if (change == null && shown.interval().lower() <= 0 && shown.interval().upper() >= 0) {
      warnings.add(
          Text.warning(
              "uncertain_pilot",
              "The pilot's effect of %s is taken for the truth, though it may be none: its 95%%"
                  + " interval runs from %s to %s. To plan, give the least effect that would"
                  + " matter, with {effect} or {lift}.",
              Numbers.rounded(shown.statistic().estimate(), 4),
              Numbers.rounded(shown.interval().lower(), 3),
              Numbers.rounded(shown.interval().upper(), 3)));
    }
    Pilot pilot = Pilot.of(rows(units, arm(units, 1), arm(units, 0)), warnings);
    if (change != null) {
      return change.apply(pilot);
    }
    // Matching moves the effect a little.
    return units.covariates().isEmpty() ? pilot : pilot.withEffect(shown.statistic().estimate());
  }

  private static PilotRows.Arm arm(LogColumns units, int arm) {
    double[] p = units.p();
    double[] weights = counts(units);
    for (int row = 0; p != null && row < weights.length; row++) {
      weights[row] /= arm == 1 ? p[row] : 1 - p[row];
    }
    return new PilotRows.Arm(
        IntStream.range(0, units.rows()).filter(row -> units.z()[row] == arm).toArray(), weights);
  }

  private static double[] counts(LogColumns units) {
    return IntStream.range(0, units.rows()).mapToDouble(units::count).toArray();
  }

  private static PilotRows rows(LogColumns units, PilotRows.Arm treated, PilotRows.Arm control) {
    return new PilotRows(
        units.y(), counts(units), units.allFeatures(), units.featureColumns(), treated, control);
  }
}
