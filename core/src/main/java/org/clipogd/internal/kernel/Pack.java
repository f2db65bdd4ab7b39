package org.clipogd.internal.kernel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clipogd.internal.compiler.LoopShape;
import org.clipogd.internal.design.PolicyRule;
import org.clipogd.internal.design.Round;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.math.Division;
import org.clipogd.internal.population.FreshUnits;
import org.jspecify.annotations.Nullable;

/**
 * Rules that differ only in numbers, and so can fill the lanes of one kernel side by side. Each
 * lane holds those numbers among its slots. Every operation stays as it was, so each rule keeps its
 * bits.
 *
 * @param members their indexes in the list that they were gathered from
 * @param laneArguments the indexes of the arguments in which the rules of its kind differ
 */
public record Pack(List<Integer> members, List<Integer> laneArguments) {
  /** A rule that has a kernel to itself. */
  static Pack of(int index) {
    return new Pack(List.of(index), List.of());
  }

  /**
   * Puts every rule in a pack.
   *
   * @param fresh the units that the lanes are to make, or null if they come from chunks
   * @param lanes how many each rule needs
   */
  public static List<Pack> gather(List<Rule> rules, @Nullable FreshUnits fresh, int lanes) {
    int most = Math.min(rules.size(), LoopShape.MOST_LANES / lanes);
    List<Pack> packs = new ArrayList<>();
    Map<List<Object>, Map<Integer, double[]>> byKind = new LinkedHashMap<>();
    for (int index = 0; index < rules.size(); index++) {
      Rule rule = rules.get(index);
      if (most < 2 || rule instanceof PolicyRule || rule.isLaneOracle() || rule.delay() > 0) {
        packs.add(of(index));
      } else {
        Round round = Round.simulated(rule, fresh);
        Compilation compilation = Compilation.of(round);
        double[] arguments = compilation.arguments(round.bindings().arguments());
        // The lanes read one chunk, so what the rules work out once in each round must be the same.
        List<Object> kind =
            List.of(compilation.schedule().key(arguments), rule.accumulatorLayout().estimator());
        byKind.computeIfAbsent(kind, key -> new LinkedHashMap<>()).put(index, arguments);
      }
    }
    byKind.values().forEach(alike -> packs.addAll(split(alike, most)));
    return packs;
  }

  /** Makes as few packs as hold these rules, as nearly of one size as can be. */
  private static List<Pack> split(Map<Integer, double[]> arguments, int most) {
    List<Integer> all = List.copyOf(arguments.keySet());
    double[] first = arguments.values().iterator().next();
    List<Integer> differing =
        IntStream.range(0, first.length)
            .filter(
                at ->
                    arguments.values().stream()
                        .anyMatch(own -> Double.compare(own[at], first[at]) != 0))
            .boxed()
            .toList();
    int count = Division.ceiling(all.size(), most);
    return IntStream.range(0, count)
        .mapToObj(
            pack ->
                new Pack(
                    all.subList(pack * all.size() / count, (pack + 1) * all.size() / count),
                    differing))
        .toList();
  }
}
