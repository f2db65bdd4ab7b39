package org.clipogd.internal.command;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.internal.intake.UnusedColumns;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.ArmSample;
import org.clipogd.internal.population.ListedUnits;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.table.Column;

/** Says where imputed outcomes are unlike the experiment's, in what designs and plans live on. */
final class Distortions {
  /**
   * Arms whose standard deviations differ by this factor leave a fair coin 4% of excess variance.
   */
  private static final double UNEQUAL_SPREADS = 1.5;

  /** An effect that moves by this share moves a plan's size by its usual standard error. */
  private static final double MOVED_EFFECT = 0.01;

  private final ArmSample treated;
  private final ArmSample control;
  private final ListedUnits made;

  Distortions(double[] z, double[] y, ListedUnits made) {
    treated = ArmSample.of(1, z, y);
    control = ArmSample.of(0, z, y);
    this.made = made;
  }

  /** Of outcomes that were shifted. */
  Stream<String> ofShift() {
    return ofArms().or(this::ofSpreads).stream();
  }

  /** Of outcomes that were dealt from the other arm, with these columns carried along. */
  Stream<String> ofResampling(boolean keepsEffect, List<Column> kept) {
    return Stream.concat(
        ofArms().or(() -> keepsEffect ? ofEffect() : Optional.empty()).stream(),
        ofKept(kept).stream());
  }

  private Optional<String> ofArms() {
    if (treated.units() == 0 || control.units() == 0) {
      return Optional.of(
          "The experiment has no "
              + (treated.units() == 0 ? "treated" : "control")
              + " unit. Check the column of arms.");
    }
    return treated.isBinary() && control.isBinary() && !made.isBinary()
        ? Optional.of(
            "The outcomes were 0 or 1, and are now fractions that no such experiment can show. Use"
                + " --method resample without --effect, which keeps each arm's rate; for other"
                + " rates, give the file to the next command as --pilot, with --effect.")
        : Optional.empty();
  }

  private Optional<String> ofSpreads() {
    return Math.max(treated.sd(), control.sd())
            > UNEQUAL_SPREADS * Math.min(treated.sd(), control.sd())
        ? Optional.of(
            "The arms' standard deviations are "
                + Numbers.rounded(treated.sd(), 3)
                + " and "
                + Numbers.rounded(control.sd(), 3)
                + ". A shift gives both arms one spread, and so erases what an adaptive design"
                + " could gain. Use --method resample to keep them.")
        : Optional.empty();
  }

  private Optional<String> ofEffect() {
    double shown = treated.mean() - control.mean();
    PopulationMoments moments = made.moments();
    double rounding = PopulationMoments.ROUNDING * (moments.s1() + moments.s0());
    return Math.abs(moments.ate() - shown) > MOVED_EFFECT * Math.abs(shown) + rounding
        ? Optional.of(
            "The arms differ in size, so the deal has moved the effect from "
                + Numbers.rounded(shown, 4)
                + " to "
                + Numbers.rounded(moments.ate(), 4)
                + ", by the seed's chance. To keep it, give the file to the next command as"
                + " --pilot.")
        : Optional.empty();
  }

  private static Optional<String> ofKept(List<Column> kept) {
    return kept.stream()
        .filter(column -> !isId(column))
        .findFirst()
        .map(Column::name)
        .map(
            name ->
                "The other outcome is dealt with no regard to "
                    + Text.quote(name)
                    + ". As a covariate, a kept column so loses about half of its correlation, and"
                    + " as a group half of its effect's difference. To keep those, give the file to"
                    + " the next command as --pilot, with --covariate or --group.");
  }

  /** A name such as "member" may be an id's, or a group's. */
  private static boolean isId(Column column) {
    return UnusedColumns.namesId(column.name())
        && IntStream.range(0, column.size())
            .mapToObj(column::text)
            .distinct()
            .skip(2)
            .findAny()
            .isPresent();
  }
}
