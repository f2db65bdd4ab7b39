package org.clipogd.internal.input;

/**
 * A parameter of a design or a population.
 *
 * @param fallback the default as it would be typed, or a formula for the reader where the owner
 *     works the default out itself
 */
public record Parameter(String name, String fallback, String meaning) {}
