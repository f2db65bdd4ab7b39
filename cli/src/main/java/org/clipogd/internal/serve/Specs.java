package org.clipogd.internal.serve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.clipogd.Sweep;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.option.SpecGrid;
import org.clipogd.internal.output.Json;
import org.jspecify.annotations.Nullable;

/**
 * Reads the specs and the sweeps that come as objects, such as {@code {"clip-ogd": {"step": [0.1,
 * 0.25]}}}.
 */
final class Specs {
  private Specs() {}

  /** Whether a value holds an object. */
  static boolean hasObject(@Nullable Object value) {
    return value instanceof Map
        || (value instanceof List<?> list && list.stream().anyMatch(Specs::hasObject));
  }

  /** Reads specs from a string, an object or a list of either. */
  static List<SpecGrid> of(String key, @Nullable Object value) {
    List<SpecGrid> grids = new ArrayList<>();
    if (value instanceof String text) {
      grids.add(new SpecGrid(text, List.of()));
    } else if (value instanceof List<?> list) {
      list.forEach(item -> grids.addAll(of(key, item)));
    } else if (value instanceof Map<?, ?> byName) {
      byName.forEach(
          (name, parameters) ->
              grids.add(new SpecGrid(name.toString(), sweeps(key, name, parameters))));
    }
    if (grids.isEmpty()) {
      throw Reason.INVALID_REQUEST.refusal(
          "%s must be one or more names, each with any parameters, but holds %s.",
          key, Text.quote(Json.compact(value)));
    }
    return grids;
  }

  private static List<Sweep> sweeps(String key, Object name, @Nullable Object given) {
    if (given == null || given.equals(List.of())) {
      return List.of();
    }
    if (!(given instanceof Map<?, ?> parameters)) {
      throw Reason.INVALID_REQUEST.refusal(
          "%s must give %s its parameters by their names, but has %s.",
          key, Text.quote(name), Text.quote(Json.compact(given)));
    }
    return parameters.entrySet().stream()
        .map(each -> sweep(each.getKey().toString(), each.getValue()))
        .toList();
  }

  /** Reads one value of a parameter, or a list of them. */
  static Sweep sweep(String parameter, @Nullable Object given) {
    List<?> values = given instanceof List<?> list ? list : Collections.singletonList(given);
    return Sweep.of(
        parameter,
        values.stream()
            .map(
                value ->
                    value instanceof Json.Literal number
                        ? (Object) Numbers.real(parameter, number.digits())
                        : value == null ? Double.NaN : value)
            .toList());
  }

  /** Writes a spec as it would be typed, where a command has no use for several. */
  static String text(String key, SpecGrid grid) {
    StringBuilder text = new StringBuilder(grid.spec());
    for (Sweep sweep : grid.sweeps()) {
      if (sweep.values().size() > 1) {
        throw Reason.CONFLICTING_OPTIONS.refusal(
            "%s takes one here, but %d are given. Make a call for each.",
            key, sweep.values().size());
      }
      text.append(text.indexOf(":") < 0 ? ':' : ',').append(sweep);
    }
    return text.toString();
  }
}
