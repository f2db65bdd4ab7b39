package org.clipogd;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.internal.input.Axis;

/**
 * A parameter and the values that it is to take, for {@link Study#withSweeps} and {@link
 * Plan#withSweeps}. Its name is a parameter, such as {@code step}, for all that have it; or such as
 * {@code clip-ogd.step}, for one design, estimator, population or measure.
 *
 * <p>It is immutable and thread-safe. A bad argument throws {@link IllegalArgumentException}.
 */
public final class Sweep {
  private final Axis axis;

  private Sweep(Axis axis) {
    this.axis = axis;
  }

  /**
   * Reads a list, as in {@code step=0.05,0.1,0.2}, or a range with both its ends. {@code
   * rate1=0.05..0.08:7} has seven evenly spaced values, and {@code step=0.02..2:12log} twelve
   * log-spaced ones.
   */
  public static Sweep parse(String text) {
    return new Sweep(Axis.parse(Objects.requireNonNull(text, "text")));
  }

  /** Returns a sweep over some numbers. */
  public static Sweep of(String name, double... values) {
    return of(name, Arrays.stream(values).boxed().toList());
  }

  /** Returns a sweep over values of which each is a {@link Number} or a word. */
  public static Sweep of(String name, List<?> values) {
    return new Sweep(new Axis(Objects.requireNonNull(name, "name"), List.copyOf(values)));
  }

  static List<Axis> axes(Sweep... sweeps) {
    return Stream.of(Objects.requireNonNull(sweeps, "sweeps")).map(sweep -> sweep.axis).toList();
  }

  /** Returns its parameter, without the name of any design or the like. */
  public String parameter() {
    return axis.parameter();
  }

  /**
   * Returns its values, each once: a {@link Double}, or a {@link String} for a word or a fraction.
   */
  public List<Object> values() {
    return axis.values();
  }

  /** Returns its name and every value, in the form that {@link #parse} reads. */
  @Override
  public String toString() {
    return axis.values().stream()
        .map(Axis::text)
        .collect(Collectors.joining(",", axis.name() + "=", ""));
  }
}
