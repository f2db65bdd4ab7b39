package org.clipogd.internal.input;

import java.util.List;
import java.util.function.Function;

/**
 * One design or population on offer. Parsing and the printed lists both come from it.
 *
 * @param source the paper or person that it comes from
 * @param factory makes the thing from its arguments, and refuses bad ones
 * @param <T> what it makes
 */
public record Entry<T>(
    String name,
    String summary,
    String source,
    List<Parameter> parameters,
    Function<Arguments, T> factory) {

  public Entry {
    parameters = List.copyOf(parameters);
  }
}
