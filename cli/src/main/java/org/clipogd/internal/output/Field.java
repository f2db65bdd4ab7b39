package org.clipogd.internal.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.clipogd.Estimate;
import org.clipogd.Interval;

/**
 * A column of a {@link ResultTable}: what programs read under its names, and what people see under
 * its heading.
 *
 * @param names one, or two for a value with its standard error or for an interval's limits
 * @param section the JSON object that holds it in a table by columns, or "" for none
 * @param meaning what the table's key says of it, or "" if its heading is enough
 * @param values adds a row's value for each name
 * @param <R> the table's rows
 */
public record Field<R>(
    List<String> names,
    String section,
    String heading,
    String meaning,
    BiConsumer<R, List<Object>> values,
    Function<R, String> shown) {

  private static <R> Field<R> of(
      String name,
      List<String> names,
      BiConsumer<R, List<Object>> values,
      Function<R, String> shown) {
    return new Field<>(names, "", name.replace('_', ' '), "", values, shown);
  }

  /** A text, a whole number, a double or a truth. */
  public static <R> Field<R> of(String name, Function<R, ?> value) {
    return of(
        name,
        List.of(name),
        (row, cells) -> cells.add(value.apply(row)),
        row -> Display.value(value.apply(row)));
  }

  /** A simulated value, with its standard error under the same name plus {@code _se}. */
  public static <R> Field<R> estimate(String name, Function<R, Estimate> value) {
    return withError(name, value, Estimate::value, Display::estimate);
  }

  /** A simulated value that people see as a percentage. */
  public static <R> Field<R> share(String name, Function<R, Estimate> value) {
    return withError(name, value, Estimate::value, Display::percent);
  }

  /**
   * A share that was counted in some independent trials. People see a limit beside one of 0 or 1.
   */
  public static <R> Field<R> countedShare(
      String name, Function<R, Estimate> value, ToLongFunction<R> trials) {
    return share(name, value)
        .shownAs(row -> Display.share(value.apply(row), trials.applyAsLong(row)));
  }

  /** A simulated value that is a whole number. */
  public static <R> Field<R> count(String name, Function<R, Estimate> value) {
    return withError(name, value, count -> wholeIfAble(count.value()), Display::count);
  }

  private static <R> Field<R> withError(
      String name,
      Function<R, Estimate> value,
      Function<Estimate, Object> written,
      Function<Estimate, String> shown) {
    BiConsumer<R, List<Object>> values =
        (row, cells) -> {
          Estimate estimate = value.apply(row);
          Collections.addAll(cells, written.apply(estimate), estimate.standardError());
        };
    return of(name, List.of(name, name + "_se"), values, value.andThen(shown));
  }

  /** An interval, whose limits have the name plus {@code _lower} and {@code _upper}. */
  public static <R> Field<R> interval(String name, Function<R, Interval> value) {
    BiConsumer<R, List<Object>> values =
        (row, cells) -> {
          Interval interval = value.apply(row);
          Collections.addAll(cells, interval.lower(), interval.upper());
        };
    return of(
        name, List.of(name + "_lower", name + "_upper"), values, value.andThen(Display::interval));
  }

  /** A column that only people see. */
  public static <R> Field<R> forPeople(String heading, Function<R, String> shown) {
    return of(heading, List.of(), (row, cells) -> {}, shown);
  }

  /** A number as a long if it is whole, so that it is written with no decimal point. */
  public static Object wholeIfAble(double value) {
    long whole = (long) value;
    return whole == value ? (Object) whole : (Object) value;
  }

  /** Reads a row's value, with its standard error if it has one. The field must hold a number. */
  public Estimate read(R row) {
    List<Object> cells = new ArrayList<>();
    values.accept(row, cells);
    return new Estimate(
        ((Number) cells.get(0)).doubleValue(),
        cells.size() > 1 ? (Double) cells.get(1) : Double.NaN);
  }

  public Field<R> headed(String other) {
    return new Field<>(names, section, other, meaning, values, shown);
  }

  public Field<R> headed(String other, String explanation) {
    return new Field<>(names, section, other, explanation, values, shown);
  }

  public Field<R> shownAs(Function<R, String> other) {
    return new Field<>(names, section, heading, meaning, values, other);
  }

  public Field<R> within(String other) {
    return new Field<>(names, other, heading, meaning, values, shown);
  }

  /** This field, in a table whose rows each hold one of its own rows. */
  public <S> Field<S> from(Function<S, R> part) {
    return new Field<>(
        names,
        section,
        heading,
        meaning,
        (row, cells) -> values.accept(part.apply(row), cells),
        part.andThen(shown));
  }
}
