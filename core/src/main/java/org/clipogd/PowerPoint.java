package org.clipogd;

/**
 * A design's power at one size.
 *
 * @param rounds the units in both arms together
 * @param power the share of experiments that show the alternative
 */
public record PowerPoint(long rounds, Estimate power) {}
