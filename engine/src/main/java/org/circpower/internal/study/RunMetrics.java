package org.circpower.internal.study;

import java.util.Map;
import java.util.TreeMap;

/**
 * What one command simulated, and what it found in checkpoints.
 *
 * @param computed samples drawn, by phase
 * @param reused samples that were needed and did not have to be drawn again, by phase
 * @param evaluated samples on which each test and estimator ran
 */
public record RunMetrics(
    Map<String, Long> computed, Map<String, Long> reused, Map<String, Long> evaluated) {
  public RunMetrics plus(RunMetrics other) {
    return new RunMetrics(
        sum(computed, other.computed), sum(reused, other.reused), sum(evaluated, other.evaluated));
  }

  private static Map<String, Long> sum(Map<String, Long> one, Map<String, Long> other) {
    Map<String, Long> sums = new TreeMap<>(one);
    other.forEach((key, count) -> sums.merge(key, count, Long::sum));
    return sums;
  }
}
