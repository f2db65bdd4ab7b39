package org.clipogd.internal.population;

import java.util.function.IntUnaryOperator;

/**
 * A population that was made from an experiment.
 *
 * @param rowOf for each unit, from 0, the experiment's row that it was made from
 */
public record ImputedUnits(ListedUnits units, IntUnaryOperator rowOf) {}
