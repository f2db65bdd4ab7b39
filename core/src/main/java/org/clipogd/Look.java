package org.clipogd;

/**
 * An interim or final analysis of a run.
 *
 * @param round the units after which it comes
 * @param bound what the estimate over its standard error must pass; infinite where the run cannot
 *     stop
 * @param stopShare the share of all runs that pass their bound first here
 */
public record Look(long round, double bound, Estimate stopShare) {}
