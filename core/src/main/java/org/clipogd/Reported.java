package org.clipogd;

/**
 * What one {@code report} of a formula came to, over the replications in which it was a number.
 *
 * @param name as the formula has it
 * @param rounds the horizon T
 * @param round where it was read: the horizon, or a point of a {@linkplain Study#withPath path}
 * @param mean its mean, with that mean's standard error
 * @param standardDeviation its spread from one replication to the next
 * @param missing the replications in which it was NaN
 */
public record Reported(
    String name, long rounds, long round, Estimate mean, double standardDeviation, long missing) {}
