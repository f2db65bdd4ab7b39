package org.clipogd.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.clipogd.Estimate;
import org.junit.jupiter.api.Test;

class ChartsTest {
  private static List<String> labels(double... values) {
    return LogScale.of(values).ticks().stream().map(LogScale.Tick::label).toList();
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
    LogScale scale = LogScale.of(values);
    assertThat(Arrays.stream(values).map(scale::place).boxed().toList())
        .isSorted()
        .allMatch(Double::isFinite);
    assertThat(scale.ticks()).hasSizeLessThanOrEqualTo(11);
  }

  private static Figure figure(Figure.Axis y, Curve... curves) {
    return new Figure("name", "a <title>\1", "", Figure.Axis.logarithmic("x"), y, List.of(curves));
  }

  private static Curve line(String label, Curve.Point... points) {
    return new Curve(label, Curve.Pen.NEUTRAL, Curve.Style.MEASURED, List.of(points));
  }

  @Test
  void aNegativeCurveIsDrawnThroughItsTicksAndTextStaysText() {
    Figure figure =
        figure(
            Figure.Axis.logarithmic("y"),
            line("R&D", Curve.Point.exact(1e3, -1), Curve.Point.exact(1e6, -1e3)));
    List<Mark> marks = Chart.of(figure);
    Map<String, Mark.Text> texts =
        marks.stream()
            .filter(Mark.Text.class::isInstance)
            .map(Mark.Text.class::cast)
            .collect(Collectors.toMap(Mark.Text::text, text -> text));
    Rectangle2D curve =
        marks.stream()
            .flatMap(
                mark ->
                    mark instanceof Mark.Line own
                            && own.color().equals(new Color(Curve.Pen.NEUTRAL.rgb()))
                        ? Stream.of(own.shape().getBounds2D())
                        : Stream.empty())
            .findFirst()
            .orElseThrow();
    double baseline = texts.get("−1").font().getSize() / 3.0;

    assertThat(DoubleStream.of(-1, -1e3).map(LogScale.of(new double[] {-1, -1e3})::place))
        .containsExactly(-1.0, -4.0);
    assertThat(
            new double[] {
              curve.getMinX(),
              curve.getMaxX(),
              curve.getMinY() + baseline,
              curve.getMaxY() + baseline
            })
        .containsExactly(
            new double[] {
              texts.get("10³").x(), texts.get("10⁶").x(), texts.get("−1").y(), texts.get("−10³").y()
            },
            within(1e-9));
    assertThat(curve.getMinY() + baseline)
        .as("the greater value is higher")
        .isLessThan(texts.get("−10").y());
    assertThat(Svg.of(figure.title(), marks))
        .contains("<path", ">R&amp;D</text>", ">a &lt;title&gt; </text>")
        .doesNotContainPattern("\\.\\d{6}");
  }

  @Test
  void aLinearAxisHasRoundTicks() {
    assertThat(
            AxisLayout.of(Figure.Axis.linear("y"), new double[] {-0.11, 0.31}, new double[0])
                .ticks())
        .extracting(LogScale.Tick::label)
        .containsExactly("−0.1", "0", "0.1", "0.2", "0.3");
  }

  @Property(seed = "1", tries = 200)
  void everyMarkLiesOnThePage(
      @ForAll @Size(min = 1, max = 30) List<@DoubleRange(min = -1e9, max = 1e9) Double> values,
      @ForAll @IntRange(min = -100, max = 100) int power,
      @ForAll boolean isLogarithmic) {
    double unit = Math.pow(10, power);
    Curve[] curves =
        values.stream()
            .map(
                value ->
                    line(
                        "v" + value,
                        new Curve.Point(1, new Estimate(value * unit, unit)),
                        new Curve.Point(10, new Estimate(values.get(0) * unit, unit))))
            .toArray(Curve[]::new);

    for (Mark mark : Chart.of(figure(new Figure.Axis("y", isLogarithmic), curves))) {
      Rectangle2D bounds =
          mark instanceof Mark.Text text
              ? new Rectangle2D.Double(text.x(), text.y(), 0, 0)
              : (mark instanceof Mark.Area area ? area.shape() : ((Mark.Line) mark).shape())
                  .getBounds2D();
      assertThat(bounds.getMinX()).isPositive();
      assertThat(bounds.getMinY()).isPositive();
      assertThat(bounds.getMaxX()).isLessThan(Chart.WIDTH);
      assertThat(bounds.getMaxY()).isLessThan(Chart.HEIGHT);
    }
  }
}
