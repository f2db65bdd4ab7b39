package org.clipogd.internal.design;

import java.util.ArrayList;
import java.util.List;
import org.clipogd.Parameter;
import org.clipogd.internal.formula.Names;
import org.clipogd.internal.input.Arguments;
import org.clipogd.internal.input.Limits;

/**
 * When a design learns.
 *
 * @param batch the rounds between changes of the probability
 * @param delay the rounds that pass before an outcome can be used
 */
record UpdateTiming(long batch, int delay) {
  static final UpdateTiming PLAIN = new UpdateTiming(1, 0);

  /** A design's own parameters, and then these two. */
  static List<Parameter> after(Parameter... own) {
    List<Parameter> all = new ArrayList<>(List.of(own));
    all.add(new Parameter(Names.BATCH, "1", "rounds between changes of the probability"));
    all.add(new Parameter(Names.DELAY, "0", "rounds that pass before an outcome can be used"));
    return all;
  }

  static UpdateTiming of(Arguments given) {
    return new UpdateTiming(
        given.whole(Names.BATCH, 1, Limits.ROUNDS),
        (int) given.whole(Names.DELAY, 0, Limits.DELAY));
  }

  boolean isPlain() {
    return batch == 1 && delay == 0;
  }
}
