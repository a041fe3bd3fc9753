package org.circpower.internal.spec;

/** How many resamples a statistic failed on, with the number and the error of the first. */
public record ResampleFailures(int count, int first, String error) {
  public static final ResampleFailures NONE = new ResampleFailures(0, Integer.MAX_VALUE, "");

  public ResampleFailures and(ResampleFailures other) {
    ResampleFailures earlier = first <= other.first ? this : other;
    return new ResampleFailures(count + other.count, earlier.first, earlier.error);
  }
}
