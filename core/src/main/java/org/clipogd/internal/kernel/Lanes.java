package org.clipogd.internal.kernel;

/** Which replications a tile holds: {@code count} of them from {@code first}, under one seed. */
public record Lanes(long seed, long first, int count) {}
