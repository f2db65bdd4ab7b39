package org.clipogd.internal.design;

import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.clipogd.internal.input.Arguments;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The values that a parameter of a built-in formula may take.
 *
 * @param name what users call the parameter
 * @param declared what the formula calls it, where the language reserves that name
 * @param listed the default in the list of designs, or null for the formula's own
 * @param reader reads the parameter, and refuses any other value
 */
record Domain(
    String name, String declared, @Nullable String listed, ToDoubleFunction<Arguments> reader) {
  static Domain of(String name, DoublePredicate test, String wanted) {
    return new Domain(name, name, null, given -> given.real(name, test, wanted));
  }

  static Domain positive(String name) {
    return new Domain(name, name, null, given -> given.positive(name));
  }

  static Domain nonNegative(String name) {
    return new Domain(name, name, null, given -> given.nonNegative(name));
  }

  static Domain between(String name, double least, double most) {
    return of(
        name,
        value -> value >= least && value <= most,
        "from " + Numbers.rounded(least, 6) + " to " + Numbers.rounded(most, 6));
  }

  static Domain whole(String name, long least) {
    return new Domain(name, name, null, given -> (double) given.whole(name, least, Limits.ROUNDS));
  }

  Domain and(DoublePredicate test, String wanted) {
    return new Domain(
        name,
        declared,
        listed,
        given -> {
          read(given);
          return given.real(name, test, wanted);
        });
  }

  Domain declaredAs(String other) {
    return new Domain(name, other, listed, reader);
  }

  Domain listedAs(String defaultValue) {
    return new Domain(name, declared, defaultValue, reader);
  }

  double read(Arguments given) {
    return reader.applyAsDouble(given);
  }
}
