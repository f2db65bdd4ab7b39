package org.clipogd.internal.reducer;

import java.util.List;
import java.util.Map;
import org.clipogd.Estimate;
import org.clipogd.Measure;
import org.clipogd.internal.population.Sampling;

/**
 * What a finished row reports.
 *
 * @param groupRegrets for each of the population's groups, under {@code ht}
 * @param exact for drawn units, each field taken within a draw and then averaged
 * @param clusters the independent replications, or the draws where replications share those
 * @param largestShare the largest share of a variance that one of them carries
 * @param drawnEffect the mean effect of the units themselves
 * @param samplingVariance what the drawing of the units adds to any design's T·Var
 */
public record RowMeasures(
    Map<Measure, Estimate> measures,
    List<Estimate> groupRegrets,
    ExactFields exact,
    Sampling sampling,
    long clusters,
    double largestShare,
    double drawnEffect,
    double samplingVariance) {}
