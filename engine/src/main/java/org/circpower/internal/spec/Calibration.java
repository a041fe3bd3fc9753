package org.circpower.internal.spec;

/**
 * A critical value from theory.
 *
 * @param name {@link #ASYMPTOTIC}, {@link #PUBLISHED} or {@link #EXACT}
 * @param statistic what the law describes: the test's own instance, unless it is studentised
 */
public record Calibration(String name, Statistic statistic, NullLaw law) {
  /** The calibration that every test has: an order statistic of simulated null replicates. */
  public static final String EMPIRICAL = "empirical";

  public static final String ASYMPTOTIC = "asymptotic";
  public static final String PUBLISHED = "published";
  public static final String EXACT = "exact";
}
