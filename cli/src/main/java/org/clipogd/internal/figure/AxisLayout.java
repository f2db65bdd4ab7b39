package org.clipogd.internal.figure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.clipogd.internal.message.Numbers;

/**
 * One axis of a chart: how far along it a value lies, and its ticks.
 *
 * @param placing the identity, or a {@link LogScale}'s places
 * @param from the least place that is drawn
 * @param to the greatest
 */
record AxisLayout(DoubleUnaryOperator placing, double from, double to, List<LogScale.Tick> ticks) {
  /** Values that agree to this share are one, as far as a label shows. */
  private static final double LONE = 1e-6;

  /** The share of the axis that stays empty at each end. */
  private static final double MARGIN = 0.04;

  private static final int MOST_STEPS = 8;
  private static final int LABEL_DIGITS = 9;

  /**
   * The axis for some finite values.
   *
   * @param edges of their bands, which need room but no ticks of a scale
   */
  static AxisLayout of(Figure.Axis axis, double[] values, double[] edges) {
    LogScale scale = LogScale.of(values);
    boolean isScaled = axis.isLogarithmic() && !scale.ticks().isEmpty();
    DoubleUnaryOperator placing = isScaled ? scale::place : value -> value;
    DoubleSummaryStatistics range = Arrays.stream(values).map(placing).summaryStatistics();
    // A band that reaches 0 has no lower edge among positive decades, so it is cut one down.
    double floor = isScaled && scale.unit() == 0 ? range.getMin() - 1 : Double.NEGATIVE_INFINITY;
    Arrays.stream(edges).map(placing).forEach(place -> range.accept(place > floor ? place : floor));
    double middle = (range.getMin() + range.getMax()) / 2;
    if (range.getMax() - range.getMin() <= LONE * Math.abs(middle)) {
      double room = middle == 0 ? 1 : Math.abs(middle) / 10;
      range.accept(middle - room);
      range.accept(middle + room);
    }
    return new AxisLayout(
        placing,
        range.getMin(),
        range.getMax(),
        isScaled ? scale.ticks() : evenTicks(range.getMin(), range.getMax()));
  }

  /**
   * Multiples of 1, 2 or 5 times a power of ten. They are decimal, so that no label shows a
   * rounding error.
   */
  private static List<LogScale.Tick> evenTicks(double from, double to) {
    BigDecimal least = BigDecimal.valueOf(to - from).divide(BigDecimal.valueOf(MOST_STEPS));
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(least.precision() - least.scale() - 1);
    BigDecimal step =
        IntStream.of(1, 2, 5, 10)
            .mapToObj(BigDecimal::valueOf)
            .map(power::multiply)
            .filter(each -> each.compareTo(least) >= 0)
            .findFirst()
            .orElseThrow();
    double slack = MARGIN * (to - from);
    List<LogScale.Tick> ticks = new ArrayList<>();
    for (BigDecimal at =
            BigDecimal.valueOf(from - slack).divide(step, 0, RoundingMode.CEILING).multiply(step);
        at.doubleValue() <= to + slack;
        at = at.add(step)) {
      ticks.add(
          new LogScale.Tick(
              at.doubleValue(),
              Numbers.rounded(at.doubleValue(), LABEL_DIGITS).replaceFirst("^-", "−")));
    }
    return ticks;
  }

  /** How far along the axis a value lies, from 0 to 1. One below the axis lies at its foot. */
  double share(double value) {
    double place = placing.applyAsDouble(value);
    return shareOfPlace(place > from ? place : from);
  }

  double share(LogScale.Tick tick) {
    return shareOfPlace(tick.place());
  }

  private double shareOfPlace(double place) {
    return MARGIN + (1 - 2 * MARGIN) * (place - from) / (to - from);
  }
}
