package org.clipogd.internal.reducer;

import org.clipogd.internal.estimator.Contrast;
import org.clipogd.internal.estimator.Inference;
import org.jspecify.annotations.Nullable;

/**
 * What a hypothesis test needs of one replication.
 *
 * @param isBinary whether its outcomes are all 0 or 1
 * @param arms as its estimator sees them, or null unless that compares their means
 */
public record Evidence(
    Inference inference, double treatedShare, boolean isBinary, @Nullable Contrast arms) {}
