package org.circpower.internal.power;

/**
 * A simulated power at one sample size.
 *
 * @param error its standard error, which is above 0 even where the power is 0 or 1
 * @param low the lower end of the 95% interval of the simulation's error
 */
public record PowerEstimate(int n, double power, double error, double low, double high) {}
