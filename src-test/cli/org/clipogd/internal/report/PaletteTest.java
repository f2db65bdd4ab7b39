package org.clipogd.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PaletteTest {
  @Test
  void everyDesignOfThePaperHasItsOwnColour() {
    Palette palette = new Palette(Paper.ALL);
    assertThat(Paper.ALL.stream().map(design -> palette.of(design).rgb())).doesNotHaveDuplicates();
  }
}
