package org.clipogd.internal.reducer;

/**
 * What a plan's test made of one replication.
 *
 * @param rejects whether it showed the alternative
 * @param covers whether its two-sided interval held the effect
 */
public record Verdict(boolean rejects, boolean covers) {}
