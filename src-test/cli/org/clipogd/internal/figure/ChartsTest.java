package org.clipogd.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.clipogd.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
    Chart chart = Chart.of(List.of(figure));
    List<Mark> marks = chart.marks();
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
    assertThat(Svg.of(chart))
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

    Chart chart =
        Chart.of(
            Collections.nCopies(
                1 + values.size() % 5, figure(new Figure.Axis("y", isLogarithmic), curves)));
    for (Mark mark : chart.marks()) {
      Rectangle2D bounds =
          mark instanceof Mark.Text text
              ? new Rectangle2D.Double(text.x(), text.y(), 0, 0)
              : (mark instanceof Mark.Area area ? area.shape() : ((Mark.Line) mark).shape())
                  .getBounds2D();
      assertThat(bounds.getMinX()).isPositive();
      assertThat(bounds.getMinY()).isPositive();
      assertThat(bounds.getMaxX()).isLessThan(chart.width());
      assertThat(bounds.getMaxY()).isLessThan(chart.height());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 14, 40, 300})
  void noLegendIsCut(int count) {
    List<String> labels =
        IntStream.range(0, count)
            .mapToObj(i -> "a label that is far longer than any usual design's, number " + i)
            .toList();
    Curve[] curves =
        labels.stream()
            .map(label -> line(label, Curve.Point.exact(1, 1), Curve.Point.exact(10, 2)))
            .toArray(Curve[]::new);

    Chart chart = Chart.of(List.of(figure(Figure.Axis.linear("y"), curves)));

    List<Mark.Text> shown =
        chart.marks().stream()
            .filter(Mark.Text.class::isInstance)
            .map(Mark.Text.class::cast)
            .filter(text -> labels.contains(text.text()))
            .toList();
    assertThat(shown).extracting(Mark.Text::text).isEqualTo(labels);
    assertThat(shown)
        .allMatch(
            text ->
                text.x() + Mark.Text.width(text.text(), text.font()) < chart.width()
                    && text.y() < chart.height());
    assertThat(shown).extracting(text -> List.of(text.x(), text.y())).doesNotHaveDuplicates();
  }
}
