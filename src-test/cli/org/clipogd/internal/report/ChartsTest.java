package org.clipogd.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.knowm.xchart.internal.chartpart.Axis;
import org.knowm.xchart.internal.chartpart.AxisTickCalculator;
import org.knowm.xchart.internal.chartpart.Chart;

class ChartsTest {
  @Test
  void aLogarithmicAxisIsLabelledByDecades() throws Exception {
    Curve line =
        new Curve(
            "line",
            Curve.Look.NEUTRAL,
            Curve.Style.MEASURED,
            List.of(Curve.Point.exact(1e3, 1), Curve.Point.exact(1e6, 1e3)));
    Charts charts =
        new Charts(
            new Figure(
                "name",
                "title",
                "",
                Figure.Axis.logarithmic("x"),
                Figure.Axis.logarithmic("y"),
                List.of(line)));
    charts.svg();
    // XChart draws text as outlines, so the labels can only be read from the chart itself.
    Method xAxis = Chart.class.getDeclaredMethod("getXAxis");
    Method ticks = Axis.class.getDeclaredMethod("getAxisTickCalculator");
    xAxis.setAccessible(true);
    ticks.setAccessible(true);
    List<String> labels =
        ((AxisTickCalculator) ticks.invoke(xAxis.invoke(charts.chart))).getTickLabels();
    assertThat(
            labels.stream().filter(label -> label != null && !label.isBlank()).map(Double::valueOf))
        .containsExactly(1e3, 1e4, 1e5, 1e6);
  }

  @Test
  void everyDesignOfThePaperHasItsOwnColour() {
    Palette palette = new Palette(Paper.ALL);
    assertThat(Paper.ALL.stream().map(design -> palette.of(design).color()))
        .doesNotHaveDuplicates();
  }
}
