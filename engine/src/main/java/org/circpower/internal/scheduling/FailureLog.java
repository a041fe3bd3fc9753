package org.circpower.internal.scheduling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.circpower.internal.simulation.FailureCounts;
import org.circpower.internal.simulation.FailureCounts.ComponentFailures;
import org.circpower.internal.study.FailureSummary;
import org.circpower.internal.study.ReplicateStream;

/** Gathers failures by component. A replicate counts once, however many requests saw it fail. */
final class FailureLog {
  private final Map<ReplicateStream, Map<String, ComponentFailures>> open = new HashMap<>();
  private final Map<String, Total> totals = new TreeMap<>();

  /**
   * A component's {@code count} of failures in all streams. The stream whose key sorts first gives
   * the example.
   */
  private record Total(ReplicateStream stream, ComponentFailures first, long count) {
    Total plus(Total other) {
      Total earlier = stream.key().compareTo(other.stream.key()) <= 0 ? this : other;
      return new Total(earlier.stream, earlier.first, count + other.count);
    }
  }

  void note(ReplicateStream stream, FailureCounts counts) {
    for (ComponentFailures failures : counts.byComponent()) {
      open.computeIfAbsent(stream, any -> new HashMap<>())
          .merge(
              failures.component(), failures, (old, now) -> now.count() > old.count() ? now : old);
    }
  }

  /** Adds a stream's failures to the totals. Call it when no more will be noted for that stream. */
  void close(ReplicateStream stream) {
    open.getOrDefault(stream, Map.of())
        .forEach(
            (component, failures) ->
                totals.merge(
                    component, new Total(stream, failures, failures.count()), Total::plus));
    open.remove(stream);
  }

  /** The failures of the streams that have been closed. */
  List<FailureSummary> failures() {
    return totals.values().stream()
        .map(total -> total.first.summary(total.stream, total.count))
        .toList();
  }
}
