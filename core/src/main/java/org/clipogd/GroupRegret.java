package org.clipogd;

/**
 * The Neyman regret over one group's units: their total cost, less the least for any fixed
 * probability.
 *
 * @param group its name, or {@code everyone} for all units
 * @param units how many it has; where the units are fresh or redrawn, their mean number
 */
public record GroupRegret(String group, double units, Estimate neymanRegret) {}
