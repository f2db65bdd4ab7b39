package org.clipogd.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaletteTest {
  @Test
  void everyDesignOfThePaperHasItsOwnColour() {
    Palette palette = new Palette(Paper.ALL);
    assertThat(Paper.ALL.stream().map(design -> palette.of(design).rgb())).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 14, 40})
  void designsThatDifferInOneNumberGrowLighterWithIt(int count) {
    List<String> rising =
        IntStream.rangeClosed(1, count)
            .mapToObj(i -> i == 2 ? "clip-ogd:alpha=3" : "clip-ogd:step=" + i / 2.0 + ",alpha=3")
            .toList();
    List<String> designs = new ArrayList<>(rising);
    Collections.shuffle(designs, new Random(1));
    designs.add("bernoulli");

    Palette palette = new Palette(designs);

    assertThat(
            rising.stream()
                .map(design -> new Color(palette.of(design).rgb()))
                .map(
                    own -> 0.2126 * own.getRed() + 0.7152 * own.getGreen() + 0.0722 * own.getBlue())
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(palette.of("clip-ogd:alpha=3").label()).isEqualTo("clip-ogd:alpha=3, step = 1");
    assertThat(palette.of("bernoulli").scale()).isEmpty();
  }
}
