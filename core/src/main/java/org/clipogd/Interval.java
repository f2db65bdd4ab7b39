package org.clipogd;

/**
 * A confidence interval for the average treatment effect. Both ends are NaN where it is undefined.
 *
 * @param lower the lower end
 * @param upper the upper end
 */
public record Interval(double lower, double upper) {}
