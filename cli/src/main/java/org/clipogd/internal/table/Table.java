package org.clipogd.internal.table;

import java.util.List;

/**
 * The wanted columns of a file.
 *
 * @param columns those of numbers
 * @param kept those that are carried through as text, which come after them
 * @param names of both, as the header has them; none if there is no file
 * @param warnings what was dropped, which belongs with the results
 * @param notes how the file was understood, where that was not plain
 */
public record Table(
    List<double[]> columns,
    List<List<String>> kept,
    List<String> names,
    List<String> warnings,
    List<String> notes) {
  /** Columns that came with no file. */
  public static Table of(List<double[]> columns) {
    return new Table(columns, List.of(), List.of(), List.of(), List.of());
  }
}
