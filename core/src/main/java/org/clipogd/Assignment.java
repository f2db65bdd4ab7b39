package org.clipogd;

/**
 * The arm of one unit in a live {@link Experiment}.
 *
 * @param round the unit's place, from 1
 * @param treatmentProbability the probability with which it was assigned; log it, for the analysis
 *     needs it
 * @param treated whether it gets the treatment
 */
public record Assignment(long round, double treatmentProbability, boolean treated) {}
