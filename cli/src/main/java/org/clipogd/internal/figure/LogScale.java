package org.clipogd.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clipogd.internal.message.Numbers;

/**
 * Where values lie along an axis that is not linear, and where its ticks are. A logarithmic axis
 * that must show values below 0 has its decades on both sides, and is linear between the smallest.
 *
 * @param unit where that linear part ends, or 0 if there is none
 */
record LogScale(double unit, double least, double greatest) {
  private static final int MOST_TICKS = 11;

  /** Decades below the greatest magnitude that an axis with both signs resolves. */
  private static final int MOST_DECADES = 7;

  private static final String DIGITS = "0123456789-";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

  /** A labelled place on the axis. */
  record Tick(double place, String label) {}

  /** The scale for some finite values. */
  static LogScale of(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    DoubleSummaryStatistics sizes =
        Arrays.stream(values).map(Math::abs).filter(size -> size > 0).summaryStatistics();
    double unit = 0;
    if (range.getMin() <= 0) {
      unit =
          sizes.getCount() == 0
              ? 1
              : Math.pow(
                  10, Math.max(decade(sizes.getMin()), decade(sizes.getMax()) - MOST_DECADES));
    }
    return new LogScale(unit, range.getMin(), range.getMax());
  }

  private static int decade(double size) {
    return (int) Math.floor(Math.log10(size));
  }

  double place(double value) {
    if (unit == 0) {
      return Math.log10(value);
    }
    double size = Math.abs(value) / unit;
    return Math.copySign(size <= 1 ? size : 1 + Math.log10(size), value);
  }

  /**
   * Powers of ten; or where the values span too few of those, round numbers between; or none, where
   * a linear axis will do.
   */
  List<Tick> ticks() {
    for (List<Integer> multiples :
        List.of(List.of(1), List.of(1, 2, 5), List.of(1, 2, 3, 4, 5, 6, 7, 8, 9))) {
      List<Tick> ticks = ticks(multiples);
      if (ticks.size() >= 3) {
        int stride = 1 + (ticks.size() - 1) / MOST_TICKS;
        int anchor = Math.max(0, ticks.indexOf(new Tick(0, "0")));
        return IntStream.range(0, ticks.size())
            .filter(i -> (i - anchor) % stride == 0)
            .mapToObj(ticks::get)
            .toList();
      }
    }
    return List.of();
  }

  private List<Tick> ticks(List<Integer> multiples) {
    List<Tick> ticks = new ArrayList<>();
    double largest = Math.max(Math.max(-least, greatest), unit);
    for (int power = decade(unit == 0 ? least : unit); power <= decade(largest); power++) {
      for (int multiple : multiples) {
        double size = multiple * Math.pow(10, power);
        String label = (multiple == 1 ? "" : multiple + "·") + "10" + raised(power);
        boolean isPlain =
            power == 0 || power == 1 || (multiples.size() > 1 && Math.abs(power) <= 3);
        String shown = isPlain ? Numbers.rounded(size, 2) : label;
        addIfWithin(ticks, size, shown);
        addIfWithin(ticks, -size, "−" + shown);
      }
    }
    addIfWithin(ticks, 0, "0");
    ticks.sort(Comparator.comparingDouble(Tick::place));
    return ticks;
  }

  private void addIfWithin(List<Tick> ticks, double value, String label) {
    double slack = Math.ulp(value);
    if (value >= least - slack && value <= greatest + slack) {
      ticks.add(new Tick(place(value), label));
    }
  }

  private static String raised(int power) {
    return Integer.toString(power)
        .chars()
        .mapToObj(digit -> String.valueOf(RAISED.charAt(DIGITS.indexOf(digit))))
        .collect(Collectors.joining());
  }
}
