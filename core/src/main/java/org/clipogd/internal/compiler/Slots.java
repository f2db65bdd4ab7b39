package org.clipogd.internal.compiler;

/**
 * What a program's slots are for.
 *
 * @param sums how many of the first are seeds, which never change, or sums, on which no further
 *     slot depends
 * @param all how many the caller has a use for. The compiler may take any after them.
 */
public record Slots(int sums, int all) {}
