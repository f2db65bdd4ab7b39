package org.clipogd;

/**
 * A parameter of a design, an estimator, a population or a measure.
 *
 * @param name as it is written in {@code clip-ogd:step=0.25}
 * @param defaultValue the default as it would be typed, or a formula for it
 * @param meaning a few words for a reader
 */
public record Parameter(String name, String defaultValue, String meaning) {}
