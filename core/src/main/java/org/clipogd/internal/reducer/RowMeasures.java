package org.clipogd.internal.reducer;

import java.util.List;
import java.util.Map;
import org.clipogd.Estimate;
import org.clipogd.Measure;

/**
 * What a finished row reports.
 *
 * @param groupRegrets for each of the population's groups, under {@code ht}
 * @param exact under a redrawn population, each field taken within a draw and then averaged
 * @param isOverDraws whether the independent units are draws, and not replications
 * @param largestShare the largest share of a variance that one of them carries
 * @param drawnEffect the mean effect of the units themselves
 * @param varianceOfDraws what the draw of the units adds to any design's T·Var
 */
public record RowMeasures(
    Map<Measure, Estimate> measures,
    List<Estimate> groupRegrets,
    ExactFields exact,
    boolean isOverDraws,
    long independentUnits,
    double largestShare,
    double drawnEffect,
    double varianceOfDraws) {}
