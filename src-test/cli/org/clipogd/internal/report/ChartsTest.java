package org.clipogd.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ChartsTest {
  private static List<String> labels(double... values) {
    return Scale.of(values).ticks().stream().map(Scale.Tick::label).toList();
  }

  @Test
  void aLogarithmicAxisIsLabelledByPowersOfTen() {
    assertThat(labels(1e3, 1e6)).containsExactly("10³", "10⁴", "10⁵", "10⁶");
    assertThat(labels(0.004, 30)).containsExactly("10⁻²", "10⁻¹", "1", "10");
    assertThat(labels(1500, 12_000)).containsExactly("2000", "5000", "10⁴");
    assertThat(labels(0.74, 0.76)).isEmpty();
  }

  @Test
  void negativeValuesHaveTheirOwnDecades() {
    assertThat(labels(-2000, 30, 500)).containsExactly("−10³", "−10²", "−10", "0", "10", "10²");
    assertThat(labels(0)).isEmpty();
  }

  @Property(seed = "1", tries = 200)
  void placesKeepTheOrderOfValues(
      @ForAll @Size(min = 1, max = 6) List<@DoubleRange(min = -1e9, max = 1e9) Double> drawn) {
    double[] values = drawn.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    Scale scale = Scale.of(values);
    assertThat(Arrays.stream(values).map(scale::place).boxed().toList())
        .isSorted()
        .allMatch(Double::isFinite);
    assertThat(scale.ticks()).hasSizeLessThanOrEqualTo(11);
  }

  @Test
  void aNegativeCurveIsDrawn() throws IOException {
    Curve line =
        new Curve(
            "line",
            Curve.Pen.NEUTRAL,
            Curve.Style.MEASURED,
            List.of(Curve.Point.exact(1e3, -1), Curve.Point.exact(1e6, -1e3)));
    Charts charts =
        new Charts(
            new Figure(
                "name",
                "title",
                "",
                Figure.Axis.logarithmic("x"),
                Figure.Axis.logarithmic("y"),
                List.of(line)));
    assertThat(charts.chart.getSeriesMap().get("line").getYData()).containsExactly(-1, -4);
    assertThat(new String(charts.svg(), UTF_8))
        .contains("<path")
        .doesNotContainPattern("\\.\\d{6}");
  }

  @Test
  void everyDesignOfThePaperHasItsOwnColour() {
    Palette palette = new Palette(Paper.ALL);
    assertThat(Paper.ALL.stream().map(design -> palette.of(design).rgb())).doesNotHaveDuplicates();
  }
}
