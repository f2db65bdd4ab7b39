package org.clipogd;

/**
 * An interim or final analysis of a run.
 *
 * @param round the units after which it comes
 * @param bound for efficacy: the normal quantile of the level at which the interval must show the
 *     alternative. It is infinite where the run cannot stop
 * @param stopShare the share of all runs that pass their bound first here
 */
public record Look(long round, double bound, Estimate stopShare) {}
