package org.clipogd.internal.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Finds for each row of a pilot the rows of one arm that are most like it: those that share its
 * groups, and among them the five units whose predictions are nearest. That is predictive mean
 * matching (Little, 1988). Ties all count, so without covariates it takes every row of those
 * groups.
 */
final class Matching {
  private static final int NEAREST = 5;

  /** The key of the whole arm, for groups that none of its rows has. */
  private static final int ANY_GROUPS = -1;

  /**
   * The rows that one may draw from.
   *
   * @param from the first place in the {@link #order}
   * @param to the place after the last
   */
  record Match(int from, int to) {}

  /**
   * Rows of the same groups and the same prediction, which lie side by side.
   *
   * @param from the place of the first
   */
  private record Level(double prediction, double units, int from, int to) {}

  private final PilotRows rows;
  private final double[] predictions;
  private final List<Integer> order = new ArrayList<>();

  /** The levels of each combination of groups, in the order of their predictions. */
  private final Map<Integer, List<Level>> levels = new HashMap<>();

  private double unmatchedUnits;

  Matching(PilotRows rows, PilotRows.Arm arm) {
    this.rows = rows;
    predictions = rows.predictions(arm);
    List<Integer> sorted =
        Arrays.stream(arm.rows())
            .boxed()
            .sorted(Comparator.comparingDouble(row -> predictions[row]))
            .toList();
    sorted.stream()
        .collect(Collectors.groupingBy(rows::groupsOf, TreeMap::new, Collectors.toList()))
        .forEach(this::add);
    for (int row = 0; row < rows.size(); row++) {
      unmatchedUnits += levels.containsKey(rows.groupsOf(row)) ? 0 : rows.units()[row];
    }
    if (unmatchedUnits > 0) {
      add(ANY_GROUPS, sorted);
    }
  }

  private void add(int groups, List<Integer> sorted) {
    List<Level> own = new ArrayList<>();
    for (int at = 0; at < sorted.size(); ) {
      double prediction = predictions[sorted.get(at)];
      int from = order.size();
      double units = 0;
      for (; at < sorted.size() && predictions[sorted.get(at)] == prediction; at++) {
        order.add(sorted.get(at));
        units += rows.units()[sorted.get(at)];
      }
      own.add(new Level(prediction, units, from, order.size()));
    }
    levels.put(groups, own);
  }

  /** The arm's rows, so that every match is a range of them. Some may come twice. */
  int[] order() {
    return order.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Each row's prediction, up to a constant. The array is not copied. */
  double[] predictions() {
    return predictions;
  }

  /** The units whose groups no row of the arm shares, and which take the whole arm. */
  double unmatchedUnits() {
    return unmatchedUnits;
  }

  Match of(int row) {
    List<Level> own =
        Objects.requireNonNull(levels.getOrDefault(rows.groupsOf(row), levels.get(ANY_GROUPS)));
    double prediction = predictions[row];
    int found =
        Collections.binarySearch(
            own, new Level(prediction, 0, 0, 0), Comparator.comparingDouble(Level::prediction));
    int low = found < 0 ? -found - 1 : found;
    int high = low;
    for (double units = 0; units < NEAREST && high - low < own.size(); ) {
      double below = low > 0 ? prediction - own.get(low - 1).prediction : Double.POSITIVE_INFINITY;
      double above =
          high < own.size() ? own.get(high).prediction - prediction : Double.POSITIVE_INFINITY;
      units += below <= above ? own.get(--low).units : 0;
      units += above <= below ? own.get(high++).units : 0;
    }
    return new Match(own.get(low).from, own.get(high - 1).to);
  }
}
