package org.clipogd.internal.input;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.clipogd.Parameter;

/**
 * One design, estimator, population or measure on offer. Parsing and the printed lists both come
 * from it.
 *
 * @param source the paper or person that it comes from
 * @param declared its parameters, on demand, so that no formula is parsed until it is used
 * @param factory makes the thing from its arguments, and refuses bad ones
 * @param <T> what it makes
 */
public record Entry<T>(
    String name,
    String summary,
    String source,
    Supplier<List<Parameter>> declared,
    Function<Arguments, T> factory) {
  public Entry(
      String name,
      String summary,
      String source,
      List<Parameter> parameters,
      Function<Arguments, T> factory) {
    this(name, summary, source, () -> parameters, factory);
  }

  public List<Parameter> parameters() {
    return declared.get();
  }
}
