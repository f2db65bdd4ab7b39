package org.clipogd.internal.population;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.clipogd.Message;
import org.clipogd.internal.graph.Bindings;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.UnitStreams;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;

/**
 * A finished experiment as a law. A unit takes a row's features, and then each outcome from the
 * rows of that arm which are {@linkplain Matching most like it}, independently. Its effect is known
 * exactly. Immutable.
 */
public final class Pilot implements Empirical {

  private final Table table;
  private final EffectAdjustment adjustment;
  private final double effect;
  private final OutcomeRange range;
  private final List<Message> warnings;

  /** What no other effect changes. */
  private record Table(
      Features features,
      List<double[]> columns,
      int rows,
      long units,
      GuideTableSampler ofRows,
      DonorPool treated,
      DonorPool control)
      implements Serializable {}

  private Pilot(
      Table table,
      EffectAdjustment adjustment,
      double effect,
      OutcomeRange range,
      List<Message> warnings) {
    this.table = table;
    this.adjustment = adjustment;
    this.effect = effect;
    this.range = range;
    this.warnings = List.copyOf(warnings);
  }

  /** The law of these rows, with the effect that they show. */
  public static Pilot of(PilotRows rows, List<Message> warnings) {
    DonorPool control = DonorPool.of(rows, rows.control());
    DonorPool treated =
        rows.treated().equals(rows.control()) ? control : DonorPool.of(rows, rows.treated());
    long units = Arrays.stream(rows.units()).mapToLong(count -> (long) count).sum();
    GuideTableSampler ofRows =
        new GuideTableSampler(rows.features().size() == 0 ? new double[] {1} : rows.units());
    List<Message> all = new ArrayList<>(warnings);
    unmatched(treated, "treated").ifPresent(all::add);
    unmatched(control, "control").ifPresent(all::add);
    return new Pilot(
        new Table(
            rows.features(),
            List.copyOf(rows.columns()),
            rows.size(),
            units,
            ofRows,
            treated,
            control),
        EffectAdjustment.NONE,
        PopulationMoments.difference(treated.mean(), control.mean()),
        OutcomeRange.UNIT,
        all);
  }

  private static Optional<Message> unmatched(DonorPool donors, String arm) {
    return Text.warningIf(
        donors.unmatchedUnits() > 0,
        "unmatched_groups",
        "No %s row of the pilot has the groups of %s, so they draw that outcome from the whole arm."
            + " Their groups' effects are a guess: use fewer groups.",
        arm,
        Numbers.counted((long) donors.unmatchedUnits(), "unit"));
  }

  /** Returns this distribution with y(1) changed so that it has exactly this effect. */
  public Pilot withEffect(double wanted) {
    if (!Limits.isOutcome(wanted)) {
      throw Limits.badOutcome("effect", wanted);
    }
    return new Pilot(
        table, EffectAdjustment.to(wanted, table.treated, table.control), wanted, range, warnings);
  }

  /** Returns this distribution with an effect of this share of the controls' mean. */
  public Pilot withLift(double lift) {
    double mean = table.control.mean();
    if (!(mean > 0)) {
      throw Reason.INVALID_VALUE.refusal(
          "A lift is a share of the controls' mean, which is %s. Give the effect itself"
              + " ({effect}).",
          Numbers.rounded(mean, 4));
    }
    if (!Limits.isOutcome(lift)) {
      throw Limits.badOutcome("lift", lift);
    }
    return withEffect(lift * mean);
  }

  @Override
  public EffectFamily<Origin> withOtherEffects(long rounds) {
    double mean = table.control.mean();
    double width = range.width();
    boolean isShifted = table.treated.hasNegatives() || table.control.hasNegatives();
    double greatest =
        table.treated.isBinary() && table.control.isBinary()
            ? 1 - mean
            : isShifted || table.treated.mean() > 0 ? Double.POSITIVE_INFINITY : -mean;
    double least = isShifted ? Double.NEGATIVE_INFINITY : -mean;
    return new EffectFamily<>(
        least / width,
        greatest / width,
        range.toUnit(mean),
        wanted -> withEffect(Math.max(least, Math.min(wanted * width, greatest))));
  }

  /** Returns this distribution with its donors' outcomes as they were seen. */
  Pilot withPlainMatching() {
    return new Pilot(
        new Table(
            table.features,
            table.columns,
            table.rows,
            table.units,
            table.ofRows,
            table.treated.unadjusted(),
            table.control.unadjusted()),
        adjustment,
        effect,
        range,
        warnings);
  }

  @Override
  public void fill(Units units, UnitStreams random) {
    for (int i = 0; i < units.count(); i++) {
      random.moveTo(units.before() + i);
      generate(random, units, i);
    }
    range.toUnit(units);
  }

  private void generate(UnitStreams random, Units units, int index) {
    int row = table.columns.isEmpty() ? 0 : table.ofRows.draw(random.uniform(), 0, table.rows);
    for (int column = 0; column < table.columns.size(); column++) {
      units.feature(column)[index] = table.columns.get(column)[row];
    }
    units.y0[index] = table.control.draw(row, random.uniform());
    units.y1[index] = adjustment.apply(table.treated.draw(row, random.uniform()), random);
  }

  @Override
  public LaneUnit draw(Variates random, Bindings given) {
    Value zero = random.round().graph().constant(0);
    Value row =
        table.columns.isEmpty()
            ? zero
            : given.lookUp(
                (uniform, unused) -> table.ofRows.draw(uniform, 0, table.rows),
                random.uniform(),
                zero);
    // Drawn first, so that one loop does all the lookups that need the row.
    Value ofControl = random.uniform();
    Value ofTreated = random.uniform();
    List<Value> features =
        table.columns.stream()
            .map(column -> given.lookUp((at, unused) -> column[(int) at], row, zero))
            .toList();
    Value y0 = given.lookUp((uniform, at) -> table.control.draw((int) at, uniform), ofControl, row);
    Value y1 = given.lookUp((uniform, at) -> table.treated.draw((int) at, uniform), ofTreated, row);
    return new LaneUnit(adjustment.apply(y1, random, given), y0, features)
        .map(y -> range.toUnit(y, given));
  }

  @Override
  public Features features() {
    return table.features;
  }

  @Override
  public double effect() {
    return effect / range.width();
  }

  @Override
  public long defaultRounds() {
    return table.units;
  }

  @Override
  public OutcomeRange range() {
    return range;
  }

  @Override
  public Empirical mappedFrom(OutcomeRange other) {
    return new Pilot(table, adjustment, effect, other, warnings);
  }

  @Override
  public Empirical resampled() {
    return this;
  }

  @Override
  public PopulationMoments moments() {
    return MomentSums.of(Source.of(this), AdjustedOrigin.MEASURED_UNITS);
  }

  @Override
  public List<Message> warnings() {
    return warnings;
  }

  @Override
  public OutcomeRange extremes() {
    DoubleSummaryStatistics all =
        DoubleStream.concat(adjustment.reach(table.treated.outcomes()), table.control.outcomes())
            .summaryStatistics();
    return OutcomeRange.toNormalize(new double[] {all.getMin()}, new double[] {all.getMax()});
  }
}
