package org.clipogd;

import java.util.List;

/**
 * The best of the rows that differ only in a design's swept parameters. They share their random
 * numbers, so two are compared by the standard error of their difference.
 *
 * @param row the best one, which is a {@link Row} or a {@link PlanRow}
 * @param rounds its horizon, or in a plan its sample size
 * @param field what it is best at, by the name that JSON and CSV have
 * @param isGreatest whether the greatest value was sought, and not the least
 * @param value its value of that field
 * @param ties the others that lie within two standard errors of it
 * @param edges the swept parameters of which it has the least or the greatest value, so that a
 *     better one may lie beyond
 */
public record Best(
    GridPoint row,
    long rounds,
    String field,
    boolean isGreatest,
    Estimate value,
    List<GridPoint> ties,
    List<String> edges) {
  /** Keeps copies of the lists. */
  public Best {
    ties = List.copyOf(ties);
    edges = List.copyOf(edges);
  }
}
