package org.clipogd.internal.population;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clipogd.internal.graph.Bindings;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.UnitStreams;

/** Units that come from data, whose outcomes may be put on another scale. Immutable. */
interface Empirical extends Origin {
  /** The outcomes that are mapped to 0 and 1. */
  OutcomeRange range();

  Empirical mappedFrom(OutcomeRange other);

  /** Returns these units drawn with replacement. */
  Empirical resampled();

  /** The least and greatest outcome, before any mapping. */
  OutcomeRange extremes();

  /** The moments of its law, after the mapping. */
  PopulationMoments moments();

  default Optional<ListedUnits> listed() {
    return Optional.empty();
  }

  @Override
  default Optional<Empirical> data() {
    return Optional.of(this);
  }

  /** Units from a list, in its order or drawn with replacement. */
  record FromList(ListedUnits list, OutcomeRange range, boolean isResampled) implements Empirical {

    @Override
    public Empirical mappedFrom(OutcomeRange other) {
      return new FromList(list, other, isResampled);
    }

    @Override
    public Empirical resampled() {
      return new FromList(list, range, true);
    }

    @Override
    public OutcomeRange extremes() {
      return list.spanToNormalize();
    }

    @Override
    public PopulationMoments moments() {
      return range.equals(OutcomeRange.UNIT)
          ? list.moments()
          : MomentSums.of(new Source(new FromList(list, range, false)), list.size());
    }

    @Override
    public Optional<ListedUnits> listed() {
      return Optional.of(list);
    }

    @Override
    public long defaultRounds() {
      return list.size();
    }

    @Override
    public long size() {
      return isResampled ? Limits.ROUNDS : list.size();
    }

    @Override
    public Features features() {
      return list.features();
    }

    @Override
    public double effect() {
      PopulationMoments moments = list.moments();
      // Effects that cancel leave rounding behind, on the scale of the single ones.
      double size = Math.sqrt(moments.spread().varianceOfEffects());
      return Math.abs(moments.ate()) <= PopulationMoments.ROUNDING * size
          ? 0
          : moments.ate() / range.width();
    }

    @Override
    public void fill(Units units, UnitStreams random) {
      int features = list.features().size();
      for (int i = 0; i < units.count(); i++) {
        int row = rowOf(units.before() + i, random);
        units.y1[i] = list.y1(row);
        units.y0[i] = list.y0(row);
        for (int column = 0; column < features; column++) {
          units.feature(column)[i] = list.feature(column, row);
        }
      }
      // Mapping here, not ahead, spares a second copy of a large file.
      range.toUnit(units);
    }

    @Override
    public LaneUnit draw(Variates random, Bindings given) {
      Value row = random.uniform().times(given.argument(list.size()));
      List<Value> values =
          Stream.of(list.arrays())
              .map(column -> given.lookUp((at, unused) -> column[(int) at], row, row))
              .toList();
      return new LaneUnit(values.get(0), values.get(1), values.subList(2, values.size()))
          .map(y -> range.toUnit(y, given));
    }

    private int rowOf(long unit, UnitStreams random) {
      if (!isResampled) {
        return (int) unit;
      }
      random.moveTo(unit);
      return random.below(list.size());
    }
  }
}
