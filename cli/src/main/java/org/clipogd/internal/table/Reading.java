package org.clipogd.internal.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to read a table.
 *
 * @param sheet a workbook's sheet, by name or position; null to find the one with the columns
 * @param decimalMark '.' or ',', or 0 to tell from the numbers
 * @param dropMissing whether to drop, not refuse, a row that lacks a wanted number
 * @param completeRows whether to drop a row that lacks a value in any column at all
 */
public record Reading(
    List<Column> columns,
    @Nullable String sheet,
    char decimalMark,
    boolean dropMissing,
    boolean completeRows) {}
