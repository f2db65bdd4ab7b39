package org.clipogd.internal.population;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.clipogd.internal.graph.Bindings;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.UnitStreams;
import org.jspecify.annotations.Nullable;

/** Where a population's units come from, before any are swapped. Immutable. */
sealed interface Origin extends Serializable {

  /** The most rounds that it can supply. */
  long size();

  Features features();

  void fill(Units units, UnitStreams random);

  /** As {@link Generator#draw}. */
  LaneUnit draw(Variates random, Bindings given);

  /** The mean effect of the law that it draws from, in the long run. */
  double effect();

  /** As {@link Generator#excessEffect}. */
  default double excessEffect(long units) {
    return 0;
  }

  /** The horizon when none is asked for. */
  long defaultRounds();

  /** Units from a law, in no memory at all. */
  record Generated(Generator generator) implements Origin {
    /** The paper's horizon. */
    private static final long PAPER_ROUNDS = 17_334;

    @Override
    public long defaultRounds() {
      return PAPER_ROUNDS;
    }

    @Override
    public long size() {
      return Limits.ROUNDS;
    }

    @Override
    public Features features() {
      return generator.features();
    }

    @Override
    public double effect() {
      return generator.effect();
    }

    @Override
    public double excessEffect(long units) {
      return generator.excessEffect(units);
    }

    @Override
    public void fill(Units units, UnitStreams random) {
      generator.fill(units, random);
    }

    @Override
    public LaneUnit draw(Variates random, Bindings given) {
      return generator.draw(random, given);
    }
  }

  /**
   * Units from a list, in its order or drawn with replacement.
   *
   * @param span what to map to [0, 1], or null to leave the outcomes as they are
   */
  record Stored(ListedUnits list, @Nullable OutcomeRange span, boolean resampled)
      implements Origin {
    @Override
    public long defaultRounds() {
      return list.size();
    }

    @Override
    public long size() {
      return resampled ? Limits.ROUNDS : list.size();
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
      double effect =
          Math.abs(moments.ate()) <= PopulationMoments.ROUNDING * size ? 0 : moments.ate();
      return span == null ? effect : effect / span.width();
    }

    @Override
    public void fill(Units units, UnitStreams random) {
      int features = list.features().size();
      for (int i = 0; i < units.count(); i++) {
        int row = rowOf(units.before() + i, random);
        // Mapping here, not ahead, spares a second copy of a large file.
        units.y1[i] = span == null ? list.y1(row) : span.toUnit(list.y1(row));
        units.y0[i] = span == null ? list.y0(row) : span.toUnit(list.y0(row));
        for (int column = 0; column < features; column++) {
          units.feature(column)[i] = list.feature(column, row);
        }
      }
    }

    @Override
    public LaneUnit draw(Variates random, Bindings given) {
      Value row = random.uniform().times(given.argument(list.size()));
      List<Value> values =
          Stream.of(list.arrays())
              .map(column -> given.lookUp((at, unused) -> column[(int) at], row, row))
              .toList();
      LaneUnit unit = new LaneUnit(values.get(0), values.get(1), values.subList(2, values.size()));
      return span == null ? unit : unit.map(y -> span.toUnit(y, given));
    }

    private int rowOf(long unit, UnitStreams random) {
      if (!resampled) {
        return (int) unit;
      }
      random.moveTo(unit);
      return random.below(list.size());
    }
  }

  /**
   * Units like a finished experiment's.
   *
   * @param span what to map to [0, 1]
   */
  record Piloted(Pilot pilot, OutcomeRange span) implements Origin {
    @Override
    public long size() {
      return Limits.ROUNDS;
    }

    @Override
    public long defaultRounds() {
      return pilot.units();
    }

    @Override
    public Features features() {
      return pilot.features();
    }

    @Override
    public double effect() {
      return pilot.effect() / span.width();
    }

    @Override
    public LaneUnit draw(Variates random, Bindings given) {
      return pilot.draw(random, given).map(y -> span.toUnit(y, given));
    }

    @Override
    public void fill(Units units, UnitStreams random) {
      pilot.fill(units, random);
      if (span.equals(OutcomeRange.UNIT)) {
        return;
      }
      for (int i = 0; i < units.count(); i++) {
        units.y1[i] = span.toUnit(units.y1[i]);
        units.y0[i] = span.toUnit(units.y0[i]);
      }
    }
  }
}
