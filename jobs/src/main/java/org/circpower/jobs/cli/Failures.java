package org.circpower.jobs.cli;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Puts a failure that is not the user's fault into one line. */
final class Failures {
  private static final int MAX_CAUSES = 20;

  private Failures() {}

  static String explain(Throwable failure) {
    List<Throwable> chain =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MAX_CAUSES).toList();
    Throwable root = chain.get(chain.size() - 1);
    String outer = firstLine(failure);
    String inner = firstLine(root);
    if (chain.stream().anyMatch(OutOfMemoryError.class::isInstance)) {
      return "out of memory. Raise CIRCPOWER_HEAP (to 4g, say), or spark-submit's memory options";
    }
    if (failure instanceof NoClassDefFoundError && outer.startsWith("org/apache/")) {
      return "this command needs Spark's jars: start it with the circpower launcher or"
          + " spark-submit";
    }
    return (outer.contains(inner) ? outer : outer + ": " + inner) + " (--verbose shows more)";
  }

  private static String firstLine(Throwable failure) {
    return Objects.requireNonNullElse(failure.getMessage(), "")
        .lines()
        .findFirst()
        .orElse(failure.getClass().getSimpleName());
  }
}
