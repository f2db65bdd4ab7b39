package org.clipogd.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class HorizonsTest {
  @Test
  void listsKeepTheirOrderAndRangesHaveTwoPointsADecade() {
    assertThat(Horizons.parse("5e3, 500,1_000", null)).containsExactly(5000L, 500L, 1000L);
    assertThat(Horizons.parse("1e3..1e5", null))
        .containsExactly(1000L, 3162L, 10_000L, 31_623L, 100_000L);
    assertThat(Horizons.parse("1..1e12", 13L))
        .isEqualTo(LongStream.iterate(1, t -> t * 10).limit(13).boxed().toList());
    assertThat(Horizons.parse("7..7", null)).containsExactly(7L);
  }

  @Property(seed = "1")
  void aRangeRisesFromEndToEnd(
      @ForAll @LongRange(min = 1, max = 50) long from,
      @ForAll @LongRange(max = 300) long width,
      @ForAll @LongRange(min = 2, max = 80) long points) {
    assertThat(Horizons.range(from, from + width, points))
        .isSorted()
        .doesNotHaveDuplicates()
        .startsWith(from)
        .endsWith(from + width)
        .hasSize((int) Math.min(points, width + 1));
  }
}
