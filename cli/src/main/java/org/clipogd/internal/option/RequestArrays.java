package org.clipogd.internal.option;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.clipogd.internal.input.BadInput;

/** The columns that a {@code serve} request gives in place of a file. */
public final class RequestArrays {
  /** The keys whose values may be arrays of numbers. */
  public static final Set<String> KEYS = Set.of("y1", "y0", "p", "z", "y");

  private RequestArrays() {}

  /** The named arrays, which must all be there. */
  public static List<double[]> columns(Map<String, double[]> arrays, String... names) {
    if (!arrays.keySet().equals(Set.of(names))) {
      throw BadInput.of(
          "In place of a file, give the arrays %s. This request has %s.",
          String.join(", ", names), String.join(", ", new TreeSet<>(arrays.keySet())));
    }
    return Stream.of(names).map(name -> Objects.requireNonNull(arrays.get(name))).toList();
  }
}
