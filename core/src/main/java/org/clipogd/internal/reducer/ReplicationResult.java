package org.clipogd.internal.reducer;

import java.io.Serializable;
import java.util.List;

/**
 * One replication at its horizon, for those who ask for single ones.
 *
 * @param neymanRegret NaN where the variance identity does not hold
 * @param reports in the order of its rule's
 * @param stopRound the round of the look at which it stopped, for efficacy, or 0 if it passed no
 *     such bound
 */
public record ReplicationResult(
    double estimate,
    double varianceBound,
    double robustVariance,
    double neymanRegret,
    List<Double> reports,
    long stopRound)
    implements Serializable {}
