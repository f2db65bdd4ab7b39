package org.clipogd;

/**
 * How a design's Neyman regret grows: the slope of log regret against log T, over the longer half
 * of a study's horizons.
 *
 * @param design the design as it was written
 * @param slope missing where the regret is not positive; its error is a jackknife's, over 32 groups
 *     of replications
 * @param fromRounds the shortest horizon in the fit
 * @param toRounds the longest
 */
public record Fit(String design, Estimate slope, long fromRounds, long toRounds) {}
