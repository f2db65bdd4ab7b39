package org.clipogd.internal.population;

import java.io.Serializable;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Draws;
import org.clipogd.internal.math.Streams;
import org.jspecify.annotations.Nullable;

/** Where a population's units come from, before any are swapped. Immutable. */
sealed interface Origin extends Serializable {

  /** The most rounds that it can supply. */
  long size();

  void fill(Units units, long seed);

  /** Units from a law, in no memory at all. */
  record Generated(Generator generator) implements Origin {
    @Override
    public long size() {
      return Limits.ROUNDS;
    }

    @Override
    public void fill(Units units, long seed) {
      Draws draws = new Draws(Streams.Purpose.POPULATION, seed);
      for (int i = 0; i < units.count(); i++) {
        draws.moveTo(units.before() + i);
        generator.generate(draws, units, i);
      }
    }
  }

  /**
   * Units from a list, in its order or drawn with replacement.
   *
   * @param span what to map to [0, 1], or null to leave the outcomes as they are
   */
  record Stored(Listed list, @Nullable Span span, boolean resampled) implements Origin {
    @Override
    public long size() {
      return resampled ? Limits.ROUNDS : list.size();
    }

    @Override
    public void fill(Units units, long seed) {
      Draws draws = new Draws(Streams.Purpose.POPULATION, seed);
      for (int i = 0; i < units.count(); i++) {
        int row = rowOf(units.before() + i, draws);
        // Mapping here, not ahead, spares a second copy of a large file.
        units.y1[i] = span == null ? list.y1(row) : span.toUnit(list.y1(row));
        units.y0[i] = span == null ? list.y0(row) : span.toUnit(list.y0(row));
      }
    }

    private int rowOf(long unit, Draws draws) {
      if (!resampled) {
        return (int) unit;
      }
      draws.moveTo(unit);
      return draws.below(list.size());
    }
  }
}
