package org.clipogd.internal.table;

import java.util.List;

/**
 * The wanted columns of a file.
 *
 * @param warnings what was dropped, which belongs with the results
 * @param notes how the file was understood, where that was not plain
 */
public record Table(List<double[]> columns, List<String> warnings, List<String> notes) {}
