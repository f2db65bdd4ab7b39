package org.clipogd.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.population.Source;

/**
 * Horizons of one design that are prefixes of one run, because its rule and its units are the same
 * at each.
 *
 * @param design an index into the designs
 * @param horizons indexes into the rising horizons
 * @param rounds the longest of them
 */
public record SharedRun(int design, List<Integer> horizons, long rounds) {

  /** The passes of some designs, in the order in which they are played. */
  public static List<SharedRun> plan(Source source, List<DesignSpec> played, List<Long> rising) {
    List<SharedRun> passes = new ArrayList<>();
    for (int design = 0; design < played.size(); design++) {
      Map<Object, List<Integer>> byRule = new LinkedHashMap<>();
      for (int horizon = 0; horizon < rising.size(); horizon++) {
        long rounds = rising.get(horizon);
        byRule
            .computeIfAbsent(
                source.readsHorizon() ? rounds : played.get(design).draft(rounds),
                key -> new ArrayList<>())
            .add(horizon);
      }
      for (List<Integer> horizons : byRule.values()) {
        passes.add(new SharedRun(design, horizons, rising.get(horizons.get(horizons.size() - 1))));
      }
    }
    return passes;
  }
}
