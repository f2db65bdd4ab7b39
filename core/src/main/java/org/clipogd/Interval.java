package org.clipogd;

/**
 * A confidence interval for the average treatment effect, or for the lift. Both ends are NaN where
 * it is undefined.
 *
 * @param lower the lower end
 * @param upper the upper end
 */
public record Interval(double lower, double upper) {}
